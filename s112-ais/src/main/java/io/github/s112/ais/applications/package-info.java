/** What each application of the binary messages holds for S-112. */
@NullMarked
package io.github.s112.ais.applications;

import org.jspecify.annotations.NullMarked;

/** What each run of bits in a message means, as tables. */
@NullMarked
package io.github.s112.ais.layouts;

import org.jspecify.annotations.NullMarked;

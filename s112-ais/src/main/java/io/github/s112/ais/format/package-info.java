/** AIS logs as a file format. */
@NullMarked
package io.github.s112.ais.format;

import org.jspecify.annotations.NullMarked;

/**
 * The main entry points of the library: {@link io.github.s112.convert.Conversion} and {@link
 * io.github.s112.convert.Validation}.
 */
@NullMarked
package io.github.s112.convert;

import org.jspecify.annotations.NullMarked;

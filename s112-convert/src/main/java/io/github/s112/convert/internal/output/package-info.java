/** Writes outputs so that each appears whole or not at all. Not part of the public API. */
@NullMarked
package io.github.s112.convert.internal.output;

import org.jspecify.annotations.NullMarked;

/** Runs conversions for the public classes and the command. Not part of the public API. */
@NullMarked
package io.github.s112.convert.internal;

import org.jspecify.annotations.NullMarked;

/** Validates any input. Not part of the public API. */
@NullMarked
package io.github.s112.convert.internal.validation;

import org.jspecify.annotations.NullMarked;

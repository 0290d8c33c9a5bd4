/** Compares two sets of features, and describes the differences as spans of time at each station. */
@NullMarked
package io.github.s112.convert.internal.diff;

import org.jspecify.annotations.NullMarked;

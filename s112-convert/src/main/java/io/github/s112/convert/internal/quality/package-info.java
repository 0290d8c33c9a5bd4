/** Puts the levels of a run through the tests of their series, and records what those found. */
@NullMarked
package io.github.s112.convert.internal.quality;

import org.jspecify.annotations.NullMarked;

/** The tests, and the stretches of a series on which they run. Times are in minutes, and levels in centimetres. */
@NullMarked
package io.github.s112.quality.series;

import org.jspecify.annotations.NullMarked;

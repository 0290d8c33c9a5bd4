/** The tide that a stretch of levels shows. Times are in minutes, and levels in centimetres. */
@NullMarked
package io.github.s112.quality.internal.tide;

import org.jspecify.annotations.NullMarked;

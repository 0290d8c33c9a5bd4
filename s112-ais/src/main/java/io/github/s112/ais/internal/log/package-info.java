/** The sentence layer: lines, checksums, fragments and the clocks of logs. Not part of the public API. */
@NullMarked
package io.github.s112.ais.internal.log;

import org.jspecify.annotations.NullMarked;

/** The bits of AIS messages, and the sentences that carry them. */
@NullMarked
package io.github.s112.ais.wire;

import org.jspecify.annotations.NullMarked;

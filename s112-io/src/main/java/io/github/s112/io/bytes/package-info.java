/** Streams, buffers and scratch files, and the fingerprints by which bytes are compared. */
@NullMarked
package io.github.s112.io.bytes;

import org.jspecify.annotations.NullMarked;

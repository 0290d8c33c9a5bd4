/** Messages, their layouts, and their mapping onto the model. Not part of the public API. */
@NullMarked
package io.github.s112.ais.internal;

import org.jspecify.annotations.NullMarked;

/** The bit layouts of every message that is read, as tables. Not part of the public API. */
@NullMarked
package io.github.s112.ais.internal.layout;

import org.jspecify.annotations.NullMarked;

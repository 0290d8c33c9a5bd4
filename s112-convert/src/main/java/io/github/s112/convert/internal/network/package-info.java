/** The network file, which tells {@code produce} where the sources are and how to read each of them. */
@NullMarked
package io.github.s112.convert.internal.network;

import org.jspecify.annotations.NullMarked;

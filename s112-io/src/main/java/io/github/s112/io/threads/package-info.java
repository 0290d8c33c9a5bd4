/** Handing work from one thread to another. */
@NullMarked
package io.github.s112.io.threads;

import org.jspecify.annotations.NullMarked;

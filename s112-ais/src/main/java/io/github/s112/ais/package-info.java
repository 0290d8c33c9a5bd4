/** The Environmental message (1/26, 366/33 and 367/33) as typed, immutable values. */
@NullMarked
package io.github.s112.ais;

import org.jspecify.annotations.NullMarked;

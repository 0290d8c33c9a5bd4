/** Options as typed values: their names, their help, and how they are read from text. */
@NullMarked
package io.github.s112.io.options;

import org.jspecify.annotations.NullMarked;

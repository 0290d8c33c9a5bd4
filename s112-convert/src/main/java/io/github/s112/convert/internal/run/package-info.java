/** One run, from its inputs to its output. */
@NullMarked
package io.github.s112.convert.internal.run;

import org.jspecify.annotations.NullMarked;

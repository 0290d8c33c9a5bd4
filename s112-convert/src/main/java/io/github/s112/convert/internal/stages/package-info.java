/** The steps between a reader and a writer, which make reports into features. */
@NullMarked
package io.github.s112.convert.internal.stages;

import org.jspecify.annotations.NullMarked;

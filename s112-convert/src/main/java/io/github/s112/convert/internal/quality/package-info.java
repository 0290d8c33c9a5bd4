/** Finds conflicts and tests levels: the stages, and where the levels wait meanwhile. */
@NullMarked
package io.github.s112.convert.internal.quality;

import org.jspecify.annotations.NullMarked;

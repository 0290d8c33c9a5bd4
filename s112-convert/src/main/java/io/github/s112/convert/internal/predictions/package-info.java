/** The predicted levels that the user gave, and how they are matched to stations. */
@NullMarked
package io.github.s112.convert.internal.predictions;

import org.jspecify.annotations.NullMarked;

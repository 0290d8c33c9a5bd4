/** Applies the station list, and decides whether a level is on chart datum: the stage and its rules. */
@NullMarked
package io.github.s112.convert.internal.levels;

import org.jspecify.annotations.NullMarked;

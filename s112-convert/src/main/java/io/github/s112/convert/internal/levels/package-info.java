/** Whether a level is a measured height above chart datum, and whether two such levels agree. */
@NullMarked
package io.github.s112.convert.internal.levels;

import org.jspecify.annotations.NullMarked;

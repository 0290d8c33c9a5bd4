/** A live feed to rolling datasets. Not part of the public API. */
@NullMarked
package io.github.s112.convert.internal.live;

import org.jspecify.annotations.NullMarked;

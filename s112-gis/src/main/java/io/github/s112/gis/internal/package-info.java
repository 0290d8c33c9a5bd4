/** GeoJSON and CSV. Not part of the public API. */
@NullMarked
package io.github.s112.gis.internal;

import org.jspecify.annotations.NullMarked;

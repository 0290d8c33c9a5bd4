/** Writes and reads GeoJSON. */
@NullMarked
package io.github.s112.gis.internal.geojson;

import org.jspecify.annotations.NullMarked;

/** GeoPackage 1.3. Not part of the public API. */
@NullMarked
package io.github.s112.gis.internal.geopackage;

import org.jspecify.annotations.NullMarked;

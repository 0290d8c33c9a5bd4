/** S-112 in GeoTools: a read-only data store over any input, and features in both directions. */
@NullMarked
package io.github.s112.geotools;

import org.jspecify.annotations.NullMarked;

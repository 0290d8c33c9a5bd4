/** Other decoders' records, NOAA's answers and GeoJSON. Not part of the public API. */
@NullMarked
package io.github.s112.imports.internal.json;

import org.jspecify.annotations.NullMarked;

/** Completes reports into features: date, site, station, datum, filters and duplicates. Not part of the public API. */
@NullMarked
package io.github.s112.convert.internal.complete;

import org.jspecify.annotations.NullMarked;

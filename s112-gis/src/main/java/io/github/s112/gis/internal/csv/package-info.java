/** Writes CSV, and the extra files that tell a GIS the types of the columns. */
@NullMarked
package io.github.s112.gis.internal.csv;

import org.jspecify.annotations.NullMarked;

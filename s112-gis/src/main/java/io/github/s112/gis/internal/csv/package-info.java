/** CSV with the files from which a GIS takes its types. */
@NullMarked
package io.github.s112.gis.internal.csv;

import org.jspecify.annotations.NullMarked;

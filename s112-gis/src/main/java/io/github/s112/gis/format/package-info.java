/** The formats for a GIS, and the page. */
@NullMarked
package io.github.s112.gis.format;

import org.jspecify.annotations.NullMarked;

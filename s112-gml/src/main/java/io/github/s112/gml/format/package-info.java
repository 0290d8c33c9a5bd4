/** Part 10b GML as a file format, with its schema and its description for GDAL. */
@NullMarked
package io.github.s112.gml.format;

import org.jspecify.annotations.NullMarked;

/** S-100 Part 10b GML, its application schema and its description for GDAL. Not part of the public API. */
@NullMarked
package io.github.s112.gml.internal;

import org.jspecify.annotations.NullMarked;

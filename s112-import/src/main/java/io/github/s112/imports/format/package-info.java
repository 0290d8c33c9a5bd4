/** Tables, station lists and other programs' JSON as file formats. */
@NullMarked
package io.github.s112.imports.format;

import org.jspecify.annotations.NullMarked;

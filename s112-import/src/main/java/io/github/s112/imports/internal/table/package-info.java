/** Gauge tables and station lists, as people save them. Not part of the public API. */
@NullMarked
package io.github.s112.imports.internal.table;

import org.jspecify.annotations.NullMarked;

/** The self-contained HTML page with a map and charts. Not part of the public API. */
@NullMarked
package io.github.s112.gis.internal.page;

import org.jspecify.annotations.NullMarked;

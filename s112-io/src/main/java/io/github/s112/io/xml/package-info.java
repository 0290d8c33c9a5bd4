/** Parsing XML within limits, and building small documents. */
@NullMarked
package io.github.s112.io.xml;

import org.jspecify.annotations.NullMarked;

/** Plain XML as a file format, with its schema. */
@NullMarked
package io.github.s112.xml.format;

import org.jspecify.annotations.NullMarked;

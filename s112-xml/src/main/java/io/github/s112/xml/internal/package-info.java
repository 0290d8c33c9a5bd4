/** Plain S-100 style XML, and the attribute elements that GML shares with it. Not part of the public API. */
@NullMarked
package io.github.s112.xml.internal;

import org.jspecify.annotations.NullMarked;

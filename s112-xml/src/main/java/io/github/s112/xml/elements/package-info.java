/** The elements of a dataset, and their schema types, which plain XML and GML share. */
@NullMarked
package io.github.s112.xml.elements;

import org.jspecify.annotations.NullMarked;

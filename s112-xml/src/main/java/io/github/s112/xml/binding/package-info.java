/** Turns datasets and features into the DOM elements that JAXB takes, and back. */
@NullMarked
package io.github.s112.xml.binding;

import org.jspecify.annotations.NullMarked;

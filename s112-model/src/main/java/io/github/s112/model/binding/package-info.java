/** Lets a feature be a field of a JAXB class. The XML itself is made by the module for XML, if that is there. */
@NullMarked
package io.github.s112.model.binding;

import org.jspecify.annotations.NullMarked;

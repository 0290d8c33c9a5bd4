/** The geometry of S-100 Part 7: how shapes are put together, and what makes one unsound. It knows no XML. */
@NullMarked
package io.github.s112.catalogue.shapes;

import org.jspecify.annotations.NullMarked;

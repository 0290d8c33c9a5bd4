/** A feature catalogue as it is read, resolved and checked by itself. */
@NullMarked
package io.github.s112.catalogue.types;

import org.jspecify.annotations.NullMarked;

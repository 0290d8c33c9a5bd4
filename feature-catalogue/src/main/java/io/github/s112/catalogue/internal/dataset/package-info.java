/** Checks datasets as generic S-100 objects, so that any product is served. Not part of the public API. */
@NullMarked
package io.github.s112.catalogue.internal.dataset;

import org.jspecify.annotations.NullMarked;

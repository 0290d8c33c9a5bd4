/** The workings of catalogues and checks. Not part of the public API. */
@NullMarked
package io.github.s112.catalogue.internal;

import org.jspecify.annotations.NullMarked;

/** Any S-100 feature catalogue: as its XML has it, and with its references resolved. Not part of the public API. */
@NullMarked
package io.github.s112.catalogue.internal.types;

import org.jspecify.annotations.NullMarked;

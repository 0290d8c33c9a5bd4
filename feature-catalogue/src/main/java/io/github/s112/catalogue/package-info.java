/** S-112's feature catalogue, and the findings of checking datasets against any S-100 catalogue. */
@NullMarked
package io.github.s112.catalogue;

import org.jspecify.annotations.NullMarked;

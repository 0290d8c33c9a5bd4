/** An archive's store of readings, and the rules by which a later version of a file replaces them. */
@NullMarked
package io.github.s112.convert.internal.readings;

import org.jspecify.annotations.NullMarked;

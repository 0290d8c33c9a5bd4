/** The account of every record of a run. Not part of the public API. */
@NullMarked
package io.github.s112.convert.internal.summary;

import org.jspecify.annotations.NullMarked;

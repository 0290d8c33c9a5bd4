/** Gives each report its date: the stages and their rules. */
@NullMarked
package io.github.s112.convert.internal.dates;

import org.jspecify.annotations.NullMarked;

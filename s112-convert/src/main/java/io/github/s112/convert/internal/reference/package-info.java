/** What the quality tests have learned about each station, kept from one month or run to the next. */
@NullMarked
package io.github.s112.convert.internal.reference;

import org.jspecify.annotations.NullMarked;

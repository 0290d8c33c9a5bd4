/** Giving a time stamp its month and year: by a log's clocks, or by a date and the order of the log. */
@NullMarked
package io.github.s112.convert.internal.dates;

import org.jspecify.annotations.NullMarked;

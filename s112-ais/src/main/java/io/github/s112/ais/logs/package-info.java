/** Finding whole messages, and their times, in the lines of a log. */
@NullMarked
package io.github.s112.ais.logs;

import org.jspecify.annotations.NullMarked;

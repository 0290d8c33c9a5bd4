/** The {@code s112} command: options, messages, progress and exit codes. */
@NullMarked
package io.github.s112.cli;

import org.jspecify.annotations.NullMarked;

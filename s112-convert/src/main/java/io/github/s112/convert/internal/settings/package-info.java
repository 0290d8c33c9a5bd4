/** The options of a run. */
@NullMarked
package io.github.s112.convert.internal.settings;

import org.jspecify.annotations.NullMarked;

/** The spelling of values and counts in messages, the same in any locale. */
@NullMarked
package io.github.s112.model.text;

import org.jspecify.annotations.NullMarked;

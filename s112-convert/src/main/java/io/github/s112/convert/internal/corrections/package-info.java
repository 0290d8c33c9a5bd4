/** An operator's corrections: which reports they are for, what they do, and how they are undone. */
@NullMarked
package io.github.s112.convert.internal.corrections;

import org.jspecify.annotations.NullMarked;

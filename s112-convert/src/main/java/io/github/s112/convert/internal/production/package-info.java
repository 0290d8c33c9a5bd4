/**
 * One run of {@code produce}: it takes in the sources, makes the features of each month, and issues what has changed.
 */
@NullMarked
package io.github.s112.convert.internal.production;

import org.jspecify.annotations.NullMarked;

/** The interface of a stage, and the state that all stages of one run share. */
@NullMarked
package io.github.s112.convert.internal.stages;

import org.jspecify.annotations.NullMarked;

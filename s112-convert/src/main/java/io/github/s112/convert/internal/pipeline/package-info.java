/** The order of the stages, and the small stages that belong to no topic. */
@NullMarked
package io.github.s112.convert.internal.pipeline;

import org.jspecify.annotations.NullMarked;

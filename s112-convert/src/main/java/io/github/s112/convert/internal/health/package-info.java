/** How regularly and how punctually each station reports. */
@NullMarked
package io.github.s112.convert.internal.health;

import org.jspecify.annotations.NullMarked;

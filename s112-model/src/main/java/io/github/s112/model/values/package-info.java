/** A feature's values while it is read, completed and written. */
@NullMarked
package io.github.s112.model.values;

import org.jspecify.annotations.NullMarked;

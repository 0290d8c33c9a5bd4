/** Parsing JSON within limits, and writing plain values as JSON. */
@NullMarked
package io.github.s112.io.json;

import org.jspecify.annotations.NullMarked;

/** Files that appear whole or not at all, and what to say when they cannot be read or written. */
@NullMarked
package io.github.s112.io.files;

import org.jspecify.annotations.NullMarked;

/** Reading the encodings, numbers and cells of a user's text, and escaping that text for output. */
@NullMarked
package io.github.s112.io.text;

import org.jspecify.annotations.NullMarked;

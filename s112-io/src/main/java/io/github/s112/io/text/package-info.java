/** Users' text: its encodings, its numbers and cells, and keeping it text in what is written. */
@NullMarked
package io.github.s112.io.text;

import org.jspecify.annotations.NullMarked;

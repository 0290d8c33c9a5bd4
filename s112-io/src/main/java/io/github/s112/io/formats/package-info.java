/** What a file format is to the rest of the toolkit: its reader, its writer, and where they get and put bytes. */
@NullMarked
package io.github.s112.io.formats;

import org.jspecify.annotations.NullMarked;

/** The interfaces of a file format: its reader, its writer, and their sources and destinations. */
@NullMarked
package io.github.s112.io.formats;

import org.jspecify.annotations.NullMarked;

/** The folder of an archive: its manifest, and how it changes from one whole state to the next. */
@NullMarked
package io.github.s112.convert.internal.archive;

import org.jspecify.annotations.NullMarked;

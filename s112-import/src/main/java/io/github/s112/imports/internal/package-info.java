/** What the readers of other decoders' records and of tables share. Not part of the public API. */
@NullMarked
package io.github.s112.imports.internal;

import org.jspecify.annotations.NullMarked;

/** Finds, unpacks and recognises inputs. Not part of the public API. */
@NullMarked
package io.github.s112.convert.internal.input;

import org.jspecify.annotations.NullMarked;

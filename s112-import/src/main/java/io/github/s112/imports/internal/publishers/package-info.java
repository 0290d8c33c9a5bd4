/** The files of services that publish water levels: how each is known, what its header states and what its flags mean. */
@NullMarked
package io.github.s112.imports.internal.publishers;

import org.jspecify.annotations.NullMarked;

/** What the modules share among themselves. Nothing in a package named {@code internal} is kept between releases. */
@NullMarked
package io.github.s112.model.internal;

import org.jspecify.annotations.NullMarked;

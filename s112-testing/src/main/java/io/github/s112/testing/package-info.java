/** What the tests of several modules share. It is not installed with the libraries. */
@NullMarked
package io.github.s112.testing;

import org.jspecify.annotations.NullMarked;

/** The checks, what they find, and the reports made of that. */
@NullMarked
package io.github.s112.catalogue.findings;

import org.jspecify.annotations.NullMarked;

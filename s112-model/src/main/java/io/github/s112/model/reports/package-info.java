/** The reports that readers find, before they become features. */
@NullMarked
package io.github.s112.model.reports;

import org.jspecify.annotations.NullMarked;

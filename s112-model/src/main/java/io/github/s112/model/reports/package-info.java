/** What readers find, on its way to becoming features. */
@NullMarked
package io.github.s112.model.reports;

import org.jspecify.annotations.NullMarked;

/** The checks, and the reports of their findings. Not part of the public API. */
@NullMarked
package io.github.s112.catalogue.internal.report;

import org.jspecify.annotations.NullMarked;

/** The benchmark and the fuzz targets. Neither is part of the product or of the normal test run. */
@NullMarked
package io.github.s112.trials;

import org.jspecify.annotations.NullMarked;

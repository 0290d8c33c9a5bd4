/** Tests the levels of one station. Start at {@link io.github.s112.quality.QualityControl}. */
@NullMarked
package io.github.s112.quality;

import org.jspecify.annotations.NullMarked;

package io.github.s112.quality;

import io.github.s112.model.QualityCheck;
import io.github.s112.model.WaterLevelQuality;
import java.util.Optional;

/**
 * The result of the tests for one level.
 *
 * @param quality its flag; {@code GOOD} means only that it passed the tests
 * @param test the test that found it suspect or bad; empty for any other flag
 */
public record Verdict(WaterLevelQuality quality, Optional<QualityCheck> test) {}

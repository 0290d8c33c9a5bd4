package io.github.s112.quality.series;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What the tests found for one level.
 *
 * @param change the change of zero for which the level was flagged, or null
 * @param prediction the predicted level at that minute in centimetres, if there is one
 */
public record LevelResult(Outcome outcome, @Nullable ZeroChange change, OptionalInt prediction) {
    /** Returns a result that has only an outcome. */
    public static LevelResult of(Outcome outcome) {
        return new LevelResult(outcome, null, OptionalInt.empty());
    }
}

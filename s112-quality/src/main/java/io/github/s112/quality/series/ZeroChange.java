package io.github.s112.quality.series;

import java.util.OptionalInt;

/**
 * A change of the height that a gauge calls zero.
 *
 * @param from the minute of the first level that is affected, counted from 1970
 * @param to the minute of the last level that is affected, or empty if the change has not ended
 * @param centimetres how much higher the levels are than before; negative if they are lower
 * @param isSteady false if the change grew over time, so that no single correction can undo it
 */
public record ZeroChange(int from, OptionalInt to, int centimetres, boolean isSteady) {
    ZeroChange endingAt(int minute) {
        return new ZeroChange(from, OptionalInt.of(minute), centimetres, isSteady);
    }
}

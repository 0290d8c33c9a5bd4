package io.github.s112.convert.internal.health;

import io.github.s112.model.values.MinuteSpan;
import java.time.Duration;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How well a station's usable levels cover a span of time. A level is usable if it is on chart datum, and neither
 * suspect nor bad. Times are in minutes since 1970.
 *
 * @param usable how many minutes in the span have a usable level
 * @param expected how many would have one if a level came in each usual interval
 * @param gap the longest time with no usable level, or null if none is missing. It runs from the first level that is
 *     missing to the next that is there, or to the end of the span.
 * @param isGapOpen whether that gap lasts to the end of the span
 */
public record LevelCoverage(
        long usable, long expected, @Nullable MinuteSpan gap, boolean isGapOpen) {
    /** Takes the sorted minutes of the usable levels, and the station's usual interval between reports. */
    public static LevelCoverage of(int[] minutes, int interval, MinuteSpan span) {
        int[] inSpan = Arrays.stream(minutes).filter(span::holds).toArray();
        long missing = 0;
        MinuteSpan longest = null;
        boolean isOpen = false;
        for (int i = 0; i <= inSpan.length; i++) {
            boolean isLast = i == inSpan.length;
            int from = i == 0 ? span.first() : inSpan[i - 1] + interval;
            int to = isLast ? span.last() : inSpan[i];
            long lost = i == 0 && !isLast
                    ? (to - from) / interval
                    : isLast ? Math.floorDiv(to - from, interval) + 1L : lostBetween(to - inSpan[i - 1], interval);
            missing += Math.max(0, lost);
            if (lost > 0 && (longest == null || to - from > longest.last() - longest.first())) {
                longest = new MinuteSpan(from, to);
                isOpen = isLast;
            }
        }
        return new LevelCoverage(inSpan.length, inSpan.length + missing, longest, isOpen);
    }

    /** Returns how many reports are lost in a step of some minutes. One that is up to half an interval late is not. */
    static long lostBetween(int step, int interval) {
        return Math.max(0, (2L * step - 1 + interval) / (2L * interval) - 1);
    }

    /** Returns the usable levels as a share of those expected, from 0 to 1. */
    public double share() {
        return expected == 0 ? 0 : usable / (double) expected;
    }

    /** Returns the share as a whole percentage. It is 100% only if no level is missing. */
    public String percent() {
        return Math.min(Math.round(100 * share()), usable < expected ? 99 : 100) + "%";
    }

    /** Returns the length of the longest gap. */
    public Duration gapLength() {
        return Duration.ofMinutes(gap == null ? 0 : gap.last() - gap.first());
    }
}

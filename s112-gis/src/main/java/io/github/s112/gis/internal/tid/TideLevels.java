package io.github.s112.gis.internal.tid;

import io.github.s112.model.Attribute;
import io.github.s112.model.text.Counts;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.model.values.StampCalendar;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The levels of one station that may reduce a sounding, in rising time, and a count of those that may not. */
final class TideLevels {
    private static final int TOLERATED_CENTIMETRES = 10;
    private static final int SHORTEST_GAP = 30;
    private static final int MOST_GAPS_LISTED = 50;

    private final Map<String, Long> leftOut = new LinkedHashMap<>();

    /** Each has its minute in the upper half, and its centimetres with the sign bit turned in the lower. */
    private long[] levels = new long[16];

    private int size;

    /** A level that is in doubt may also be in the input without its flag, as when a log lies beside its checked dataset. */
    private final Set<Integer> flaggedMinutes = new HashSet<>();

    void add(AttributeValues values) {
        if (LevelFlags.isFlagged(values)) {
            leaveOut("suspect or bad", 1);
            if (values.has(Attribute.OBSERVATION_TIME)) {
                flaggedMinutes.add(values.minute());
            }
        } else if (!values.has(Attribute.WATER_LEVEL_INC_TIDE)) {
            leaveOut(values.has(Attribute.REPORTED_WATER_LEVEL) ? "not on chart datum" : "with no level", 1);
        } else if (!values.has(Attribute.OBSERVATION_TIME)) {
            leaveOut("with no date (give --date)", 1);
        } else {
            levels = size < levels.length ? levels : Arrays.copyOf(levels, size + size / 2);
            levels[size++] = (long) values.minute() << 32
                    | Integer.toUnsignedLong(values.get(Attribute.WATER_LEVEL_INC_TIDE) ^ Integer.MIN_VALUE);
        }
    }

    private void leaveOut(String why, long count) {
        if (count > 0) {
            leftOut.merge(why, count, Long::sum);
        }
    }

    /**
     * Sorts the levels, and leaves one for each minute. Of several that agree, that is the highest, which makes the reduced depth the
     * shoalest. Of several that conflict, it is none.
     */
    void settle() {
        Arrays.sort(levels, 0, size);
        int kept = 0;
        for (int from = 0, to = 0; from < size; from = to) {
            while (to < size && minute(to) == minute(from)) {
                to++;
            }
            if (flaggedMinutes.contains(minute(from))) {
                leaveOut("for a minute that has a suspect or bad one", to - from);
            } else if (centimetres(to - 1) - centimetres(from) > TOLERATED_CENTIMETRES) {
                leaveOut("in conflict with another of their minute", to - from);
            } else {
                leaveOut("for a minute that has a level already", to - from - 1);
                levels[kept++] = levels[to - 1];
            }
        }
        size = kept;
    }

    int size() {
        return size;
    }

    int minute(int index) {
        return (int) (levels[index] >> 32);
    }

    int centimetres(int index) {
        return (int) levels[index] ^ Integer.MIN_VALUE;
    }

    /** Returns what was left out, as in "3 with no level, 1 suspect or bad"; or empty. */
    String leftOut() {
        return leftOut.entrySet().stream()
                .map(kind -> Counts.number(kind.getValue()) + " " + kind.getKey())
                .collect(Collectors.joining(", "));
    }

    /** Returns a sentence on the gaps that are over half an hour, and over one and a half of the usual interval; or empty. */
    String gaps() {
        int[] steps = IntStream.range(1, size)
                .map(i -> minute(i) - minute(i - 1))
                .sorted()
                .toArray();
        // No tide can be drawn straight across more than an hour, however seldom the station reports.
        int longest =
                steps.length == 0 ? 0 : Math.max(SHORTEST_GAP, Math.min(60, steps[(steps.length - 1) / 2]) * 3 / 2);
        int[] ends = IntStream.range(1, size)
                .filter(i -> minute(i) - minute(i - 1) > longest)
                .toArray();
        return ends.length == 0
                ? ""
                : Counts.count(ends.length, "gap") + " of over " + longest
                        + " minutes, which a reader may bridge with a straight line: "
                        + Arrays.stream(ends)
                                .limit(MOST_GAPS_LISTED)
                                .mapToObj(i -> StampCalendar.text(minute(i - 1), true)
                                                .replace(" UTC", "") + " to " + StampCalendar.text(minute(i), true))
                                .collect(Collectors.joining("; "))
                        + (ends.length > MOST_GAPS_LISTED ? "; and more." : ".");
    }
}

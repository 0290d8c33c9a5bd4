package io.github.s112.gis.internal.tid;

import io.github.s112.model.Attribute;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.OptionName;
import io.github.s112.model.text.Counts;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.model.values.LevelSums;
import io.github.s112.model.values.StampCalendar;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The levels of one station that are fit for reducing soundings, in order of time. The other reports are counted. */
final class TideLevels {
    private static final int TOLERATED_CENTIMETRES = 10;
    private static final int MIN_GAP_MINUTES = 30;
    private static final int MOST_GAPS_LISTED = 50;

    private static final Message UNDATED =
            Message.of("with no date (give ").then(OptionName.DATE).then(")");

    private final Map<Message, Long> leftOut = new LinkedHashMap<>();

    /** The levels. The upper 32 bits are the minute, and the lower 32 are the millimetres with the sign bit flipped. */
    private long[] levels = new long[16];

    private int size;

    /**
     * The minutes that have a suspect, bad or withheld level. The input may hold the same level again without its flag,
     * for example when a log is read together with the checked dataset that was made from it.
     */
    private final Set<Integer> flaggedMinutes = new HashSet<>();

    void add(AttributeValues values) {
        if (LevelFlags.isFlagged(values)) {
            leaveOut("suspect or bad", 1);
            if (values.has(Attribute.OBSERVATION_TIME)) {
                flaggedMinutes.add(values.minute());
            }
        } else if (!values.has(Attribute.WATER_LEVEL_INC_TIDE)) {
            leaveOut(values.has(Attribute.REPORTED_WATER_LEVEL) ? "not on chart datum" : "with no level", 1);
            if (LevelFlags.isWithheld(values) && values.has(Attribute.OBSERVATION_TIME)) {
                flaggedMinutes.add(values.minute());
            }
        } else if (!values.has(Attribute.OBSERVATION_TIME)) {
            leftOut.merge(UNDATED, 1L, Long::sum);
        } else {
            levels = size < levels.length ? levels : Arrays.copyOf(levels, size + size / 2);
            levels[size++] = (long) values.minute() << 32
                    | Integer.toUnsignedLong(LevelSums.exactLevel(values) ^ Integer.MIN_VALUE);
        }
    }

    private void leaveOut(String why, long count) {
        if (count > 0) {
            leftOut.merge(Message.of(why), count, Long::sum);
        }
    }

    /**
     * Sorts the levels, and keeps at most one for each minute. If the levels of a minute agree within
     * {@link #TOLERATED_CENTIMETRES}, the highest is kept, because that gives the shallowest reduced depth. If they
     * differ by more, or if the minute has a suspect or bad level, none is kept.
     */
    void keepOnePerMinute() {
        Arrays.sort(levels, 0, size);
        int kept = 0;
        for (int from = 0, to = 0; from < size; from = to) {
            while (to < size && minute(to) == minute(from)) {
                to++;
            }
            if (flaggedMinutes.contains(minute(from))) {
                leaveOut("for a minute that has a suspect or bad one", to - from);
            } else if (LevelSums.centimetres(millimetres(to - 1)) - LevelSums.centimetres(millimetres(from))
                    > TOLERATED_CENTIMETRES) {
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

    int millimetres(int index) {
        return (int) levels[index] ^ Integer.MIN_VALUE;
    }

    /** Returns how many features were left out, and why. The message is empty if none was. */
    Message leftOut() {
        return Message.join(
                ", ",
                leftOut.entrySet().stream()
                        .map(kind ->
                                Message.of(Counts.number(kind.getValue()) + " ").then(kind.getKey()))
                        .toList());
    }

    /**
     * Returns a sentence that lists the gaps, or an empty string if there are none. A gap is longer than half an hour,
     * and also longer than 1.5 times the usual interval between levels.
     */
    String gaps() {
        int[] steps = IntStream.range(1, size)
                .map(i -> minute(i) - minute(i - 1))
                .sorted()
                .toArray();
        // Count the usual interval as at most an hour, because a tide is not a straight line over a longer time. So
        // more than 90 minutes is always a gap, even if the station reports less often.
        int longest =
                steps.length == 0 ? 0 : Math.max(MIN_GAP_MINUTES, Math.min(60, steps[(steps.length - 1) / 2]) * 3 / 2);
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

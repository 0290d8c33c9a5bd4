package io.github.s112.quality.series;

import io.github.s112.quality.internal.tide.ReferenceTide;
import io.github.s112.quality.internal.tide.Tide;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The first sound days of a station, from which its tide is predicted. Once there are enough days they are held fixed,
 * so that a fault cannot become the new normal. An instance never changes.
 */
final class EarlierTide {
    static final EarlierTide NONE = new EarlierTide(new int[0], new int[0], null, 0);

    /** Fewer days than this predict nothing. */
    static final int MIN_DAYS = 5;

    /** No days are added after this many. They include two whole cycles of spring and neap tides in each month. */
    private static final int FULL_DAYS = 60;

    /** A day with fewer hourly levels than this is not added. */
    private static final int MIN_LEVELS_IN_A_DAY = 8;

    /** The tide is fitted again when the number of days has grown by this factor. */
    private static final double REFIT_GROWTH = 1.4;

    /** The first level of each hour, and its minute. */
    private final int[] minutes;

    private final int[] levels;
    private final int days;

    /** The tide is fitted when it is first needed. It may have been fitted to fewer days than there are now. */
    private @Nullable ReferenceTide tide;

    private int fittedDays;

    private EarlierTide(int[] minutes, int[] levels, @Nullable ReferenceTide tide, int fittedDays) {
        this.minutes = minutes;
        this.levels = levels;
        days = (int) IntStream.range(0, minutes.length)
                .filter(i -> i == 0 || Stretch.day(minutes[i]) != Stretch.day(minutes[i - 1]))
                .count();
        this.tide = days < Math.min(FULL_DAYS, REFIT_GROWTH * fittedDays) ? tide : null;
        this.fittedDays = fittedDays;
    }

    boolean isEmpty() {
        return days == 0;
    }

    boolean isFull() {
        return days >= FULL_DAYS;
    }

    /** Returns the tide, or null if there are too few days. */
    @Nullable
    ReferenceTide tide() {
        if (tide == null && days >= MIN_DAYS) {
            tide = new ReferenceTide(minutes, levels);
            fittedDays = days;
        }
        return tide;
    }

    /** Returns these days with a tide that is fitted to all of them, as it is after they were stored and read again. */
    EarlierTide settled() {
        return tide == null || fittedDays == days ? this : new EarlierTide(minutes, levels, null, 0);
    }

    /** Returns these days and one more, which must be later. */
    EarlierTide with(int[] dayMinutes, int[] dayLevels) {
        int[] hourly = IntStream.range(0, dayMinutes.length)
                .filter(i -> i == 0 || hour(dayMinutes[i]) != hour(dayMinutes[i - 1]))
                .toArray();
        if (isFull() || hourly.length < MIN_LEVELS_IN_A_DAY) {
            return this;
        }
        EarlierTide more = new EarlierTide(
                IntStream.concat(IntStream.of(minutes), IntStream.of(hourly).map(i -> dayMinutes[i]))
                        .toArray(),
                IntStream.concat(IntStream.of(levels), IntStream.of(hourly).map(i -> dayLevels[i]))
                        .toArray(),
                tide,
                fittedDays);
        // Nothing has judged the first days. If they do not agree with each other, the start moves on by a day.
        return more.days == MIN_DAYS && !more.daysAgree() ? more.withoutFirstDay() : more;
    }

    private static int hour(int minute) {
        return Math.floorDiv(minute, Stretch.MINUTES_PER_HOUR);
    }

    private boolean daysAgree() {
        ReferenceTide reference = Objects.requireNonNull(tide());
        Tide heights = reference.between(minutes[0], minutes[minutes.length - 1]);
        for (int first = 0; first < minutes.length; first = endOfDay(first)) {
            int[] times = Arrays.copyOfRange(minutes, first, endOfDay(first));
            DayFit day = new DayFit(
                    times,
                    Arrays.copyOfRange(levels, first, endOfDay(first)),
                    DayFit.Expected.of(reference, heights, times));
            if (!day.isSound()) {
                return false;
            }
        }
        return true;
    }

    private int endOfDay(int first) {
        int end = first;
        while (end < minutes.length && Stretch.day(minutes[end]) == Stretch.day(minutes[first])) {
            end++;
        }
        return end;
    }

    private EarlierTide withoutFirstDay() {
        int first = endOfDay(0);
        return new EarlierTide(
                Arrays.copyOfRange(minutes, first, minutes.length),
                Arrays.copyOfRange(levels, first, levels.length),
                null,
                0);
    }

    void write(DataOutput out) throws IOException {
        out.writeShort(minutes.length);
        for (int i = 0; i < minutes.length; i++) {
            out.writeInt(minutes[i] - (i == 0 ? 0 : minutes[i - 1]));
            out.writeInt(levels[i]);
        }
    }

    static EarlierTide read(DataInput in) throws IOException {
        int[] minutes = new int[in.readUnsignedShort()];
        int[] levels = new int[minutes.length];
        for (int i = 0; i < minutes.length; i++) {
            minutes[i] = in.readInt() + (i == 0 ? 0 : minutes[i - 1]);
            levels[i] = in.readInt();
        }
        return new EarlierTide(minutes, levels, null, 0);
    }
}

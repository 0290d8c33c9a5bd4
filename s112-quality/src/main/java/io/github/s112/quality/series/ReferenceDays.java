package io.github.s112.quality.series;

import io.github.s112.quality.internal.tide.ReferenceTide;
import io.github.s112.quality.internal.tide.Tide;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a stretch day by day, and compares each day with the reference. The reference is the predictions where
 * they cover the day. Elsewhere it is the station's earlier tide, which is learned from the sound days on the way.
 */
final class ReferenceDays {
    /** This many days after an accepted span show whether the station has really changed. */
    private static final int DECIDING_DAYS = 3;

    private final Readings readings;

    /** The places of the unflagged readings, with one array for each day. */
    private final List<int[]> days = new ArrayList<>();

    private final List<DayFit> fits = new ArrayList<>();
    private final double[] expected;
    private EarlierTide earlier;
    private boolean overrulesPredictions;
    private @Nullable ReferenceTide tabled;
    private @Nullable Tide table;

    /** The memory as it was after the last day that was learned from. */
    private SeriesMemory learned;

    /**
     * Compares the unflagged readings with the reference. It learns only from the days from one minute until another.
     *
     * @param restart a minute from which the earlier tide no longer holds, if there is one
     */
    ReferenceDays(Readings readings, SeriesMemory memory, int from, int until, OptionalInt restart) {
        this.readings = readings;
        earlier = memory.earlier;
        learned = memory;
        overrulesPredictions = memory.overrulesPredictions;
        expected = new double[readings.minutes.length];
        Arrays.fill(expected, Double.NaN);
        int[] places = readings.unflagged();
        for (int first = 0, end = 0; first < places.length; first = end) {
            while (end < places.length && day(places[end]) == day(places[first])) {
                end++;
            }
            days.add(Arrays.copyOfRange(places, first, end));
        }
        boolean hasRestarted = restart.isEmpty();
        for (int number = 0; number < days.size(); number++) {
            int[] day = days.get(number);
            int minute = readings.minutes[day[day.length - 1]];
            if (!hasRestarted && minute >= restart.getAsInt()) {
                hasRestarted = true;
                earlier = EarlierTide.NONE;
            }
            if (minute >= from && isAcceptedChange(number)) {
                earlier = EarlierTide.NONE;
                overrulesPredictions |= isPredicted(day);
            }
            DayFit fit = compare(day, true);
            if (minute >= from && minute < until) {
                learn(day, fit);
            }
            if (minute < until) {
                learned = new SeriesMemory(earlier, overrulesPredictions, memory.zero);
            }
        }
    }

    private int day(int place) {
        return Stretch.day(readings.minutes[place]);
    }

    private boolean isPredicted(int[] day) {
        return !overrulesPredictions && 2 * predicted(day).length > day.length;
    }

    private int[] predicted(int[] day) {
        return IntStream.of(day)
                .filter(place -> !Double.isNaN(readings.predictions[place]))
                .toArray();
    }

    private int[] predictions(int[] places) {
        return IntStream.of(places)
                .map(place -> (int) readings.predictions[place])
                .toArray();
    }

    private static int[] pick(int[] values, int[] places) {
        int[] picked = new int[places.length];
        Arrays.setAll(picked, i -> values[places[i]]);
        return picked;
    }

    /**
     * Compares a day with the present reference, and keeps the result if asked to. Returns null if there is no
     * reference.
     */
    private @Nullable DayFit compare(int[] day, boolean keep) {
        boolean isPredicted = isPredicted(day);
        int[] places = isPredicted ? predicted(day) : day;
        int[] minutes = pick(readings.minutes, places);
        DayFit.Expected reference = isPredicted
                ? new DayFit.Expected(IntStream.of(predictions(places)).boxed().toList(), 0, 0, true, true)
                : fromEarlierTide(minutes);
        if (reference == null) {
            return null;
        }
        DayFit fit = new DayFit(minutes, pick(readings.levels, places), reference);
        if (keep) {
            fits.add(fit);
            for (int i = 0; i < places.length; i++) {
                expected[places[i]] = reference.levels().get(i);
            }
        }
        return fit;
    }

    private DayFit.@Nullable Expected fromEarlierTide(int[] minutes) {
        ReferenceTide tide = earlier.tide();
        if (tide == null) {
            return null;
        }
        if (table == null || !tide.equals(tabled)) {
            tabled = tide;
            table = tide.between(minutes[0], readings.minutes[readings.minutes.length - 1]);
        }
        return DayFit.Expected.of(tide, table, minutes);
    }

    private void learn(int[] day, @Nullable DayFit fit) {
        if (earlier.isFull()) {
            return;
        }
        if (isPredicted(day)) {
            // Learning from the predictions lets the earlier tide go on where they end, even if the levels are wrong.
            int[] places = predicted(day);
            earlier = earlier.with(pick(readings.minutes, places), predictions(places));
        } else if (fit == null || fit.isSound()) {
            earlier = earlier.with(pick(readings.minutes, day), pick(readings.levels, day));
        }
    }

    /**
     * Returns whether an operator accepted a day that differs from the reference, and the difference goes on after the
     * accepted span. The accepted levels then become the reference. An accepted surge does not, because it passes.
     */
    private boolean isAcceptedChange(int number) {
        if (!isAccepted(number) || isSound(number)) {
            return false;
        }
        int end = number;
        while (end < days.size() && isAccepted(end)) {
            end++;
        }
        return IntStream.range(Math.max(number, end - 1), Math.min(days.size(), end + DECIDING_DAYS))
                .noneMatch(this::isSound);
    }

    private boolean isAccepted(int number) {
        return !readings.accepted.isEmpty() && IntStream.of(days.get(number)).anyMatch(readings.accepted::get);
    }

    private boolean isSound(int number) {
        DayFit fit = compare(days.get(number), false);
        return fit == null || fit.isSound();
    }

    /** Returns the comparison of each day that has a reference, in order of time. */
    List<DayFit> fits() {
        return fits;
    }

    /** Returns the unflagged levels that have a reference. Their residuals are their distances from it. */
    Levels levels() {
        return new Levels(
                readings,
                IntStream.of(readings.unflagged())
                        .filter(place -> !Double.isNaN(expected[place]))
                        .toArray(),
                expected);
    }

    /** Returns the reference's level for each reading, or null if an unflagged reading has none. */
    double @Nullable [] expectedIfComplete() {
        return IntStream.of(readings.unflagged()).anyMatch(place -> Double.isNaN(expected[place])) ? null : expected;
    }

    /** Returns the memory at the end of the time that was learned from. */
    SeriesMemory memory(ZeroState zero) {
        return new SeriesMemory(learned.earlier.settled(), learned.overrulesPredictions, zero);
    }
}

package io.github.s112.quality.series;

import io.github.s112.model.StationKind;
import io.github.s112.quality.internal.tide.TidalFit;
import io.github.s112.quality.internal.tide.Tide;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs the tests on some weeks of one station's levels. Each test sees only the levels that passed the earlier tests.
 */
final class Stretch {
    /** Converts hours to minutes, which are the unit of all times in the tests. */
    static final int MINUTES_PER_HOUR = 60;

    /** Converts days to minutes. */
    static final int MINUTES_PER_DAY = 24 * MINUTES_PER_HOUR;

    /** The time in which the moon comes back to the same place in the sky. It holds two tides at most coasts. */
    static final int LUNAR_DAY_MINUTES = 1490;

    /** The time from one tide to the next at most coasts. */
    static final int TIDE_MINUTES = LUNAR_DAY_MINUTES / 2;

    /**
     * No storm raises the sea by a metre for this long. The storms of February 1990 did so for three days in Holland.
     */
    static final int LONGEST_SURGE_MINUTES = 4 * MINUTES_PER_DAY;

    /** The tide is fitted again if less than this share of the levels that it was fitted to is still unflagged. */
    private static final double REFIT_BELOW_SHARE = 0.99;

    private final Readings readings;
    private final SeriesTraits traits;
    private final SeriesMemory memory;
    private final int from;
    private final int until;
    private @Nullable Tide tide;
    private int fittedCount;

    /** The height of the tide at each reading, or null if no tide is known. */
    private double @Nullable [] heights;

    private @Nullable Levels unflagged;

    /**
     * Creates a stretch whose own time runs from one minute until another. Readings outside that time help the tests,
     * but nothing is learned from them.
     *
     * @param memory what was learned before the stretch's own time
     */
    Stretch(Readings readings, SeriesTraits traits, SeriesMemory memory, int from, int until) {
        this.readings = readings;
        this.traits = traits;
        this.memory = memory;
        this.from = from;
        this.until = until;
    }

    /** Returns the day of a minute, counted from 1970. */
    static int day(int minute) {
        return Math.floorDiv(minute, MINUTES_PER_DAY);
    }

    /** Runs the tests, and returns what is known at the end of the stretch's own time. */
    SeriesMemory test() {
        SeriesMemory learned = traits.kind() == StationKind.CONTROLLED ? testControlledWater() : testFreeWater();
        StuckCheck.markUntested(unflagged());
        return learned;
    }

    private SeriesMemory testControlledWater() {
        StuckCheck.runOnControlledWater(unflagged());
        ReferenceDays days = compareDays(OptionalInt.empty());
        check(days).flagImpossible();
        ControlledWaterCheck.run(unflagged());
        return days.memory(memory.zero);
    }

    private SeriesMemory testFreeWater() {
        boolean dries = traits.kind() != StationKind.RIVER
                && FloorCheck.findFloor(unflagged(), traits.kind() == StationKind.DRIES);
        if (traits.kind() != StationKind.RIVER) {
            FloorCheck.findCeiling(unflagged());
        }
        fitTide();
        StuckCheck.run(unflagged());
        if (traits.followsTide()) {
            StuckCheck.runFrozen(unflagged());
        }

        // A fault that lasts would spoil the fitted tide, so the reference judges first.
        ReferenceDays days = compareDays(OptionalInt.empty());
        int before = readings.unflaggedCount();
        if (traits.followsTide()) {
            check(days).flagFrozen();
            check(days).flagImpossible();
        }
        days = readings.unflaggedCount() == before ? days : compareDays(OptionalInt.empty());
        check(days).flagWrongTides();
        if (readings.unflaggedCount() < REFIT_BELOW_SHARE * fittedCount) {
            fitTide();
        }
        if (TideCheck.run(unflagged(), tide)) {
            fitTide();
        }
        if (tide == null) {
            useHeights(days.expectedIfComplete());
        }

        RangeCheck.run(unflagged());

        AlternationCheck.run(unflagged());
        BurstCheck.run(unflagged());
        BoreCheck.run(unflagged());
        SparseSpikeCheck.run(unflagged());
        SpikeCheck.run(unflagged());
        Levels rest = unflagged();
        // A flood may rise quickly or during a gap, and the tide is not known across the hours when a gauge is dry.
        boolean isRiver = traits.kind() == StationKind.RIVER;
        List<Jump> jumps = StepCheck.run(rest, isRiver, !isRiver && !dries);
        ZeroTracker tracker = new ZeroTracker(rest, jumps, traits, check(days), memory.zero);
        ZeroState zero = tracker.run(from, until, tide != null);
        if (readings.unflaggedCount() < REFIT_BELOW_SHARE * before
                || tracker.repair().isPresent()) {
            days = compareDays(tracker.repair());
        }
        check(days).flagWrongParts();
        check(days).flagOffsets();
        SpikeCheck.markUntested(rest);
        return days.memory(zero);
    }

    private ReferenceDays compareDays(OptionalInt restart) {
        // Times without a month cannot be continued, so nothing is learned from them.
        return new ReferenceDays(readings, memory, from, traits.isDated() ? until : from, restart);
    }

    private ReferenceCheck check(ReferenceDays days) {
        return new ReferenceCheck(days, traits, memory.earlier.isFull());
    }

    private void fitTide() {
        Tide fitted = traits.isDated() ? TidalFit.of(unflagged().changes()) : null;
        tide = fitted;
        fittedCount = readings.unflaggedCount();
        useHeights(
                fitted == null
                        ? null
                        : IntStream.of(readings.minutes).mapToDouble(fitted::at).toArray());
    }

    private void useHeights(double @Nullable [] tideHeights) {
        heights = tideHeights;
        unflagged = null;
    }

    private Levels unflagged() {
        if (unflagged == null || unflagged.size() != readings.unflaggedCount()) {
            unflagged = new Levels(readings, readings.unflagged(), heights);
        }
        return unflagged;
    }
}

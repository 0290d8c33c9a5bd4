package io.github.s112.quality.series;

import io.github.s112.model.StationKind;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;

/** A made-up tide with a range of five metres at springs and 8 mm of noise, into which a test puts its fault. */
final class MadeUpSeries {
    /** The start of 1 March 2026, in minutes from 1970. */
    static final int START = (int) LocalDate.of(2026, 3, 1).toEpochDay() * 1440;

    private final NavigableMap<Double, Double> metresByDay = new TreeMap<>();
    private DoublePredicate isAccepted = day -> false;
    private DoublePredicate isPredicted = day -> false;

    private StationKind kind;

    MadeUpSeries(double days, int stepMinutes) {
        Random random = new Random(stepMinutes);
        for (int minute = 0; minute < days * 1440; minute += stepMinutes) {
            metresByDay.put(minute / 1440.0, tide(minute / 1440.0) + 0.008 * random.nextGaussian());
        }
    }

    static MadeUpSeries days(double days) {
        return new MadeUpSeries(days, 10);
    }

    /** M2, S2, N2 and K1, by their published periods in hours. */
    static double tide(double day) {
        double turn = 2 * Math.PI * 24 * day;
        return 3
                + 1.7 * Math.cos(turn / 12.4206012)
                + 0.5 * Math.cos(turn / 12 + 1)
                + 0.25 * Math.cos(turn / 12.6583475 + 2)
                + 0.1 * Math.cos(turn / 23.9344696);
    }

    /** Replaces each level from one day until another by a function of the day and the level. */
    MadeUpSeries change(double from, double to, DoubleBinaryOperator level) {
        metresByDay.subMap(from, to).replaceAll(level::applyAsDouble);
        return this;
    }

    MadeUpSeries add(double from, double to, double metres) {
        return change(from, to, (day, level) -> level + metres);
    }

    /** Multiplies the tide, but not its mean. */
    MadeUpSeries scale(double from, double to, double gain) {
        return change(from, to, (day, level) -> 3 + gain * (level - 3));
    }

    MadeUpSeries silent(double from, double to) {
        metresByDay.subMap(from, to).clear();
        return this;
    }

    MadeUpSeries accepted(double from, double to) {
        isAccepted = day -> day >= from && day < to;
        return this;
    }

    MadeUpSeries predicted(double from, double to) {
        isPredicted = day -> day >= from && day < to;
        return this;
    }

    MadeUpSeries kind(StationKind given) {
        kind = given;
        return this;
    }

    SeriesTraits traits() {
        return new SeriesTraits(true, true, kind);
    }

    static int minute(double day) {
        return START + (int) Math.round(1440 * day);
    }

    /** Returns the levels in centimetres, by their minutes. */
    NavigableMap<Integer, Integer> centimetres() {
        NavigableMap<Integer, Integer> levels = new TreeMap<>();
        metresByDay.forEach((day, metres) -> levels.put(minute(day), (int) Math.round(100 * metres)));
        return levels;
    }

    /** Returns the result for each level, by its day. */
    NavigableMap<Double, LevelResult> results() {
        NavigableMap<Double, LevelResult> results = new TreeMap<>();
        SeriesTester tester =
                new SeriesTester(traits(), (minute, result) -> results.put((minute - START) / 1440.0, result));
        metresByDay.forEach((day, metres) -> {
            if (isPredicted.test(day)) {
                tester.addPrediction(minute(day), (int) Math.round(100 * tide(day)));
            }
            if (isAccepted.test(day)) {
                tester.accept(minute(day));
            }
            tester.add(minute(day), (int) Math.round(100 * metres), minute(day));
        });
        tester.finish();
        return results;
    }

    /** Returns the outcome of each suspect or bad level, by its day. */
    NavigableMap<Double, Outcome> flagged() {
        NavigableMap<Double, Outcome> flagged = new TreeMap<>();
        results().forEach((day, result) -> {
            if (result.outcome().test() != null) {
                flagged.put(day, result.outcome());
            }
        });
        return flagged;
    }

    /** Returns the days of the levels from one day until another. */
    Set<Double> between(double from, double to) {
        return metresByDay.subMap(from, to).keySet();
    }

    /** Returns the days of the levels that are more than some metres from the true tide. */
    List<Double> wrongBy(double metres) {
        return metresByDay.keySet().stream()
                .filter(day -> Math.abs(metresByDay.get(day) - tide(day)) > metres)
                .toList();
    }
}

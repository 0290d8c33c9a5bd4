package io.github.s112.quality.series;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Tests one series, whose levels must be added in order of time. The series is tested one calendar month at a time,
 * with some days on both sides, so the memory needed does not grow with its length. What the tests learn is carried
 * from each month to the next.
 */
public final class SeriesTester {
    /** The tests also see this many days on each side of a month. */
    public static final int MARGIN_DAYS = 10;

    private static final int MARGIN_MINUTES = MARGIN_DAYS * Stretch.MINUTES_PER_DAY;

    /** Predictions are kept for this long, which covers a month and its margins. */
    private static final int KEPT_PREDICTIONS_MINUTES = 32 * Stretch.MINUTES_PER_DAY + 2 * MARGIN_MINUTES;

    /** The levels of one minute are in conflict if two of them are further apart than this. */
    private static final int MAX_SPREAD_CM = 10;

    private final SeriesTraits traits;
    private final Results results;
    private final List<Minute> held = new ArrayList<>();
    private final Predictions predictions = new Predictions();
    private final Set<Integer> accepted = new HashSet<>();
    private SeriesMemory memory = SeriesMemory.EMPTY;

    /** How many minutes at the start of {@code held} already have their result. They are kept only as a margin. */
    private int done;

    /** The time that is tested next. */
    private int from;

    private int until = Integer.MIN_VALUE;
    private boolean isOneStretch;
    private int latestDay = Integer.MIN_VALUE;

    /** Takes each level's result, in the order in which the levels were added. */
    @FunctionalInterface
    public interface Results {
        void accept(long id, LevelResult result);
    }

    /** The levels for one minute: the first, and the ids of any others. */
    private static final class Minute {
        final int minute;
        final int level;
        final long id;
        int lowest;
        int highest;
        List<Long> repeats = List.of();

        Minute(int minute, int level, long id) {
            this.minute = minute;
            this.level = level;
            this.id = id;
            lowest = level;
            highest = level;
        }
    }

    /** Creates a tester for a whole series. It passes each result to {@code results}. */
    public SeriesTester(SeriesTraits traits, Results results) {
        this.traits = traits;
        this.results = results;
    }

    /**
     * Creates a tester that goes on with a series, from one minute until another. Levels outside that time may be added
     * as a margin. All the levels are kept in memory and tested together.
     *
     * @param memory what {@link #finish} returned for the time before
     */
    public SeriesTester(SeriesTraits traits, Results results, SeriesMemory memory, int from, int until) {
        this(traits, results);
        this.memory = memory;
        this.from = from;
        this.until = until;
        isOneStretch = true;
    }

    /**
     * Adds a level in centimetres. Its minute must not be earlier than the minute of anything that was added before.
     * The caller chooses the id, and gets it back with the result.
     */
    public void add(int minute, int level, long id) {
        Minute latest = held.isEmpty() ? null : held.get(held.size() - 1);
        if (latest != null && latest.minute == minute) {
            latest.lowest = Math.min(latest.lowest, level);
            latest.highest = Math.max(latest.highest, level);
            latest.repeats = latest.repeats.isEmpty() ? new ArrayList<>() : latest.repeats;
            latest.repeats.add(id);
            return;
        }
        advanceTo(minute);
        held.add(new Minute(minute, level, id));
        if (done + 1 == held.size()) {
            chooseMonth();
        }
    }

    /** Adds a predicted level in centimetres. It takes its turn among the levels, in order of time. */
    public void addPrediction(int minute, int level) {
        advanceTo(minute);
        predictions.add(minute, level);
    }

    /** Says that an operator accepted the level of a minute as sound. */
    public void accept(int minute) {
        accepted.add(minute);
    }

    /** Tests the levels that have no result yet, and returns what the tests have learned. */
    public SeriesMemory finish() {
        while (done < held.size()) {
            test();
        }
        return memory;
    }

    private void advanceTo(int minute) {
        if (isOneStretch || Stretch.day(minute) == latestDay) {
            return;
        }
        latestDay = Stretch.day(minute);
        while (done < held.size() && minute >= until + MARGIN_MINUTES) {
            test();
        }
        predictions.dropBefore(minute - KEPT_PREDICTIONS_MINUTES);
    }

    /** Makes the month of the first level without a result the next one to test. */
    private void chooseMonth() {
        if (isOneStretch || done == held.size()) {
            return;
        }
        LocalDate month =
                LocalDate.ofEpochDay(Stretch.day(held.get(done).minute)).withDayOfMonth(1);
        from = (int) month.toEpochDay() * Stretch.MINUTES_PER_DAY;
        until = (int) month.plusMonths(1).toEpochDay() * Stretch.MINUTES_PER_DAY;
        int before = held.size();
        held.removeIf(each -> each.minute < from - MARGIN_MINUTES);
        accepted.removeIf(minute -> minute < from - MARGIN_MINUTES);
        done -= before - held.size();
    }

    private void test() {
        Readings readings = new Readings(
                held.stream().mapToInt(each -> each.minute).toArray(),
                held.stream().mapToInt(each -> each.level).toArray(),
                predictions);
        for (int i = 0; i < held.size(); i++) {
            Minute each = held.get(i);
            if (each.highest - each.lowest > MAX_SPREAD_CM) {
                readings.flag(i, Outcome.CONFLICT, null);
            }
            readings.accepted.set(i, !accepted.isEmpty() && accepted.contains(each.minute));
        }
        memory = new Stretch(readings, traits, memory, from, until).test();
        for (; done < held.size() && (isOneStretch || held.get(done).minute < until); done++) {
            LevelResult result = readings.result(done);
            results.accept(held.get(done).id, result);
            held.get(done).repeats.forEach(id -> results.accept(id, result));
        }
        chooseMonth();
    }
}

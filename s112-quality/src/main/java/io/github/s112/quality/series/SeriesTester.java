package io.github.s112.quality.series;

import java.util.ArrayList;
import java.util.List;

/**
 * Tests one series, whose levels must be added in order of time. Only a stretch of some weeks is kept in memory,
 * however long the series is. Each stretch is tested together with some days on both sides of it.
 */
public final class SeriesTester {
    /** A long series is tested in stretches of this length, so that the memory needed stays small. */
    private static final int STRETCH_MINUTES = 60 * Stretch.MINUTES_PER_DAY;

    /** The tests also see this much time on each side of a stretch. A longer gap between readings ends the stretch. */
    private static final int MARGIN_MINUTES = 10 * Stretch.MINUTES_PER_DAY;

    /** The levels of one minute are in conflict if two of them are further apart than this. */
    private static final int MAX_SPREAD_CM = 10;

    private final boolean timesAreSure;
    private final Results results;
    private final List<Minute> held = new ArrayList<>();

    /** How many minutes at the start of {@code held} already have their outcome. They are kept only as a margin. */
    private int done;

    /** Takes each level's outcome, in the order in which the levels were added. */
    @FunctionalInterface
    public interface Results {
        void accept(long id, Outcome outcome);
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

    /**
     * Creates a tester that passes each outcome to {@code results}.
     *
     * @param timesAreSure false if the times have no month, so that no tide can be fitted to them
     */
    public SeriesTester(boolean timesAreSure, Results results) {
        this.timesAreSure = timesAreSure;
        this.results = results;
    }

    /**
     * Adds a level in centimetres. Its minute must not be earlier than that of the previous level. The caller chooses
     * the id, and gets it back with the outcome.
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
        if (latest != null && (long) minute - latest.minute > MARGIN_MINUTES) {
            finish();
        } else if (latest != null && minute - held.get(done).minute > STRETCH_MINUTES + 2 * MARGIN_MINUTES) {
            // Waiting for two margins leaves enough levels after this stretch to fit a tide to them.
            int end = held.get(done).minute + STRETCH_MINUTES;
            test(end);
            int before = held.size();
            held.removeIf(each -> each.minute < end - MARGIN_MINUTES);
            done -= before - held.size();
        }
        held.add(new Minute(minute, level, id));
    }

    /** Tests the levels that have no outcome yet. */
    public void finish() {
        test(Integer.MAX_VALUE);
        held.clear();
        done = 0;
    }

    private void test(int end) {
        Outcome[] outcomes = held.stream()
                .map(each -> each.highest - each.lowest > MAX_SPREAD_CM ? Outcome.CONFLICT : Outcome.GOOD)
                .toArray(Outcome[]::new);
        new Stretch(
                        held.stream().mapToInt(each -> each.minute).toArray(),
                        held.stream().mapToInt(each -> each.level).toArray(),
                        outcomes)
                .test(timesAreSure);
        for (; done < held.size() && held.get(done).minute < end; done++) {
            Outcome outcome = outcomes[done];
            results.accept(held.get(done).id, outcome);
            held.get(done).repeats.forEach(id -> results.accept(id, outcome));
        }
    }
}

package io.github.s112.quality.series;

import java.util.ArrayList;
import java.util.List;

/**
 * Tests one series, which it is given in rising time. It holds a stretch of some weeks and no more, however long the series is. Each
 * stretch is tested with some days on both sides of it.
 */
public final class SeriesTester {
    private static final int STRETCH = 60 * Stretch.DAY;
    private static final int MARGIN = 10 * Stretch.DAY;
    private static final int TOLERATED = 10;

    private final boolean timesAreSure;
    private final Results results;
    private final List<Minute> held = new ArrayList<>();

    /** How many of those held are there only as a margin, and have had their outcome. */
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

    /** @param timesAreSure false if the times have no month, so that no tide can be fitted across them */
    public SeriesTester(boolean timesAreSure, Results results) {
        this.timesAreSure = timesAreSure;
        this.results = results;
    }

    /** Adds a level in centimetres, no earlier than the one before. The id is the caller's own. */
    public void add(int minute, int level, long id) {
        Minute latest = held.isEmpty() ? null : held.get(held.size() - 1);
        if (latest != null && latest.minute == minute) {
            latest.lowest = Math.min(latest.lowest, level);
            latest.highest = Math.max(latest.highest, level);
            latest.repeats = latest.repeats.isEmpty() ? new ArrayList<>() : latest.repeats;
            latest.repeats.add(id);
            return;
        }
        if (latest != null && (long) minute - latest.minute > MARGIN) {
            finish();
        } else if (latest != null && minute - held.get(done).minute > STRETCH + 2 * MARGIN) {
            // What is left over is then never so short that it could not be fitted.
            int end = held.get(done).minute + STRETCH;
            test(end);
            int before = held.size();
            held.removeIf(each -> each.minute < end - MARGIN);
            done -= before - held.size();
        }
        held.add(new Minute(minute, level, id));
    }

    /** Tests what is still held. */
    public void finish() {
        test(Integer.MAX_VALUE);
        held.clear();
        done = 0;
    }

    private void test(int end) {
        Outcome[] outcomes = held.stream()
                .map(each -> each.highest - each.lowest > TOLERATED ? Outcome.CONFLICT : Outcome.GOOD)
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

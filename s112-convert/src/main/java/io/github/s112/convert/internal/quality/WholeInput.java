package io.github.s112.convert.internal.quality;

import io.github.s112.convert.internal.spill.PairSorter;
import io.github.s112.convert.internal.spill.ReportQueue;
import io.github.s112.convert.internal.stages.StageContext;
import io.github.s112.io.threads.Interruption;
import io.github.s112.model.reports.Report;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.model.values.MinuteSpan;
import io.github.s112.model.values.StampCalendar;
import io.github.s112.quality.series.DatedMemory;
import io.github.s112.quality.series.LevelResult;
import io.github.s112.quality.series.Outcome;
import io.github.s112.quality.series.SeriesMemory;
import io.github.s112.quality.series.SeriesTester;
import io.github.s112.quality.series.ZeroChange;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Tests all the levels of a run, once. The reports wait on disk. Their levels are sorted by series and time, and tested
 * one part at a time. The results are then sorted back into the order of the reports. So memory use does not grow with
 * the input.
 */
final class WholeInput implements WaitingLevels, SeriesIndex.Samples {
    /** A value in a sorter holds a level in this many low bits, and a number in the bits above. */
    private static final int LEVEL_BITS = 21;

    private static final int LEVEL_ZERO = 1 << (LEVEL_BITS - 1);

    /** Stands for the number of a report whose level is only tested, and not written. */
    private static final long NOT_WRITTEN = Long.MAX_VALUE >> LEVEL_BITS;

    /** Stands for the number of a report if the level is a prediction. */
    private static final long PREDICTION = NOT_WRITTEN - 1;

    /** Stands for the number of a report in an entry which says that an operator accepted the level of its minute. */
    private static final long ACCEPTED = NOT_WRITTEN - 2;

    /** Stands for the level in a result that has no prediction. */
    private static final int NO_PREDICTION = -LEVEL_ZERO;

    private static final Outcome[] OUTCOMES = Outcome.values();
    private static final LevelResult GOOD = LevelResult.of(Outcome.GOOD);

    private final StageContext context;
    private final SeriesIndex index;
    private final ReportQueue reports = new ReportQueue();
    private final PairSorter levels = new PairSorter();

    /** The results other than {@link #GOOD}, by the report's number. */
    private final PairSorter results = new PairSorter();

    /** The changes of zero that the results refer to by their place. The first place stands for no change. */
    private final List<@Nullable ZeroChange> changes = new ArrayList<>(Collections.singletonList(null));

    private int firstChangeOfSeries;
    private long adding;
    private long added;
    private long released;

    WholeInput(StageContext context, SeriesIndex index) {
        this.context = context;
        this.index = index;
    }

    @Override
    public void add(Report report) throws IOException {
        adding = added;
        if (!index.add(report, true, this) && LevelFlags.hasLevel(report.values())) {
            keep(added, LevelResult.of(Outcome.NOT_EVALUATED));
        }
        added++;
        reports.add(report);
    }

    @Override
    public void remember(Report report) throws IOException {
        adding = NOT_WRITTEN;
        index.add(report, false, this);
    }

    @Override
    public void level(SeriesIndex.Series series, int minute, int centimetres, boolean isAccepted) throws IOException {
        levels.add(key(series, minute), pack(adding, centimetres));
        if (isAccepted) {
            levels.add(key(series, minute), pack(ACCEPTED, 0));
        }
    }

    @Override
    public void prediction(SeriesIndex.Series series, int minute, int centimetres) throws IOException {
        if (Math.abs(centimetres) < LEVEL_ZERO) {
            levels.add(key(series, minute), pack(PREDICTION, centimetres));
        }
    }

    private static long key(SeriesIndex.Series series, int minute) {
        return ((long) series.number << Integer.SIZE) + minute - Integer.MIN_VALUE;
    }

    private static long pack(long number, int level) {
        return number << LEVEL_BITS | (level + LEVEL_ZERO);
    }

    private static int levelIn(long packed) {
        return (int) (packed & (2 * LEVEL_ZERO - 1)) - LEVEL_ZERO;
    }

    @Override
    public void release(Tested next) throws IOException {
        try {
            for (PairSorter.Sorted sorted = levels.sorted(); sorted.hasNext(); ) {
                testSeries(sorted);
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        PairSorter.Sorted found = results.sorted();
        reports.drain(report -> {
            LevelResult result = found.hasNext() && found.key() == released ? unpack(found.take()) : GOOD;
            released++;
            next.accept(report, result);
        });
    }

    private void testSeries(PairSorter.Sorted sorted) throws IOException {
        SeriesIndex.Series series = index.series((int) (sorted.key() >> Integer.SIZE));
        firstChangeOfSeries = changes.size();
        // An archive is made one month at a time, and each month goes on from what the month before has learned.
        MinuteSpan month = context.isPartOfArchive ? context.settings().filter().span() : null;
        SeriesTester tester = month == null
                ? new SeriesTester(series.traits(), this::keep)
                : new SeriesTester(
                        series.traits(),
                        this::keep,
                        context.memories.get(series.storedKey()).memory(),
                        month.first(),
                        month.last() + 1);
        while (sorted.hasNext() && sorted.key() >> Integer.SIZE == series.number) {
            Interruption.check();
            int minute = (int) sorted.key() + Integer.MIN_VALUE;
            long value = sorted.take();
            long number = value >> LEVEL_BITS;
            if (number == PREDICTION) {
                tester.addPrediction(minute, levelIn(value));
            } else if (number == ACCEPTED) {
                tester.accept(minute);
            } else if (month == null || isNear(month, minute)) {
                tester.add(minute, levelIn(value), number);
            }
        }
        SeriesMemory memory = tester.finish();
        if (month != null) {
            context.memories.put(series.storedKey(), new DatedMemory(memory, month.last() + 1));
        }
    }

    private static boolean isNear(MinuteSpan month, int minute) {
        int margin = SeriesTester.MARGIN_DAYS * StampCalendar.DAY;
        return minute >= month.first() - margin && minute <= month.last() + margin;
    }

    private void keep(long number, LevelResult result) {
        try {
            if (number != NOT_WRITTEN
                    && (result.outcome() != Outcome.GOOD || result.prediction().isPresent())) {
                long what = (long) placeOf(result.change()) * OUTCOMES.length
                        + result.outcome().ordinal();
                results.add(number, pack(what, result.prediction().orElse(NO_PREDICTION)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the place of a change. A later month may know when the change ended, and then replaces it. */
    private int placeOf(@Nullable ZeroChange change) {
        if (change == null) {
            return 0;
        }
        int last = changes.size() - 1;
        if (last >= firstChangeOfSeries
                && Objects.requireNonNull(changes.get(last)).from() == change.from()) {
            changes.set(last, change);
            return last;
        }
        changes.add(change);
        return last + 1;
    }

    private LevelResult unpack(long packed) {
        long what = packed >> LEVEL_BITS;
        return new LevelResult(
                OUTCOMES[(int) (what % OUTCOMES.length)],
                changes.get((int) (what / OUTCOMES.length)),
                levelIn(packed) == NO_PREDICTION ? OptionalInt.empty() : OptionalInt.of(levelIn(packed)));
    }

    @Override
    public void close() throws IOException {
        try (reports;
                levels) {
            results.close();
        }
    }
}

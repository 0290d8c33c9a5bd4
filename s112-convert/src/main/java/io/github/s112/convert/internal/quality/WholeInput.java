package io.github.s112.convert.internal.quality;

import io.github.s112.convert.internal.spill.PairSorter;
import io.github.s112.convert.internal.spill.ReportQueue;
import io.github.s112.io.threads.Interruption;
import io.github.s112.model.reports.Report;
import io.github.s112.model.stations.UntestedLevels;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.quality.series.Outcome;
import io.github.s112.quality.series.SeriesTester;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * Tests all the levels of a run, once. The reports wait on disk. Their levels are sorted by series and time, and tested
 * one part at a time. The outcomes are then sorted back into the order of the reports. So memory use does not grow with
 * the input.
 */
public final class WholeInput implements WaitingLevels {
    /** A value in the sorter holds the level in this many low bits, and the report's number in the bits above. */
    private static final int LEVEL_BITS = 21;

    private static final int LEVEL_ZERO = 1 << (LEVEL_BITS - 1);
    /** Stands for the number of a report whose level is only tested, and not written. */
    private static final long NOT_WRITTEN = Long.MAX_VALUE >> LEVEL_BITS;

    private static final Outcome[] OUTCOMES = Outcome.values();

    private final SeriesIndex index = new SeriesIndex();
    private final ReportQueue reports = new ReportQueue();
    private final PairSorter levels = new PairSorter();

    /** The outcomes other than good, by the report's number. */
    private final PairSorter outcomes = new PairSorter();

    private long added;
    private long released;

    @Override
    public void add(Report report) throws IOException {
        SeriesIndex.Sample sample = index.add(report.values());
        if (sample != null) {
            add(sample, added);
        } else if (LevelFlags.hasLevel(report.values())) {
            outcomes.add(added, Outcome.NOT_EVALUATED.ordinal());
        }
        added++;
        reports.add(report);
    }

    @Override
    public void remember(Report report) throws IOException {
        SeriesIndex.Sample sample = index.add(report.values());
        if (sample != null) {
            add(sample, NOT_WRITTEN);
        }
    }

    private void add(SeriesIndex.Sample sample, long number) throws IOException {
        levels.add(
                ((long) sample.series() << Integer.SIZE) + sample.minute() - Integer.MIN_VALUE,
                number << LEVEL_BITS | (sample.centimetres() + LEVEL_ZERO));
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
        PairSorter.Sorted found = outcomes.sorted();
        reports.drain(report -> {
            Outcome outcome = found.hasNext() && found.key() == released ? OUTCOMES[(int) found.take()] : Outcome.GOOD;
            released++;
            next.accept(report, outcome);
        });
    }

    private void testSeries(PairSorter.Sorted sorted) throws IOException {
        long series = sorted.key() >> Integer.SIZE;
        SeriesTester tester = new SeriesTester(SeriesIndex.isDated((int) series), this::keep);
        while (sorted.hasNext() && sorted.key() >> Integer.SIZE == series) {
            Interruption.check();
            int minute = (int) sorted.key() + Integer.MIN_VALUE;
            long value = sorted.take();
            tester.add(minute, (int) (value & (2 * LEVEL_ZERO - 1)) - LEVEL_ZERO, value >> LEVEL_BITS);
        }
        tester.finish();
    }

    private void keep(long number, Outcome outcome) {
        try {
            if (outcome != Outcome.GOOD && number != NOT_WRITTEN) {
                outcomes.add(number, outcome.ordinal());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public List<UntestedLevels.Group> untested() {
        return index.untested();
    }

    @Override
    public void close() throws IOException {
        try (reports;
                levels) {
            outcomes.close();
        }
    }
}

package io.github.s112.quality;

import io.github.s112.quality.series.SeriesTester;
import io.github.s112.quality.series.SeriesTraits;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Tests one station's levels for range, spikes, stuck sensors, steps, clock and scale,
 * and marks those that conflict. It needs no settings, and changes no value.
 *
 * <pre>{@code
 * List<Verdict> verdicts = QualityControl.test(levels);
 * }</pre>
 *
 * <p>Any number of threads may call it at once.
 */
public final class QualityControl {
    /** The tests work in whole centimetres. */
    private static final int CM_PER_METRE = 100;

    /** The tests work in whole minutes. */
    private static final int SECONDS_PER_MINUTE = 60;

    private QualityControl() {}

    /**
     * Returns a verdict for each level, in the order of the list.
     *
     * @param levels measured at one station on one datum, in any order and at any intervals
     */
    public static List<Verdict> test(List<Level> levels) {
        List<Level> given = List.copyOf(levels);
        Verdict[] verdicts = new Verdict[given.size()];
        SeriesTester tester = new SeriesTester(
                new SeriesTraits(true, false, null),
                (index, finding) -> verdicts[(int) index] = new Verdict(
                        finding.outcome().quality(),
                        Optional.ofNullable(finding.outcome().test())));
        IntStream.range(0, given.size())
                .boxed()
                .sorted(Comparator.comparingInt(index -> minute(given.get(index))))
                .forEachOrdered(index -> tester.add(
                        minute(given.get(index)),
                        (int) Math.round(CM_PER_METRE * given.get(index).metres()),
                        index));
        tester.finish();
        return List.of(verdicts);
    }

    private static int minute(Level level) {
        return (int) Math.floorDiv(level.time().getEpochSecond(), SECONDS_PER_MINUTE);
    }
}

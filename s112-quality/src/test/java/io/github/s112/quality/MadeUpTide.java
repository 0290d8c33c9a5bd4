package io.github.s112.quality;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A made-up tide of three constituents with a centimetre of seeded noise, into which a test puts its fault. */
final class MadeUpTide {
    static final Instant START = Instant.parse("2026-03-01T00:00:00Z");

    final double[] metres;
    private final int step;
    private final double amplitude;

    MadeUpTide(int count, int stepMinutes, double amplitude) {
        step = stepMinutes;
        this.amplitude = amplitude;
        Random random = new Random(count);
        metres = IntStream.range(0, count)
                .mapToDouble(i -> at(i * step) + 0.01 * random.nextGaussian())
                .toArray();
    }

    /** Twenty days with a range of four to five metres, every six minutes. */
    static MadeUpTide usual() {
        return new MadeUpTide(4800, 6, 2);
    }

    double at(double minute) {
        double turn = 2 * Math.PI * minute / 60;
        return 3
                + amplitude
                        * (Math.cos(turn / 12.4206) + 0.3 * Math.cos(turn / 12 + 1) + 0.1 * Math.cos(turn / 23.9345));
    }

    /** Replaces the levels from one index until before another. */
    MadeUpTide change(int from, int to, IntToDoubleFunction level) {
        IntStream.range(from, to).forEach(i -> metres[i] = level.applyAsDouble(i));
        return this;
    }

    MadeUpTide add(int from, int to, IntToDoubleFunction more) {
        return change(from, to, i -> metres[i] + more.applyAsDouble(i));
    }

    List<Level> levels() {
        return IntStream.range(0, metres.length)
                .mapToObj(i -> new Level(START.plusSeconds(60L * step * i), metres[i]))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}

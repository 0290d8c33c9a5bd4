package io.github.s112.quality.series;

import io.github.s112.quality.internal.tide.Change;
import io.github.s112.quality.internal.tide.Quantiles;
import io.github.s112.quality.internal.tide.Tide;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds spells in which the levels follow the tide, but of another hour or at another scale. Each such fault is tried in turn, and
 * is believed where it explains half a day far better than the tide itself does. A storm disturbs the tide in no such way.
 */
final class TideCheck {
    private static final int SHORTEST = 10 * Stretch.HOUR;
    private static final List<Fault> FAULTS = Stream.concat(
                    IntStream.of(60, 90, 120, 180, 240, 300, 360, 480, 600)
                            .flatMap(minutes -> IntStream.of(minutes, -minutes))
                            .mapToObj(minutes -> new Fault(minutes, 1)),
                    DoubleStream.of(1 / 0.3048, 0.3048, 10, 0.1, 100, -1).mapToObj(gain -> new Fault(0, gain)))
            .toList();

    private final Levels levels;
    private final Tide tide;
    private final List<Change> changes;
    private final double[] misses;
    private final double usualMiss;

    /** A clock that is some minutes ahead, or levels that are some times too large. */
    private record Fault(int ahead, double gain) {}

    /** Changes from one index to another, both included, of whose misses a fault explains so much. */
    private record Spell(Fault fault, int first, int last, double explained) {}

    private TideCheck(Levels levels, Tide tide) {
        this.levels = levels;
        this.tide = tide;
        changes = levels.changes();
        misses = changes.stream()
                .mapToDouble(change -> Math.abs(change.centimetres() - tide.rise(change, 0)))
                .toArray();
        usualMiss = Math.max(Quantiles.median(misses), 0.3 * levels.resolution());
    }

    /** Returns whether any level was flagged. */
    static boolean run(Levels levels) {
        Tide tide = levels.tide();
        return tide != null && new TideCheck(levels, tide).flagSpells();
    }

    private boolean flagSpells() {
        List<Spell> spells = new ArrayList<>();
        FAULTS.forEach(fault -> findSpells(fault, spells));
        spells.sort(Comparator.comparingDouble(Spell::explained).reversed());
        for (Spell spell : spells) {
            levels.flag(
                    levels.indexAt(changes.get(spell.first()).from() - Stretch.HOUR),
                    levels.indexAt(changes.get(spell.last()).to() + Stretch.HOUR) - 1,
                    spell.fault().gain() == 1 ? Outcome.CLOCK : Outcome.SCALE);
        }
        return !spells.isEmpty();
    }

    /** Sums how much better the fault explains each change. A spell runs from where the sum starts to rise to its peak. */
    private void findSpells(Fault fault, List<Spell> spells) {
        for (int first = 0; first < changes.size(); first++) {
            double sum = 0;
            double peak = 0;
            int last = first;
            for (int i = first;
                    i < changes.size()
                            && (i == first
                                    || (sum > 0
                                            && changes.get(i).from()
                                                            - changes.get(last).from()
                                                    < 6 * Stretch.HOUR));
                    i++) {
                sum += misses[i] - miss(fault, i) - usualMiss;
                if (sum > peak) {
                    peak = sum;
                    last = i;
                }
            }
            if (last > first && isConvincing(fault, first, last)) {
                spells.add(new Spell(fault, first, last, peak));
            }
            first = last;
        }
    }

    private double miss(Fault fault, int index) {
        Change change = changes.get(index);
        return Math.abs(change.centimetres() - fault.gain() * tide.rise(change, fault.ahead()));
    }

    private boolean isConvincing(Fault fault, int first, int last) {
        if (changes.get(last).to() - changes.get(first).from() < SHORTEST || last - first < 8) {
            return false;
        }
        double without = IntStream.rangeClosed(first, last)
                .mapToDouble(i -> misses[i])
                .average()
                .orElseThrow();
        double with = IntStream.rangeClosed(first, last)
                .mapToDouble(i -> miss(fault, i))
                .average()
                .orElseThrow();
        double rise = IntStream.rangeClosed(first, last)
                .mapToDouble(i -> Math.abs(fault.gain() * tide.rise(changes.get(i), fault.ahead())))
                .average()
                .orElseThrow();
        return without > 2 * with && without > 4 * usualMiss && rise > 3 * with && rise > 8 * usualMiss;
    }
}

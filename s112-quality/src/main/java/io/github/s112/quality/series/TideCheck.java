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
import org.jspecify.annotations.Nullable;

/**
 * Finds spells in which the levels follow the tide, but at the wrong time or at the wrong scale. Each possible fault is
 * tried in turn. A fault is accepted if it explains about half a day of levels far better than the plain tide does. A
 * storm does not disturb the tide in this way.
 *
 * <p>A <em>miss</em> is the difference between a measured change of level and the predicted change.
 */
final class TideCheck {
    /** A shorter spell is never flagged. */
    private static final int MIN_SPELL_MINUTES = 10 * Stretch.MINUTES_PER_HOUR;

    /** A spell must have at least this many changes of level after its first one. */
    private static final int MIN_SPELL_STEPS = 8;

    /** The levels within this time before and after a spell are flagged with the spell. */
    private static final int MARGIN_MINUTES = Stretch.MINUTES_PER_HOUR;

    /** The search for the end of a spell stops when the sum has had no new peak for this long. */
    private static final int MAX_PAST_PEAK_MINUTES = 6 * Stretch.MINUTES_PER_HOUR;

    /** The usual miss is never taken to be smaller than this share of the resolution of the levels. */
    private static final double MIN_MISS_RESOLUTIONS = 0.3;

    /** In a spell, the mean miss without the fault must be more than this many times the mean miss with the fault. */
    private static final int MIN_IMPROVEMENT_FACTOR = 2;

    /** In a spell, the mean miss without the fault must be more than this many times the usual miss. */
    private static final int MIN_MISS_FACTOR = 4;

    /** The mean rise or fall that the fault predicts must be more than this many times the mean miss with the fault. */
    private static final int MIN_RISE_TO_MISS_FACTOR = 3;

    /**
     * The predicted rise or fall must also be more than this many times the usual miss, so a weak tide flags nothing.
     */
    private static final int MIN_RISE_TO_USUAL_MISS_FACTOR = 8;

    /** The length of the international foot. */
    private static final double METRES_PER_FOOT = 0.3048;

    /** The errors of the clock that are tried, each both ahead and behind. */
    private static final int[] CLOCK_ERRORS_MINUTES = {60, 90, 120, 180, 240, 300, 360, 480, 600};

    /**
     * The errors of scale that are tried. They are, in order: levels in feet, metres taken for feet, ten times too
     * large, a tenth as large, a hundred times too large, and upside down.
     */
    private static final double[] SCALE_FACTORS = {1 / METRES_PER_FOOT, METRES_PER_FOOT, 10, 0.1, 100, -1};

    /** A measured gain counts as one of those factors if it differs from it by less than this share. */
    private static final double SCALE_TOLERANCE_SHARE = 0.15;

    /** All faults that are tried. */
    private static final List<Fault> FAULTS = Stream.concat(
                    IntStream.of(CLOCK_ERRORS_MINUTES)
                            .flatMap(minutes -> IntStream.of(minutes, -minutes))
                            .mapToObj(minutes -> new Fault(minutes, 1)),
                    DoubleStream.of(SCALE_FACTORS).mapToObj(gain -> new Fault(0, gain)))
            .toList();

    private final Levels levels;
    private final Tide tide;
    private final List<Change> changes;
    private final double[] misses;
    private final double usualMiss;

    /** A clock that is {@code ahead} minutes ahead, or levels that are multiplied by {@code gain}. */
    private record Fault(int ahead, double gain) {}

    /**
     * The changes from one index to another, both included, that fit a fault. {@code explained} is the part of their
     * misses that the fault explains, in centimetres.
     */
    private record Spell(Fault fault, int first, int last, double explained) {}

    private TideCheck(Levels levels, Tide tide) {
        this.levels = levels;
        this.tide = tide;
        changes = levels.changes();
        misses = changes.stream()
                .mapToDouble(change -> Math.abs(change.centimetres() - tide.rise(change, 0)))
                .toArray();
        usualMiss = Math.max(Quantiles.median(misses), MIN_MISS_RESOLUTIONS * levels.resolution());
    }

    /** Returns whether any level was flagged. */
    static boolean run(Levels levels, @Nullable Tide tide) {
        return tide != null && new TideCheck(levels, tide).flagSpells();
    }

    /** Returns whether a tide that is multiplied by this gain is likely to be in another unit, or upside down. */
    static boolean isScaleFactor(double gain) {
        return DoubleStream.of(SCALE_FACTORS).anyMatch(factor -> Math.abs(gain / factor - 1) < SCALE_TOLERANCE_SHARE);
    }

    private boolean flagSpells() {
        List<Spell> spells = new ArrayList<>();
        FAULTS.forEach(fault -> findSpells(fault, spells));
        spells.sort(Comparator.comparingDouble(Spell::explained).reversed());
        for (Spell spell : spells) {
            levels.flag(
                    levels.indexAt(changes.get(spell.first()).from() - MARGIN_MINUTES),
                    levels.indexAt(changes.get(spell.last()).to() + MARGIN_MINUTES) - 1,
                    spell.fault().gain() == 1 ? Outcome.CLOCK : Outcome.SCALE);
        }
        return !spells.isEmpty();
    }

    /**
     * Finds the spells that fit a fault. A running sum adds up how much better the fault explains each change. A spell
     * starts where the sum starts to rise, and ends at the peak of the sum.
     */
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
                                                    < MAX_PAST_PEAK_MINUTES));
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
        if (changes.get(last).to() - changes.get(first).from() < MIN_SPELL_MINUTES || last - first < MIN_SPELL_STEPS) {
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
        return without > MIN_IMPROVEMENT_FACTOR * with
                && without > MIN_MISS_FACTOR * usualMiss
                && rise > MIN_RISE_TO_MISS_FACTOR * with
                && rise > MIN_RISE_TO_USUAL_MISS_FACTOR * usualMiss;
    }
}

package io.github.s112.quality.series;

import io.github.s112.quality.internal.tide.Change;
import io.github.s112.quality.internal.tide.Quantiles;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds the days on which the levels differ from the reference for longer than any weather can explain. A
 * <em>spell</em> is a run of such days. It also takes in the days beside it that are not clearly sound.
 */
final class ReferenceCheck {
    /** A wrong gain or lag is a fault after this many days in a row. No storm disturbs the tide for so long. */
    private static final int MIN_TIDE_SPELL_DAYS = 3;

    /** An offset is a fault after this many days in a row. */
    private static final int MIN_OFFSET_SPELL_DAYS = Stretch.LONGEST_SURGE_MINUTES / Stretch.MINUTES_PER_DAY;

    /** The weather may hide a fault on some days. A spell then needs this many more days that are off. */
    private static final int EXTRA_DAYS_IF_BROKEN = 2;

    /** In a shorter series, an offset is a fault if it is larger than this from the first day to the last. */
    private static final int SHORT_SERIES_OFFSET_CM = 150;

    /** A flood falls by less than this share of its height from one day to the next. */
    private static final double MAX_FLOOD_FALL_SHARE = 0.45;

    /** The levels within this time before and after a spell of wrong gain or lag are flagged with the spell. */
    private static final int MARGIN_MINUTES = Stretch.MINUTES_PER_HOUR;

    /** Against a well-known reference, a jump can undo an offset of this size. Otherwise the offset must be a fault. */
    private static final int MIN_UNDONE_OFFSET_CM = 40;

    /** An offset is steady if it changes by less than this from the first half of its spell to the second. */
    private static final int STEADY_CM = 12;

    /** The offset before a jump is also measured over this many days, so that a surge is not taken for it. */
    private static final int LONG_OFFSET_DAYS = 10;

    private final ReferenceDays reference;
    private final SeriesTraits traits;
    private final boolean knowsMeanWell;
    private final List<DayFit> days;

    /** Days of a list from one index to another, both included. */
    private record Spell(int first, int last) {}

    /** {@code knowsMeanWell} says that the station's earlier tide was complete before this stretch began. */
    ReferenceCheck(ReferenceDays reference, SeriesTraits traits, boolean knowsMeanWell) {
        this.reference = reference;
        this.traits = traits;
        this.knowsMeanWell = knowsMeanWell;
        days = traits.followsTide() ? reference.fits() : List.of();
    }

    /** Flags a frozen sensor. The fitted tide cannot show one that is frozen for most of the time. */
    void flagFrozen() {
        if (days.stream().anyMatch(day -> !Double.isNaN(day.tideError()))) {
            StuckCheck.runFrozen(reference.levels());
        }
    }

    /** Flags the levels that are further from the reference than any sea can be, as from a sensor at full scale. */
    void flagImpossible() {
        Levels levels = reference.levels();
        for (int i = 0; i < levels.size(); i++) {
            if (Math.abs(levels.residual(i)) > RangeCheck.IMPOSSIBLE_CM) {
                levels.flag(i, i, Outcome.RANGE);
            }
        }
    }

    /**
     * Flags the spells in which the tide has the wrong size or time. Days with a weak tide neither make nor end one.
     */
    void flagWrongTides() {
        List<DayFit> shown =
                days.stream().filter(day -> !Double.isNaN(day.tideError())).toList();
        for (Spell spell : spells(shown, DayFit::tideError, MIN_TIDE_SPELL_DAYS, DayFit::isPlainFault, 1)) {
            List<DayFit> faulty = shown.subList(spell.first(), spell.last() + 1).stream()
                    .filter(day -> day.tideError() > 1)
                    .toList();
            int first = days.indexOf(shown.get(spell.first()));
            int last = days.indexOf(shown.get(spell.last()));
            double from = edge(faulty.get(0), first, -1) - MARGIN_MINUTES;
            double to = edge(faulty.get(faulty.size() - 1), last, 1) + MARGIN_MINUTES;
            Levels levels = reference.levels();
            levels.flag(
                    levels.indexAt(from),
                    levels.indexAt(to) - 1,
                    faulty.get(faulty.size() / 2).tideFault());
        }
    }

    /**
     * Flags the hours that are far from the reference on day after day, while the rest of the tide is right. The tide
     * is then cut off at the top or the bottom, as by a sensor's full scale or a silted well.
     */
    void flagWrongParts() {
        List<DayFit> tidal =
                days.stream().filter(day -> !Double.isNaN(day.tideError())).toList();
        for (Spell spell :
                spells(tidal, day -> day.partError, MIN_TIDE_SPELL_DAYS, day -> false, Double.POSITIVE_INFINITY)) {
            Levels levels = reference.levels();
            for (DayFit day : tidal.subList(spell.first(), spell.last() + 1)) {
                for (int i = levels.indexAt(day.firstMinute); i < levels.indexAt(day.lastMinute + 1); i++) {
                    if (Math.abs(levels.residual(i) - day.offset) > DayFit.SOUND_SHARE * day.partLimit) {
                        levels.flag(i, i, Outcome.OTHER_TIDE);
                    }
                }
            }
        }
    }

    /**
     * Finds the spells in a list of days.
     *
     * @param error says how far a day is off; it is 1 at the limit
     * @param isPlain says that a day is a fault even by itself
     * @param wholeSeriesError a series with too few days for a spell is a fault if all of its days are off by this much
     */
    private static List<Spell> spells(
            List<DayFit> days,
            ToDoubleFunction<DayFit> error,
            int minDays,
            Predicate<DayFit> isPlain,
            double wholeSeriesError) {
        if (!days.isEmpty() && days.stream().allMatch(day -> error.applyAsDouble(day) > wholeSeriesError)) {
            return List.of(new Spell(0, days.size() - 1));
        }
        List<Spell> spells = new ArrayList<>();
        for (int first = 0, end = 0; first < days.size(); first = ++end) {
            boolean isFault = false;
            int off = 0;
            for (int inARow = 0; end < days.size() && error.applyAsDouble(days.get(end)) > DayFit.SOUND_SHARE; end++) {
                inARow = error.applyAsDouble(days.get(end)) > 1 ? inARow + 1 : 0;
                off += inARow > 0 ? 1 : 0;
                isFault |= inARow >= minDays || off >= minDays + EXTRA_DAYS_IF_BROKEN || isPlain.test(days.get(end));
            }
            if (isFault) {
                spells.add(new Spell(first, end - 1));
            }
        }
        return spells;
    }

    /**
     * Returns the minute at which a fault begins or ends. The search goes outwards from the spell's outer day to the
     * day beside it, and stops where the fault no longer explains the levels better than the reference does.
     */
    private double edge(DayFit fault, int outerDay, int direction) {
        DayFit outer = days.get(outerDay);
        if (outerDay + direction < 0 || outerDay + direction == days.size()) {
            return direction < 0 ? outer.firstMinute : outer.lastMinute;
        }
        double edge = direction < 0 ? outer.lastMinute : outer.firstMinute;
        double sum = 0;
        double best = 0;
        for (DayFit day : List.of(outer, days.get(outerDay + direction))) {
            List<Change> changes = day.changes();
            for (int step = 0; step < changes.size(); step++) {
                int i = direction < 0 ? changes.size() - 1 - step : step;
                sum += day.explainedBy(fault, i);
                if (sum > best) {
                    best = sum;
                    edge = direction < 0
                            ? changes.get(i).from()
                            : changes.get(i).to();
                }
            }
        }
        return edge;
    }

    /**
     * Flags the spells in which the levels are too high or too low. Where there is no tide, the station may be in a
     * river or a lake, whose level has no such limit. It is then tested only if the user says that it is at sea.
     */
    void flagOffsets() {
        List<DayFit> atSea = days.stream()
                .filter(day -> day.isTidal || traits.kind() != null)
                .toList();
        for (int side : new int[] {1, -1}) {
            for (Spell spell : spells(
                    atSea,
                    day -> side * day.offset / DayFit.OFFSET_LIMIT_CM,
                    MIN_OFFSET_SPELL_DAYS,
                    day -> false,
                    (double) SHORT_SERIES_OFFSET_CM / DayFit.OFFSET_LIMIT_CM)) {
                if (side < 0 || traits.kind() != null || !isFlood(atSea, spell)) {
                    flagOffset(atSea.subList(spell.first(), spell.last() + 1), Integer.MAX_VALUE);
                }
            }
        }
        markUndecided(atSea);
    }

    /** Marks the latest levels as not evaluated if they are far off. Only later days tell a surge from a fault. */
    private void markUndecided(List<DayFit> atSea) {
        if (atSea.isEmpty() || Math.abs(atSea.get(atSea.size() - 1).offset) <= DayFit.OFFSET_LIMIT_CM) {
            return;
        }
        Levels levels = reference.levels();
        for (int i = levels.size() - 1; i >= 0 && Math.abs(levels.residual(i)) > DayFit.OFFSET_LIMIT_CM; i--) {
            levels.flag(i, i, Outcome.NOT_EVALUATED);
        }
    }

    /** Returns whether the water rose and then fell back over several days, with readings on each of them. */
    private static boolean isFlood(List<DayFit> days, Spell spell) {
        if (spell.first() == 0 || spell.last() + 1 == days.size()) {
            return false;
        }
        double height = IntStream.rangeClosed(spell.first(), spell.last())
                .mapToDouble(i -> days.get(i).offset)
                .max()
                .orElseThrow();
        // A storm may hide a fault for a few days. After a flood, the water stays down.
        boolean staysDown = days.stream()
                .skip(spell.last() + 1L)
                .limit(MIN_OFFSET_SPELL_DAYS)
                .allMatch(day -> day.offset <= DayFit.SOUND_SHARE * DayFit.OFFSET_LIMIT_CM);
        return staysDown
                && IntStream.rangeClosed(spell.first(), spell.last() + 1)
                        .allMatch(i ->
                                Stretch.day(days.get(i).firstMinute) == Stretch.day(days.get(i - 1).firstMinute) + 1
                                        && days.get(i - 1).offset - days.get(i).offset < MAX_FLOOD_FALL_SHARE * height);
    }

    /** Flags the levels of some days, and those next to them that have the same offset, but none from a minute on. */
    private void flagOffset(List<DayFit> spell, int until) {
        Levels levels = reference.levels();
        double offset = medianOffset(spell);
        double limit = Math.min(Math.abs(offset) / 2, DayFit.SOUND_SHARE * DayFit.OFFSET_LIMIT_CM);
        IntPredicate isOff =
                i -> i >= 0 && i < levels.indexAt(until) && Math.signum(offset) * levels.residual(i) > limit;
        int first = levels.indexAt(spell.get(0).firstMinute);
        int last = levels.indexAt(Math.min(until, spell.get(spell.size() - 1).lastMinute + 1)) - 1;
        while (first <= last && !isOff.test(first)) {
            first++;
        }
        while (first <= last && !isOff.test(last)) {
            last--;
        }
        if (first > last) {
            return;
        }
        while (isOff.test(first - 1)) {
            first--;
        }
        while (isOff.test(last + 1)) {
            last++;
        }
        ZeroChange change =
                new ZeroChange(levels.minute(first), OptionalInt.empty(), (int) Math.round(offset), isSteady(spell));
        levels.flag(
                first,
                last,
                Math.abs(offset) > RangeCheck.FAR_CM ? Outcome.GROSS_OFFSET : Outcome.OFFSET,
                last + 1 < levels.size() ? change.endingAt(levels.minute(last + 1) - 1) : change);
    }

    /** Returns whether the offset is the same in both halves of a spell, and not a drift. */
    private static boolean isSteady(List<DayFit> spell) {
        int half = (spell.size() + 1) / 2;
        return Math.abs(medianOffset(spell.subList(0, half)) - medianOffset(last(spell, half))) < STEADY_CM;
    }

    private static double medianOffset(List<DayFit> days) {
        return Quantiles.median(days.stream().mapToDouble(day -> day.offset).toArray());
    }

    /**
     * Checks whether a jump brings the levels back to the reference, as when a sensor that has drifted is set right. If
     * so, this flags the levels before the jump and returns true.
     */
    boolean flagOffsetBefore(int minute, double jump) {
        List<DayFit> before =
                days.stream().filter(day -> day.firstMinute < minute).toList();
        List<DayFit> whole =
                before.stream().filter(day -> day.lastMinute < minute).toList();
        List<DayFit> judged = whole.isEmpty() ? before : whole;
        if (judged.isEmpty()) {
            return false;
        }
        double recent = medianOffset(last(judged, MIN_OFFSET_SPELL_DAYS));
        boolean isWellKnown = knowsMeanWell || judged.get(judged.size() - 1).isPredicted;
        boolean wasOff = Math.abs(recent) > DayFit.OFFSET_LIMIT_CM
                || (isWellKnown
                        && Math.signum(recent) * medianOffset(last(judged, LONG_OFFSET_DAYS)) > MIN_UNDONE_OFFSET_CM);
        if (!wasOff || !new Jump(0, 0, jump).cancels(recent)) {
            return false;
        }
        int first = judged.size() - 1;
        while (first > 0 && 2 * judged.get(first - 1).offset / recent > 1) {
            first--;
        }
        flagOffset(judged.subList(first, judged.size()), minute);
        return true;
    }

    private static List<DayFit> last(List<DayFit> days, int count) {
        return days.subList(Math.max(0, days.size() - count), days.size());
    }

    /** Returns whether the days from a minute on are at the height of the reference. */
    boolean isSoundAt(int minute) {
        List<DayFit> after = days.stream()
                .filter(day -> day.lastMinute >= minute)
                .limit(MIN_OFFSET_SPELL_DAYS)
                .toList();
        return !after.isEmpty() && Math.abs(medianOffset(after)) < MIN_UNDONE_OFFSET_CM;
    }
}

package io.github.s112.quality.series;

import io.github.s112.model.StationKind;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Follows a gauge's zero from jump to jump. After a jump that lasts, every level is flagged until the zero is back
 * where it was, or until an operator accepts the levels.
 */
final class ZeroTracker {
    /** The zero is back if less than this is left of the change. */
    private static final int BACK_CM = 15;

    /**
     * It is also back if less than this share of the largest change is left, as each jump is measured with an error.
     */
    private static final double BACK_SHARE = 0.3;

    /** However large the change was, the zero is not back if more than this is left. */
    private static final int MAX_BACK_CM = 35;

    /** A series may begin with a sensor that is still being installed. It is in place after this time. */
    private static final int INSTALLING_MINUTES = 6 * Stretch.MINUTES_PER_HOUR;

    /** A jump repairs a gauge only if its lowest water was at least this far from a plausible height. */
    private static final int IMPLAUSIBLE_CM = 200;

    /** The lowest water and the range are measured over this time before a jump. */
    private static final int RANGE_MINUTES = 10 * Stretch.MINUTES_PER_DAY;

    private final Levels levels;
    private final SeriesTraits traits;
    private final ReferenceCheck reference;
    private final List<Jump> jumps;
    private final ZeroState start;
    private ZeroState.@Nullable Shift shift;

    /** The index from which the levels have had their present zero. */
    private int steadySince;

    /** The index at which the present shift began. */
    private int shiftedSince;

    /** The indexes at which the present shift was larger than a surge can be. */
    private final BitSet farOff = new BitSet();

    private OptionalInt repair = OptionalInt.empty();

    /** Creates a tracker for levels and their lasting jumps, which are in order of time. */
    ZeroTracker(Levels levels, List<Jump> jumps, SeriesTraits traits, ReferenceCheck reference, ZeroState start) {
        this.levels = levels;
        this.traits = traits;
        this.reference = reference;
        this.start = start;
        this.jumps = jumps;
        shift = start.shift();
        shiftedSince = shift == null ? 0 : levels.indexAt(shift.first().from());
    }

    /**
     * Flags the levels from one minute on, and returns the state at a later minute.
     *
     * @param knowsMean whether the residuals are levels minus a fitted tide, so that their median is the mean level
     */
    ZeroState run(int from, int until, boolean knowsMean) {
        Map<Integer, Jump> byIndex =
                jumps.stream().collect(Collectors.toMap(Jump::first, jump -> jump, (one, other) -> one));
        int first = levels.indexAt(from);
        int end = levels.indexAt(until);
        ZeroState atEnd = start;
        for (int i = first; i < levels.size(); i++) {
            Jump jump = byIndex.get(i);
            if (levels.isAccepted(i)) {
                endShift(i);
            } else if (jump != null) {
                follow(jump);
            } else if (i == 0 && knowsMean && !Double.isNaN(start.mean())) {
                followAfterSilence();
            } else if (shift != null && i > 0 && isBack(shift, i)) {
                endShift(i);
            }
            farOff.set(i, shift != null && Math.abs(shift.total()) > RangeCheck.FAR_CM);
            if (i + 1 == end) {
                double mean = levels.medianBefore(i, Stretch.LUNAR_DAY_MINUTES, steadySince);
                atEnd = new ZeroState(knowsMean ? mean : start.mean(), shift);
            }
        }
        if (shift != null) {
            flagShifted(levels.size(), shift.first());
        }
        return atEnd;
    }

    /** Returns the minute at which a jump repaired a gauge whose levels were not on chart datum, if one did. */
    OptionalInt repair() {
        return repair;
    }

    private void follow(Jump jump) {
        if (shift != null) {
            move(shift, jump);
        } else if (reference.flagOffsetBefore(levels.minute(jump.first()), jump.size())) {
            levels.flag(jump.first(), Math.max(jump.first(), jump.settled() - 1), Outcome.JUMP);
        } else if (endsInstalling(jump)) {
            levels.flag(0, jump.settled(), Outcome.BETWEEN_STEPS);
        } else if (repairsDatum(jump)) {
            levels.flag(steadySince, jump.first() - 1, Outcome.NOT_EVALUATED);
            levels.flag(jump.first(), jump.settled(), Outcome.REPAIRED);
            repair = OptionalInt.of(levels.minute(jump.first()));
        } else {
            beginShift(jump, levels.medianBefore(jump.first() - 1, Stretch.LONGEST_SURGE_MINUTES, steadySince));
        }
        steadySince = jump.settled();
    }

    /** Compares the first levels with the last ones before a silence, which may have been months ago. */
    private void followAfterSilence() {
        int last = (jumps.isEmpty() ? levels.size() : jumps.get(0).first()) - 1;
        double size = levels.medianAfter(0, Stretch.LUNAR_DAY_MINUTES, last) - start.mean();
        double later = levels.medianAfter(0, Stretch.LONGEST_SURGE_MINUTES, last) - start.mean();
        boolean isJump = traits.kind() != StationKind.RIVER
                && Math.min(Math.abs(size), Math.abs(later)) > HiddenJumps.LARGE_JUMP_CM;
        if (shift != null && isAtFirstHeight(shift, 0) && size / shift.total() < -BACK_SHARE) {
            endShift(0);
        } else if (isJump && shift != null) {
            move(shift, new Jump(0, 0, later));
        } else if (isJump && !reference.isSoundAt(levels.minute(0))) {
            beginShift(new Jump(0, 0, later), start.mean());
        }
    }

    private void beginShift(Jump jump, double meanBefore) {
        ZeroChange change =
                new ZeroChange(levels.minute(jump.first()), OptionalInt.empty(), (int) Math.round(jump.size()), true);
        shift = new ZeroState.Shift(change, 0, 0, meanBefore, false).plus(jump.size());
        shiftedSince = jump.first();
    }

    private void move(ZeroState.Shift before, Jump jump) {
        ZeroState.Shift moved = before.plus(jump.size());
        shift = moved;
        boolean isTowardsFirstHeight = Math.abs(moved.total()) < Math.abs(before.total());
        if (Math.abs(moved.total()) < tolerance(moved)
                || (isTowardsFirstHeight && isAtFirstHeight(moved, jump.settled()))) {
            endShift(jump.settled());
        }
    }

    private static double tolerance(ZeroState.Shift shift) {
        return Math.max(BACK_CM, Math.min(MAX_BACK_CM, BACK_SHARE * shift.largest()));
    }

    /**
     * Returns whether the zero comes back at an index without a jump that was found. That happens in a short gap, or in
     * rough water. A large change may also come back gradually.
     */
    private boolean isBack(ZeroState.Shift shifted, int index) {
        double change = levels.residual(index) - levels.residual(index - 1);
        Jump back = new Jump(index, index, -shifted.total());
        boolean isNewHour =
                levels.minute(index) / Stretch.MINUTES_PER_HOUR != levels.minute(index - 1) / Stretch.MINUTES_PER_HOUR;
        boolean mayBeBack = (isNewHour && shifted.mayEndQuietly())
                || (2 * change / back.size() > 1
                        && back.lasts(levels, steadySince, levels.size() - 1, HiddenJumps.LASTING_MINUTES));
        return mayBeBack && isAtFirstHeight(shifted, index);
    }

    /** Returns whether the mean level from an index on, up to the next jump, is as it was before the shift. */
    private boolean isAtFirstHeight(ZeroState.Shift shifted, int index) {
        if (!levels.hasTide() || Math.abs(levels.residual(index) - shifted.meanBefore()) > 2 * tolerance(shifted)) {
            return false;
        }
        int last = jumps.stream()
                        .mapToInt(Jump::first)
                        .filter(next -> next > index)
                        .findFirst()
                        .orElse(levels.size())
                - 1;
        return IntStream.of(HiddenJumps.LASTING_MINUTES)
                .allMatch(span ->
                        Math.abs(levels.medianAfter(index, span, last) - shifted.meanBefore()) < tolerance(shifted));
    }

    /** Ends the present shift, if there is one, just before an index. */
    private void endShift(int index) {
        if (shift != null && index > 0) {
            flagShifted(index, shift.first().endingAt(levels.minute(index) - 1));
        }
        steadySince = shift == null ? steadySince : index;
        shift = null;
    }

    private void flagShifted(int end, ZeroChange change) {
        for (int i = shiftedSince; i < end; i++) {
            levels.flag(i, i, farOff.get(i) ? Outcome.ZERO_FAR_OFF : Outcome.ZERO_CHANGED, change);
        }
    }

    /** Returns whether a jump comes in the first hours of a series, and is followed by a much longer steady time. */
    private boolean endsInstalling(Jump jump) {
        int before = levels.minute(jump.first() - 1) - levels.minute(0);
        int after = levels.minute(levels.size() - 1) - levels.minute(jump.settled());
        return Double.isNaN(start.mean())
                && before < INSTALLING_MINUTES
                && after > Stretch.LUNAR_DAY_MINUTES
                && jumps.stream().noneMatch(other -> other.cancels(jump.size()));
    }

    /** Returns whether a jump takes the levels from a height that cannot be on chart datum to one that can. */
    private boolean repairsDatum(Jump jump) {
        int first = Math.max(steadySince, levels.indexAt(levels.minute(jump.first() - 1) - (double) RANGE_MINUTES));
        IntSummaryStatistics before =
                IntStream.range(first, jump.first()).map(levels::level).summaryStatistics();
        double range = (double) before.getMax() - before.getMin();
        return traits.isOnChartDatum()
                && traits.followsTide()
                && first < jump.first()
                && levels.minute(jump.first() - 1) - levels.minute(first) > Stretch.LUNAR_DAY_MINUTES
                && Math.abs(jump.size()) > RangeCheck.FAR_CM
                && Math.abs(ChartDatumRange.excess(before.getMin(), range)) > IMPLAUSIBLE_CM
                && ChartDatumRange.excess(before.getMin() + jump.size(), range) == 0;
    }
}

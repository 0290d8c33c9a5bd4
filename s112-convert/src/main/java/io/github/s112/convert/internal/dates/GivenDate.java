package io.github.s112.convert.internal.dates;

import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.model.values.StampCalendar;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Dates one log by the date that the user gave. The log may start in that date's month, or in the one before or after,
 * so its stamps are first tried from each of them, and the one that fits best dates it.
 */
public final class GivenDate {
    /** A log of several months is taken to start before the month that was named only by this much. */
    private static final int LEAD_IN = 2 * StampCalendar.DAY;

    private final Settings.LogDate given;
    private final YearMonth month;
    private final int monthStart;
    private final int monthEnd;
    private final List<Trial> trials;
    private @Nullable MonthFollower chosen;

    /** How the stamps fall if the log starts in one month. */
    private final class Trial {
        final YearMonth start;
        final MonthFollower follower;
        final IntSummaryStatistics times = new IntSummaryStatistics();
        long inMonth;
        long undated;
        int fileStart;
        int last;
        int distance = Integer.MAX_VALUE;

        Trial(YearMonth start) {
            this.start = start;
            follower = new MonthFollower(start, given);
        }

        void add(OptionalInt found, boolean startsAFile) {
            if (found.isEmpty()) {
                undated++;
                return;
            }
            last = found.getAsInt();
            fileStart = startsAFile ? last : fileStart;
            times.accept(last);
            inMonth += last >= monthStart && last < monthEnd ? 1 : 0;
            distance = Math.min(
                    distance,
                    Math.abs(Math.floorDiv(last, StampCalendar.DAY) - Math.floorDiv(given.noon(), StampCalendar.DAY)));
        }

        /** A file that starts where the one before started is rather another receiver's, of the same time. */
        boolean goesOnWith(Stamp stamp) {
            OptionalInt onward = MonthFollower.shortStep(last, stamp);
            OptionalInt again = MonthFollower.shortStep(fileStart, stamp);
            return times.getCount() > 0 && onward.isPresent() && (again.isEmpty() || again.equals(onward));
        }
    }

    public GivenDate(Settings.LogDate given) {
        this.given = given;
        month = YearMonth.from(given.day());
        monthStart = startOf(month);
        monthEnd = startOf(month.plusMonths(1));
        trials = Stream.of(month, month.minusMonths(1), month.plusMonths(1))
                .map(Trial::new)
                .toList();
    }

    private static int startOf(YearMonth month) {
        return (int) month.atDay(1).toEpochDay() * StampCalendar.DAY;
    }

    /** Takes each stamp of the log in order, before any is dated. */
    public void survey(int source, Stamp stamp, boolean startsAFile) {
        if (stamp.month() == 0) {
            for (Trial trial : trials) {
                trial.add(trial.follower.next(source, stamp), startsAFile);
            }
        }
    }

    /** Dates each stamp of the log in order, in minutes since 1970; empty if its month has no such day. */
    public OptionalInt date(int source, Stamp stamp) {
        if (stamp.month() != 0) {
            return stamp.nearest(given.noon());
        }
        if (chosen == null) {
            chosen = new MonthFollower(given.wholeMonth() ? startForMonth() : startForDay(), given);
        }
        return chosen.next(source, stamp);
    }

    /** Returns whether a file that starts with a stamp follows on from what has been surveyed. */
    public boolean goesOnWith(Stamp stamp) {
        return trials.stream().anyMatch(trial -> trial.goesOnWith(stamp));
    }

    /** Returns whether a source's stamps have gone back by more than a short step, among those that have been dated. */
    public boolean wentBack() {
        return chosen != null && chosen.wentBack();
    }

    /** The month that was named holds most of a log that runs over the end of one, unless its stamps would then go back. */
    private YearMonth startForMonth() {
        Trial earlier = trials.get(1);
        boolean fits = earlier.times.getMax() < monthEnd || earlier.times.getMin() >= monthStart - LEAD_IN;
        Trial named = trials.get(0);
        boolean better = earlier.inMonth > named.inMonth || (named.follower.wentBack() && !earlier.follower.wentBack());
        return fits && better ? earlier.start : month;
    }

    /** The day that was named is one of the log's, or near them. Of two readings that fit, that which dates more is taken, then the shorter. */
    private YearMonth startForDay() {
        return trials.stream()
                .min(Comparator.comparingInt((Trial trial) -> trial.distance)
                        .thenComparingLong(trial -> trial.undated)
                        .thenComparingInt(trial -> trial.times.getMax() - trial.times.getMin()))
                .orElseThrow()
                .start;
    }

    /** Returns whether a time is far from the date, as when a clock or the message's own month says otherwise. */
    public boolean isFarFrom(int time) {
        return Math.abs(time - given.noon()) > (given.wholeMonth() ? 18 : 31) * StampCalendar.DAY;
    }
}

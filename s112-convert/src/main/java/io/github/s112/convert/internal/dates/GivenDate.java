package io.github.s112.convert.internal.dates;

import io.github.s112.convert.internal.settings.LogDate;
import io.github.s112.model.values.StampCalendar;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Dates one log from the date that the user gave. The log may start in the month of that date, in the month before, or
 * in the month after. All three start months are tried on the stamps, and the one that fits best is used.
 */
public final class GivenDate {
    /** In minutes. A log that runs past the end of the given month may start at most this long before that month. */
    private static final int LEAD_IN = 2 * StampCalendar.DAY;

    private final LogDate given;
    private final YearMonth month;
    private final int monthStart;
    private final int monthEnd;
    private final List<Trial> trials;
    private @Nullable MonthFollower chosen;

    /** The dates that the stamps get if the log starts in one particular month. */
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

        /**
         * Returns whether a new file with this first stamp continues the log. If the stamp also fits the start of the
         * previous file, and gets a different date there, it does not. Such a file more likely covers the same time,
         * from another receiver.
         */
        boolean continuesWith(Stamp stamp) {
            OptionalInt onward = MonthFollower.nearbyTime(last, stamp);
            OptionalInt again = MonthFollower.nearbyTime(fileStart, stamp);
            return times.getCount() > 0 && onward.isPresent() && (again.isEmpty() || again.equals(onward));
        }
    }

    public GivenDate(LogDate given) {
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

    /** Tries a stamp with each start month. Call this for all stamps of the log, in order, before dating any. */
    public void survey(int source, Stamp stamp, boolean startsAFile) {
        if (stamp.month() == 0) {
            for (Trial trial : trials) {
                trial.add(trial.follower.next(source, stamp), startsAFile);
            }
        }
    }

    /**
     * Returns the time of a stamp, in minutes since 1970. It is empty if the month has no such day. Call this for the
     * stamps in the order of the log.
     */
    public OptionalInt date(int source, Stamp stamp) {
        if (stamp.month() != 0) {
            return stamp.nearest(given.noon());
        }
        if (chosen == null) {
            chosen = new MonthFollower(given.wholeMonth() ? startForMonth() : startForDay(), given);
        }
        return chosen.next(source, stamp);
    }

    /** Returns whether a file that starts with this stamp continues the stamps surveyed so far. */
    public boolean continuesWith(Stamp stamp) {
        return trials.stream().anyMatch(trial -> trial.continuesWith(stamp));
    }

    /** Returns whether the stamps of any source have gone back by more than two days, among those dated so far. */
    public boolean wentBack() {
        return chosen != null && chosen.wentBack();
    }

    /**
     * Chooses the start month when the user gave only a month. The log starts in the month before if that puts more
     * reports in the given month, or if only that choice keeps the stamps from going back. In both cases the log must
     * also end within the given month, or start at most {@link #LEAD_IN} minutes before it.
     */
    private YearMonth startForMonth() {
        Trial earlier = trials.get(1);
        boolean fits = earlier.times.getMax() < monthEnd || earlier.times.getMin() >= monthStart - LEAD_IN;
        Trial named = trials.get(0);
        boolean better = earlier.inMonth > named.inMonth || (named.follower.wentBack() && !earlier.follower.wentBack());
        return fits && better ? earlier.start : month;
    }

    /**
     * Chooses the start month when the user gave a day. The best choice has a report nearest to that day. If two are
     * equally near, the one that dates more reports wins, and then the one that makes the log shorter.
     */
    private YearMonth startForDay() {
        return trials.stream()
                .min(Comparator.comparingInt((Trial trial) -> trial.distance)
                        .thenComparingLong(trial -> trial.undated)
                        .thenComparingInt(trial -> trial.times.getMax() - trial.times.getMin()))
                .orElseThrow()
                .start;
    }

    /**
     * Returns whether a time is far from the given date. This happens when a clock, or the month in a message,
     * disagrees with that date.
     */
    public boolean isFarFrom(int time) {
        return Math.abs(time - given.noon()) > (given.wholeMonth() ? 18 : 31) * StampCalendar.DAY;
    }
}

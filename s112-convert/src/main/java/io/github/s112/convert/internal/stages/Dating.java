package io.github.s112.convert.internal.stages;

import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.spill.ReportQueue;
import io.github.s112.model.Attribute;
import io.github.s112.model.TimeStamp;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportConsumer;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.StampCalendar;
import java.io.IOException;
import java.time.Instant;
import java.time.Month;
import java.util.Arrays;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Gives reports their month and year. Those that come before a file's first clock wait for it, or for the file's end. */
final class Dating implements Stage {
    private static final int DAY = StampCalendar.DAY;
    /** A doubtful clock is believed for a report stamped up to this many minutes before it, or a third as many after. */
    private static final int BORNE_OUT = 180;

    private final Settings.@Nullable LogDate given;
    private final StageContext context;
    private final ReportConsumer next;
    private final ReportQueue waiting = new ReportQueue();
    private @Nullable Instant fileClock;
    private @Nullable Instant firstDoubtful;
    /** For each day of the month, the latest such day up to {@link #tableDay}. Most reports of a day share it. */
    private final int[] latestDays = new int[32];

    private int tableDay = Integer.MIN_VALUE;

    Dating(StageContext context, ReportConsumer next) {
        this.context = context;
        this.next = next;
        given = context.settings().date;
    }

    static boolean isStale(Report report) {
        Instant clock = report.reception().clock();
        return clock != null
                && report.values().has(Attribute.OBSERVATION_TIME)
                && clock.getEpochSecond() - report.values().get(Attribute.OBSERVATION_TIME) * 60L > DAY * 60;
    }

    private static int minutes(Instant time) {
        return (int) (time.getEpochSecond() / 60);
    }

    private static int month(Report report) {
        Month month = report.details().month();
        return month == null ? 0 : month.getValue();
    }

    @Override
    public void accept(Report report) throws IOException {
        Instant clock = report.reception().clock();
        if (clock != null) {
            firstClock(clock);
        }
        if (fileClock != null
                || context.isAtOnce()
                || (waiting.isEmpty()
                        && (report.kind() == Report.Kind.FEATURE
                                || report.values().has(Attribute.OBSERVATION_TIME)))) {
            date(report);
            return;
        }
        firstDoubtful = firstDoubtful == null ? report.reception().doubtfulClock() : firstDoubtful;
        waiting.add(report);
    }

    @Override
    public void firstClock(Instant time) throws IOException {
        if (fileClock == null) {
            fileClock = time;
            waiting.drain(this::date);
        }
    }

    @Override
    public void endFile() throws IOException {
        waiting.drain(this::date);
        fileClock = null;
        firstDoubtful = null;
    }

    private void date(Report found) throws IOException {
        Report report = found.reception().clock() == null && found.kind() != Report.Kind.FEATURE
                ? found.with(found.reception().withClock(fileClock))
                : found;
        AttributeValues values = report.values();
        Instant clock = report.reception().clock();
        if (report.isObservation() && values.hasTimeStamp() && !values.has(Attribute.OBSERVATION_TIME)) {
            int day = values.get(Attribute.UTC_DAY);
            int minute = values.get(Attribute.UTC_HOUR) * 60 + values.get(Attribute.UTC_MINUTE);
            if (clock != null && month(report) == 0) {
                values.put(Attribute.OBSERVATION_TIME, latest(day, minute, minutes(clock) + DAY));
            } else {
                dateSlowly(report, day, minute).ifPresent(time -> values.put(Attribute.OBSERVATION_TIME, time));
            }
        }
        TimeStamp forecast = report.details().forecastStamp();
        if (forecast != null && values.has(Attribute.OBSERVATION_TIME)) {
            StampCalendar.nearest(
                            0,
                            forecast.day(),
                            forecast.hour() * 60 + forecast.minute(),
                            values.get(Attribute.OBSERVATION_TIME))
                    .ifPresent(time -> values.put(Attribute.FORECAST_TIME, time));
        } else if (forecast != null) {
            context.tally().leftOut("forecastTime: the report has no date");
        }
        next.accept(report);
    }

    /** Returns the latest such day and minute that is not after a limit. Times are in minutes since 1970. */
    private int latest(int day, int minute, int limit) {
        if (limit / DAY != tableDay) {
            tableDay = limit / DAY;
            Arrays.fill(latestDays, 0);
        }
        if (latestDays[day] == 0) {
            latestDays[day] = StampCalendar.latest(0, day, 0, tableDay * DAY).orElseThrow();
        }
        int time = latestDays[day] + minute;
        return time <= limit
                ? time
                : StampCalendar.latest(0, day, minute, limit).orElseThrow();
    }

    private OptionalInt dateSlowly(Report report, int day, int minute) {
        OptionalInt time;
        Instant clock = report.reception().clock();
        if (clock != null) {
            time = StampCalendar.latest(month(report), day, minute, minutes(clock) + DAY);
        } else if (given != null && given.wholeMonth() && month(report) == 0) {
            time = day <= given.day().lengthOfMonth()
                    ? OptionalInt.of((int) given.day().withDayOfMonth(day).toEpochDay() * DAY + minute)
                    : OptionalInt.empty();
        } else if (given != null) {
            time = StampCalendar.nearest(
                    month(report), day, minute, (int) given.day().toEpochDay() * DAY + DAY / 2);
        } else {
            return byDoubtfulClock(report, day, minute);
        }
        if (time.isEmpty()) {
            context.tally().leftOut("observationTime: the month has no such day");
        }
        return time;
    }

    private OptionalInt byDoubtfulClock(Report report, int day, int minute) {
        Instant own = report.reception().doubtfulClock();
        Instant clock = own != null ? own : firstDoubtful;
        if (clock == null) {
            return OptionalInt.empty();
        }
        OptionalInt time = StampCalendar.latest(month(report), day, minute, minutes(clock) + BORNE_OUT / 3).stream()
                .filter(found -> found >= minutes(clock) - BORNE_OUT)
                .findFirst();
        if (time.isPresent()) {
            context.tally()
                    .warn(
                            report.file()
                                    + " has only an unconfirmed clock: one base station, a damaged tag block or a replay. It dated the reports whose own day and hour agree with it. To overrule it, give --date.");
        }
        return time;
    }

    @Override
    public void close() throws IOException {
        waiting.close();
    }
}

package io.github.s112.convert.internal.dates;

import io.github.s112.convert.internal.settings.LogDate;
import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.convert.internal.spill.ReportQueue;
import io.github.s112.convert.internal.stages.Stage;
import io.github.s112.convert.internal.stages.StageContext;
import io.github.s112.model.Attribute;
import io.github.s112.model.TimeStamp;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportConsumer;
import io.github.s112.model.text.Counts;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.StampCalendar;
import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.IntSummaryStatistics;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Dates the reports that have no clock, using the date that the user gave with {@code --date}. It also dates each
 * forecast from the time of its report.
 *
 * <p>The month in which a log starts is known only at the end of the log, which may be in another file. So once a
 * report needs {@code --date}, that report and all later ones wait until the end of the run. They do not wait if the
 * run must pass on reports at once.
 */
public final class DatingByOption implements Stage {
    private final StageContext context;
    private final ReportConsumer next;
    private final @Nullable LogDate given;
    private final ReportQueue waiting = new ReportQueue();
    /**
     * The logs, by the sequence number of their first report. A file that continues the previous file belongs to the
     * same log.
     */
    private final NavigableMap<Long, Log> logs = new TreeMap<>();

    private boolean newFile = true;

    private static final class Log {
        final GivenDate date;
        final String firstFile;
        final IntSummaryStatistics times = new IntSummaryStatistics();
        int files;
        boolean wentBack;

        Log(GivenDate date, String firstFile) {
            this.date = date;
            this.firstFile = firstFile;
        }
    }

    public DatingByOption(StageContext context, ReportConsumer next) {
        this.context = context;
        this.next = next;
        given = context.settings().get(ReadingOptions.DATE).orElse(null);
    }

    /** Returns the stamp of a report that is to be dated here, or null. */
    private @Nullable Stamp stampToDate(Report report) {
        return given != null && Dating.needsDate(report) && report.reception().clock() == null
                ? Stamp.of(report)
                : null;
    }

    @Override
    public void accept(Report report) throws IOException {
        boolean isDatedHere = survey(report);
        if (context.passesOnAtOnce() || (!isDatedHere && waiting.isEmpty())) {
            date(report);
        } else {
            waiting.add(report);
        }
    }

    /**
     * Takes the reports of a file that has no clock, all at once, and returns whether it did. They have already waited
     * for a clock, and this saves writing them to disk a second time.
     */
    boolean takeOver(ReportQueue reports) throws IOException {
        if (!waiting.isEmpty() || reports.isEmpty() || stampToDate(reports.first()) == null) {
            return false;
        }
        context.used(ReadingOptions.DATE);
        waiting.takeOver(reports, this::survey);
        return true;
    }

    /** Tries the stamp of a report, and returns whether the report is to be dated here. */
    private boolean survey(Report report) {
        Stamp stamp = stampToDate(report);
        if (stamp == null) {
            return false;
        }
        if (logs.isEmpty() || (newFile && !logs.lastEntry().getValue().date.continuesWith(stamp))) {
            logs.put(report.sequence(), new Log(new GivenDate(Objects.requireNonNull(given)), report.file()));
        }
        Log log = logs.lastEntry().getValue();
        log.date.survey(report.values().get(Attribute.SOURCE_ID), stamp, newFile);
        log.files += newFile ? 1 : 0;
        newFile = false;
        return true;
    }

    private void date(Report report) throws IOException {
        Stamp stamp = stampToDate(report);
        if (stamp != null) {
            date(report, stamp, logs.floorEntry(report.sequence()).getValue());
        }
        dateForecast(report);
        next.accept(report);
    }

    private void date(Report report, Stamp stamp, Log log) {
        int source = report.values().get(Attribute.SOURCE_ID);
        OptionalInt found = log.date.date(source, stamp);
        if (found.isEmpty()) {
            context.tally().leftOut("observationTime: the month has no such day");
            context.tally()
                    .warn(
                            WarningKind.TIME,
                            Message.of(log.firstFile + " has reports of a day that their month lacks, so ")
                                    .then(Objects.requireNonNull(given).asOption())
                                    .then(" may name the wrong month. Those have no date."));
            return;
        }
        int time = found.getAsInt();
        report.values().put(Attribute.OBSERVATION_TIME, time);
        if (stamp.month() != 0) {
            if (log.date.isFarFrom(time)) {
                context.tally()
                        .warn(
                                WarningKind.TIME,
                                Message.of(report.file() + ": messages give their own month, which disagrees with ")
                                        .then(Objects.requireNonNull(given).asOption())
                                        .then(". They were dated in " + YearMonth.from(StampCalendar.date(time))
                                                + ", the nearest such month. Check the date."));
            }
            return;
        }
        log.times.accept(time);
        if (!log.wentBack && log.date.wentBack()) {
            log.wentBack = true;
            context.tally()
                    .warn(
                            WarningKind.TIME,
                            Message.of(
                                            report.file() + ":" + report.line() + ": the stamps of MMSI "
                                                    + ValueText.padded(source, 9)
                                                    + " go back by over two days, and were taken to mean "
                                                    + StampCalendar.date(time)
                                                    + ". If the log has a gap over the end of a month, convert its parts apart, each with its own ")
                                    .then(ReadingOptions.DATE)
                                    .then("."));
        }
    }

    private void dateForecast(Report report) {
        AttributeValues values = report.values();
        TimeStamp forecast = report.details().forecastStamp();
        if (forecast != null && values.has(Attribute.OBSERVATION_TIME)) {
            new Stamp(0, forecast.day(), forecast.hour() * 60 + forecast.minute())
                    .nearest(values.get(Attribute.OBSERVATION_TIME))
                    .ifPresent(time -> values.put(Attribute.FORECAST_TIME, time));
        } else if (forecast != null) {
            context.tally().leftOut("forecastTime: the report has no date");
        }
    }

    @Override
    public void endFile() {
        newFile = !context.passesOnAtOnce();
    }

    @Override
    public void endRun() throws IOException {
        waiting.drain(this::date);
        for (Log log : logs.values()) {
            if (log.times.getCount() > 0) {
                tellAssumedDates(log);
            }
        }
    }

    /** Tells the user which dates were assumed for a log, unless they are all in the month of {@code --date}. */
    private void tellAssumedDates(Log log) {
        LocalDate first = StampCalendar.date(log.times.getMin());
        LocalDate last = StampCalendar.date(log.times.getMax());
        YearMonth named = YearMonth.from(Objects.requireNonNull(given).day());
        if (!YearMonth.from(first).equals(named) || !YearMonth.from(last).equals(named)) {
            context.tally()
                    .assumed(Message.of("Assumed from ")
                            .then(ReadingOptions.DATE)
                            .then(" and the order of its reports that " + log.firstFile
                                    + (log.files > 1
                                            ? ", with the " + Counts.count(log.files - 1, "file") + " after it,"
                                            : "")
                                    + " runs from " + first + " to " + last + "."));
        }
    }

    @Override
    public void close() throws IOException {
        waiting.close();
    }
}

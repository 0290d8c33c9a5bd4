package io.github.s112.convert.internal.dates;

import io.github.s112.convert.internal.settings.LogDate;
import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.convert.internal.stages.Stage;
import io.github.s112.convert.internal.stages.StageContext;
import io.github.s112.convert.internal.summary.NotedStations;
import io.github.s112.convert.internal.summary.SummaryWarnings;
import io.github.s112.convert.internal.summary.Timeliness;
import io.github.s112.model.Attribute;
import io.github.s112.model.Profile;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportConsumer;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.text.Counts;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.StampCalendar;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Warns of stations whose time stamps are far from the log's clock, and of reports that have no date. */
public final class StampChecks implements Stage {
    private static final int HOUR = 60;

    /** In minutes. A station on summer time is one hour ahead, minus the time that its report takes to arrive. */
    private static final int NEARLY_AN_HOUR = 50;

    private static final int FAR_BEHIND = StampCalendar.DAY;
    private static final int FAR_AHEAD = 12 * HOUR;
    private static final int ENOUGH_REPORTS = 3;

    private static final Message EXAMPLE_DAY = new LogDate(LocalDate.of(2015, 7, 20), false).asOption();
    private static final Message NO_DATES = Message.of(
                    "Some reports have no date, as a message gives only day, hour and minute and the input has no clock. Say when it was recorded, as in ")
            .then(EXAMPLE_DAY)
            .then(" or ")
            .then(LogDate.of(YearMonth.of(2015, 7)).asOption())
            .then(".");

    private final StageContext context;
    private final ReportConsumer next;
    private final boolean isDraft;
    private final boolean hasDateOption;
    private final NotedStations stations = new NotedStations();

    /**
     * For each station, the minutes by which its stamps were behind the clock. Only large differences are counted. A
     * negative value means that the stamp was ahead.
     */
    private final Map<StationIndex.Entry, LongSummaryStatistics> offsets = new LinkedHashMap<>();

    private record Fault(String source, String offset) {}

    public StampChecks(StageContext context, ReportConsumer next) {
        this.context = context;
        this.next = next;
        isDraft = context.settings().profile() == Profile.DRAFT;
        hasDateOption = context.settings().has(ReadingOptions.DATE);
    }

    /** Returns the whole minutes from a report's stamp to its receive time; 0 if either is not known. */
    private static long minutesBehind(Report report) {
        Instant clock = report.reception().clock();
        return clock == null || !report.values().has(Attribute.OBSERVATION_TIME)
                ? 0
                : Math.floorDiv(clock.getEpochSecond(), 60) - report.values().get(Attribute.OBSERVATION_TIME);
    }

    /** Returns whether a report claims a time that is nearly an hour or more after it was received. */
    public static boolean isStampedAhead(Report report) {
        return minutesBehind(report) < -NEARLY_AN_HOUR;
    }

    private static boolean isPastTimeout(Report report) {
        return report.values().has(Attribute.DATA_TIMEOUT)
                && minutesBehind(report) > report.values().get(Attribute.DATA_TIMEOUT);
    }

    public static Timeliness timeliness(Report report) {
        long behind = minutesBehind(report);
        return behind > FAR_BEHIND || isPastTimeout(report)
                ? Timeliness.STALE
                : behind < -HOUR ? Timeliness.AHEAD : Timeliness.IN_TIME;
    }

    @Override
    public void accept(Report report) throws IOException {
        AttributeValues values = report.values();
        long behind = minutesBehind(report);
        StationIndex.Entry station = behind > HOUR || behind < -NEARLY_AN_HOUR ? stations.of(values) : null;
        if (station != null) {
            offsets.computeIfAbsent(station, unused -> new LongSummaryStatistics())
                    .accept(behind);
        }
        if (isPastTimeout(report)) {
            context.tally()
                    .warn(
                            WarningKind.TIME,
                            values,
                            "report",
                            "stale: received after the site's own timeout of "
                                    + Counts.count(values.get(Attribute.DATA_TIMEOUT), "minute")
                                    + ". Each holds for its own time, not for the time at which it came.");
        }
        // A dataset in the draft profile has no dates. If the output is in that profile too, no date is lost, so do not
        // ask for one.
        boolean losesNothing = report.kind() == Report.Kind.FEATURE && isDraft;
        if (!values.has(Attribute.OBSERVATION_TIME)
                && !hasDateOption
                && report.reception().clock() == null
                && !losesNothing) {
            Message unread = context.unreadTimes.get(report.file());
            context.tally()
                    .warn(
                            WarningKind.TIME,
                            unread != null
                                    ? Message.of(report.file() + ": some reports have no date: ")
                                            .then(unread)
                                            .then(". You can say when the log was recorded, as in ")
                                            .then(EXAMPLE_DAY)
                                            .then(".")
                                    : NO_DATES);
        }
        next.accept(report);
    }

    @Override
    public void sumUp(SummaryWarnings warnings) {
        // One transmitter may relay dozens of gauges and stamp them all with the same wrong clock. Report that as one
        // fault.
        Map<Fault, List<StationIndex.Entry>> faults = new LinkedHashMap<>();
        offsets.forEach((station, behind) -> {
            if (behind.getCount() >= ENOUGH_REPORTS || behind.getMax() > FAR_BEHIND || behind.getMin() < -FAR_AHEAD) {
                String least = offset(behind.getMin());
                String most = offset(behind.getMax());
                faults.computeIfAbsent(
                                new Fault(
                                        station.identity().sourceId(),
                                        least.equals(most) ? least : "from " + least + " to " + most),
                                unused -> new ArrayList<>())
                        .add(station);
            }
        });
        faults.forEach((fault, named) -> warnings.put(named.get(0), WarningKind.TIME, warning(fault, named)));
    }

    private String warning(Fault fault, List<StationIndex.Entry> named) {
        long reports = named.stream()
                .mapToLong(
                        station -> Objects.requireNonNull(offsets.get(station)).getCount())
                .sum();
        String source = "MMSI " + fault.source();
        String words = ": " + Counts.count(reports, "report") + " stamped " + fault.offset()
                + " the log's clock. Written as stamped, so a level may stand at the wrong time; have the station's clock, or the log's, checked.";
        return named.size() == 1
                ? named.get(0) + words
                : Counts.count(named.size(), "station") + " of " + source + words + " They are "
                        + named.stream()
                                .map(station -> station.toString()
                                        .replace(", " + source, "")
                                        .replace(source + " ", ""))
                                .collect(Collectors.joining("; "))
                        + ".";
    }

    private static String offset(long behind) {
        long minutes = Math.abs(behind);
        String length = minutes > StampCalendar.DAY
                ? minutes / StampCalendar.DAY + " d " + minutes % StampCalendar.DAY / HOUR + " h"
                : minutes / HOUR + " h " + minutes % HOUR + " min";
        return length + (behind > 0 ? " behind" : " ahead of");
    }
}

package io.github.s112.convert.internal.production;

import io.github.s112.convert.internal.readings.Reading;
import io.github.s112.convert.internal.settings.Filter;
import io.github.s112.convert.internal.spill.DaySpool;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.model.Attribute;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportConsumer;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.StampCalendar;
import java.io.IOException;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Takes the dated reports of one file, and sorts those that an archive stores into their days. */
final class FileReadings implements ReportConsumer {
    final DaySpool.Batch batch;
    long observations;
    long undated;

    private final String name;
    private final Filter filter;
    private final Tally tally;

    /** An aid sends the same report every few minutes. It is stored once for each day. */
    private final Set<AttributeValues> aidsOfTheDay = new HashSet<>();

    /** In a file with no clock, an aid takes the day of the observation that comes next. */
    private final Map<AttributeValues, Report> aidsWithNoDay = new LinkedHashMap<>();

    private int dayOfAids;

    FileReadings(String name, DaySpool.Batch batch, Filter filter, Tally tally) {
        this.name = name;
        this.batch = batch;
        this.filter = filter;
        this.tally = tally;
    }

    @Override
    public void accept(Report report) throws IOException {
        AttributeValues values = report.values();
        Instant clock = report.reception().clock();
        if (values.has(Attribute.SOURCE_ID) && !filter.acceptsSource(values.get(Attribute.SOURCE_ID))) {
            return;
        }
        if (report.isObservation()) {
            addObservation(report);
        } else if (clock != null) {
            add(StampCalendar.day((int) Math.floorDiv(clock.getEpochSecond(), 60)), report);
        } else {
            aidsWithNoDay.putIfAbsent(values, report);
        }
    }

    private void addObservation(Report report) throws IOException {
        AttributeValues values = report.values();
        if (!values.has(Attribute.OBSERVATION_TIME)) {
            undated++;
            tally.reject(
                    Reason.NO_DATE,
                    report.file(),
                    report.line(),
                    values.hasTimeStamp() ? "it gives only a day of the month and a time" : "it gives no time");
        } else if (values.has(Attribute.SOURCE_ID) && values.get(Attribute.SOURCE_ID) == 0) {
            tally.reject(Reason.BAD_MMSI, report.file(), report.line(), "the MMSI 000000000 stands for no station");
        } else if (filter.acceptsReading(values)) {
            int day = StampCalendar.day(values.minute());
            for (Report aid : aidsWithNoDay.values()) {
                add(day, aid);
            }
            aidsWithNoDay.clear();
            add(day, report);
            observations++;
        }
    }

    private void add(int day, Report report) throws IOException {
        if (report.kind() == Report.Kind.AID && day != dayOfAids) {
            aidsOfTheDay.clear();
            dayOfAids = day;
        }
        if (report.kind() != Report.Kind.AID || aidsOfTheDay.add(report.values())) {
            batch.add(day, Reading.storedPartOf(report, name));
        }
    }
}

package io.github.s112.convert.internal.complete;

import io.github.s112.convert.internal.Settings;
import io.github.s112.convert.internal.summary.SummaryText;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.model.Attribute;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.Station;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.stations.StationList;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Domain;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** Takes what readers find, and passes on features: dated, placed, on chart datum where they can be, and each once. */
public final class Pipeline implements ReportSink, Closeable {
    private static final int LOWEST_LEVEL =
            Domain.of(Attribute.WATER_LEVEL_INC_TIDE).min();
    private final Settings settings;
    private final StationList stations;
    private final Features features;
    private final Dating dating;
    private final SiteJoin sites;
    private final StationRule stationRule;
    private final ChartDatumRule datumRule;
    private final Duplicates duplicates;
    private final long written;
    private final long kept;
    private Tally tally;
    private long sequence;

    /** Takes finished features. */
    @FunctionalInterface
    public interface Features {
        void accept(MetHydroDataAISMessage feature) throws IOException;
    }

    /** The next step for a report. */
    @FunctionalInterface
    interface Step {
        void accept(Report report) throws IOException;
    }

    public Pipeline(Settings settings, Tally tally, Features features) throws IOException {
        this.settings = settings;
        this.tally = tally;
        this.features = features;
        stations = settings.stations(tally::warn);
        stationRule = new StationRule(stations);
        datumRule = new ChartDatumRule(settings.chartDatum);
        sites = new SiteJoin(stationRule, this::complete);
        dating = new Dating(settings.date, this, sites::add);
        written = AttributeValues.mask(settings.profile);
        kept = written | AttributeValues.bit(Attribute.OBSERVATION_TIME);
        duplicates = new Duplicates(written);
    }

    public StationList stations() {
        return stations;
    }

    /** Counts in another tally from now on. */
    public void countIn(Tally other) {
        tally = other;
    }

    @Override
    public void report(Report report) throws IOException {
        report.sequence(++sequence);
        dating.add(report);
    }

    private void complete(Report report) throws IOException {
        AttributeValues values = report.values();
        if (report.kind() == Report.Kind.AID) {
            stationRule.noteAid(values);
            return;
        }
        List<Station> rows = stationRule.apply(report);
        if (!settings.filter.acceptsSource(values)) {
            tally.filteredOut();
            return;
        }
        if (!values.has(Attribute.SOURCE_ID) || !values.hasPosition() || !values.hasTimeStamp()) {
            rejectIncomplete(report);
            return;
        }
        boolean sentLowest = values.get(Attribute.WATER_LEVEL_INC_TIDE) == LOWEST_LEVEL;
        ChartDatumRule.Outcome outcome = datumRule.apply(report, rows);
        if (!settings.filter.accepts(values, written)) {
            tally.filteredOut();
            return;
        }
        values.fillConstants();
        if (!settings.keepDuplicates && !duplicates.add(values)) {
            tally.duplicate();
            return;
        }
        if (sentLowest) {
            warn(
                    "MMSI " + values.text(Attribute.SOURCE_ID)
                            + " reports a level of exactly -10.00 m, which some stations send for a missing sensor. It was written as sent; check it before use.");
        }
        if (outcome.assumption() != null) {
            tally.assumed(outcome.assumption());
        }
        if (outcome.cause() != null) {
            tally.notOnChartDatum(
                    values,
                    outcome.cause(),
                    place -> outcome.lacksOffset() ? StationRule.offsetRow(report, place) : "");
        }
        tally.feature(values, Dating.isStale(report));
        if (!values.has(Attribute.OBSERVATION_TIME)
                && settings.date == null
                && report.clock() == Report.NO_CLOCK
                && written == kept) {
            warn(
                    "Some reports have no date, as a message gives only day, hour and minute and the input has no clock. Say when it was recorded with --date, such as --date 2015-07-20 or --date 2015-07.");
        }
        values.retain(kept);
        features.accept(values.toFeature());
    }

    private void rejectIncomplete(Report report) throws IOException {
        AttributeValues values = report.values();
        if (!values.has(Attribute.SOURCE_ID)) {
            reject(Reason.BAD_MMSI, report.file(), report.line(), "it has no MMSI");
            return;
        }
        String mmsi = values.text(Attribute.SOURCE_ID);
        if (!values.hasTimeStamp() && (values.hasPosition() || report.kind() == Report.Kind.SITE_OBSERVATION)) {
            reject(Reason.NO_TIME, report.file(), report.line(), "MMSI " + mmsi + " gives no day, hour and minute");
        } else if (report.kind() == Report.Kind.SITE_OBSERVATION) {
            String site = values.text(Attribute.SITE_ID);
            reject(
                    Reason.UNLOCATED_SITE,
                    report.file(),
                    report.line(),
                    "site " + site + " of MMSI " + mmsi + " needs the row " + mmsi + "," + site
                            + ",NAME,LATITUDE,LONGITUDE,, under " + SummaryText.STATION_HEADER);
        } else {
            reject(Reason.NO_POSITION, report.file(), report.line(), "MMSI " + mmsi + " gives no position");
        }
    }

    public void endFile() throws IOException {
        dating.endFile();
    }

    /** Ends the run: what still waits for a location is rejected. */
    public void finish() throws IOException {
        endFile();
        sites.release(Long.MAX_VALUE);
        stationRule.warnOfUnusedRows(tally::warn);
    }

    /** Has each site's observations passed on as soon as they can be, at the cost of their order and of later names. */
    public void withoutDelay() {
        sites.withoutDelay();
    }

    /** Starts a period of a live feed, and returns the place in the run of the last report before it. */
    public long startPeriod(long seconds) {
        duplicates.advanceTo(seconds);
        return sequence;
    }

    /** Ends a period. Observations that lack a location wait on, unless they came at or before a place in the run. */
    public void endPeriod(long givenUpThrough) throws IOException {
        endFile();
        sites.release(givenUpThrough);
        sites.forgetOld();
    }

    @Override
    public void reject(Reason reason, String file, long line, String detail) throws IOException {
        tally.reject(reason, file, line, detail);
    }

    @Override
    public void skip(String kind, long count) {
        tally.skip(kind, count);
    }

    @Override
    public void leftOut(String kind) {
        tally.leftOut(kind);
    }

    @Override
    public void warn(String message) {
        tally.warn(message);
    }

    @Override
    public void firstClock(long seconds) throws IOException {
        dating.firstClock(seconds);
    }

    @Override
    public void close() throws IOException {
        try (sites) {
            dating.close();
        }
    }
}

package io.github.s112.convert.internal.pipeline;

import io.github.s112.convert.internal.settings.Filter;
import io.github.s112.convert.internal.stages.Stage;
import io.github.s112.convert.internal.stages.StageContext;
import io.github.s112.model.Attribute;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportConsumer;
import io.github.s112.model.stations.ListedRow;
import io.github.s112.model.stations.StationIdentity;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.AttributeSet;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;

/**
 * Passes on the reports that the user's filter accepts. Rejects a report that has no source, position or time stamp,
 * because a feature needs all three.
 */
final class RequireAndFilter implements Stage {
    private final StageContext context;
    private final ReportConsumer next;
    private final Filter filter;
    private final AttributeSet written;

    RequireAndFilter(StageContext context, ReportConsumer next) {
        this.context = context;
        this.next = next;
        filter = context.settings().filter();
        written = context.written();
    }

    @Override
    public void accept(Report report) throws IOException {
        AttributeValues values = report.values();
        if (!filter.acceptsSource(values.get(Attribute.SOURCE_ID))) {
            context.tally().filteredOut();
        } else if (!values.has(Attribute.SOURCE_ID) || !values.hasPosition() || !values.hasTimeStamp()) {
            if (!context.isPartOfArchive || filter.span().holds(values.minute())) {
                rejectIncomplete(report);
            }
        } else if (!filter.accepts(values, written)) {
            context.tally().filteredOut();
            if (filter.acceptsAtAnyTime(values, written)) {
                context.outsideTimeSpan.accept(report);
            }
        } else {
            values.fillConstants();
            next.accept(report);
        }
    }

    private void rejectIncomplete(Report report) throws IOException {
        AttributeValues values = report.values();
        if (!values.has(Attribute.SOURCE_ID)) {
            String name = values.name();
            reject(
                    Reason.BAD_MMSI,
                    report,
                    "it has no MMSI"
                            + (context.isPartOfArchive && name != null
                                    ? ", and the station list has no one station with the name "
                                            + ValueText.quoted(name)
                                    : ""));
            return;
        }
        String mmsi = values.text(Attribute.SOURCE_ID);
        if (!values.hasPosition()) {
            context.tally().unplaced(StationIdentity.of(values));
        }
        if (!values.hasTimeStamp() && (values.hasPosition() || report.kind() == Report.Kind.SITE_OBSERVATION)) {
            reject(Reason.NO_TIME, report, "MMSI " + mmsi + " gives no day, hour and minute");
        } else if (report.kind() == Report.Kind.SITE_OBSERVATION) {
            String site = values.text(Attribute.SITE_ID);
            reject(
                    Reason.UNLOCATED_SITE,
                    report,
                    "site " + site + " of MMSI " + mmsi + " needs the row " + mmsi + "," + site
                            + ",NAME,LATITUDE,LONGITUDE,, under " + ListedRow.HEADER);
        } else {
            reject(Reason.NO_POSITION, report, "MMSI " + mmsi + " gives no position");
        }
    }

    private void reject(Reason reason, Report report, String detail) throws IOException {
        context.tally().reject(reason, report.file(), report.line(), detail);
    }
}

package io.github.s112.convert.internal.stages;

import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.model.Attribute;
import io.github.s112.model.Profile;
import io.github.s112.model.reports.LevelNote;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportConsumer;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;

/** Counts each feature that is written, with what became of its level and its date. */
final class Counting implements Stage {
    private final StageContext context;
    private final ReportConsumer next;

    Counting(StageContext context, ReportConsumer next) {
        this.context = context;
        this.next = next;
    }

    @Override
    public void accept(Report report) throws IOException {
        Tally tally = context.tally();
        AttributeValues values = report.values();
        LevelNote note = report.levelNote();
        if (note.warning() != null) {
            tally.warn(note.warning());
        }
        if (note.assumption() != null) {
            tally.assumed(note.assumption());
        }
        if (note.cause() != null) {
            tally.notOnChartDatum(
                    values, note.cause(), place -> note.lacksOffset() ? StationRule.offsetRow(report, place) : "");
        }
        tally.feature(values, Dating.isStale(report));
        if (!values.has(Attribute.OBSERVATION_TIME)
                && context.settings().date == null
                && report.reception().clock() == null
                && context.settings().profile == Profile.EXTENDED) {
            tally.warn(
                    "Some reports have no date, as a message gives only day, hour and minute and the input has no clock. Say when it was recorded with --date, such as --date 2015-07-20 or --date 2015-07.");
        }
        next.accept(report);
    }
}

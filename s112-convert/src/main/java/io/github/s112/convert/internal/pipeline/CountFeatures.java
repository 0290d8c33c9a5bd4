package io.github.s112.convert.internal.pipeline;

import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.convert.internal.dates.StampChecks;
import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.convert.internal.stages.Stage;
import io.github.s112.convert.internal.stages.StageContext;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.model.Attribute;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.LevelNote;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportConsumer;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;

/** Counts each feature that is written, and records in the tally what happened to its level. */
final class CountFeatures implements Stage {
    private static final int LOWEST_LEVEL =
            Attribute.WATER_LEVEL_INC_TIDE.domain().min();

    /** In centimetres. The sea is rarely below chart datum, and never this far below it. */
    private static final int TOO_LOW = -500;

    private static final Message TOO_LOW_WARNING = Message.of(
                    "over 5 m below chart datum. Written as they are, but the datum, the offset or the sender's encoding is likely wrong; a row of ")
            .then(ReadingOptions.STATIONS)
            .then(" with the datum unknown keeps them off chart datum.");

    private final StageContext context;
    private final ReportConsumer next;

    CountFeatures(StageContext context, ReportConsumer next) {
        this.context = context;
        this.next = next;
        if (context.settings().environmentalVersion() == EnvironmentalVersion.TOLERANT) {
            // This is the default, so naming it deserves no warning.
            context.used(ReadingOptions.ENVIRONMENTAL_VERSION);
        }
    }

    @Override
    public void accept(Report report) throws IOException {
        Tally tally = context.tally();
        AttributeValues values = report.values();
        LevelNote note = report.levelNote();
        if (note.warning() != null) {
            tally.warn(WarningKind.LEVEL, values, "level", note.warning());
        }
        if (note.change() != null) {
            tally.changed(values, note.change());
        }
        if (note.assumption() != null) {
            tally.assumed(note.assumption());
        }
        if (note.cause() != null) {
            tally.notOnChartDatum(values, note.cause(), note.lacksOffset());
        }
        int level = values.get(Attribute.WATER_LEVEL_INC_TIDE);
        if (level == LOWEST_LEVEL) {
            tally.warn(
                    WarningKind.LEVEL,
                    values,
                    "level",
                    "of exactly -10.00 m, which some stations send for a missing sensor. Written as sent; check before use.");
        } else if (level < TOO_LOW) {
            tally.warn(
                    WarningKind.LEVEL,
                    values,
                    "level",
                    TOO_LOW_WARNING,
                    "The first is " + values.text(Attribute.WATER_LEVEL_INC_TIDE) + " m.");
        }
        if (values.get(Attribute.LATITUDE) == 0 && values.get(Attribute.LONGITUDE) == 0) {
            tally.warn(
                    WarningKind.POSITION,
                    values,
                    "report",
                    "from the position 0,0, which a station sends when none was set. Written as sent; tell its operator.");
        }
        if (values.sourceFormat() == SourceFormat.USCG_ENVIRONMENTAL_366 && report.kind() != Report.Kind.FEATURE) {
            context.used(ReadingOptions.ENVIRONMENTAL_VERSION);
        }
        tally.feature(values, StampChecks.timeliness(report));
        next.accept(report);
    }
}

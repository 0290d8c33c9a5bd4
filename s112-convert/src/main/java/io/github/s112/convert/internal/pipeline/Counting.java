package io.github.s112.convert.internal.pipeline;

import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.convert.internal.dates.StampChecks;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.stages.Stage;
import io.github.s112.convert.internal.stages.StageContext;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.model.Attribute;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.TableOptions;
import io.github.s112.model.reports.LevelNote;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportConsumer;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** Counts each feature that is written, and records in the tally what happened to its level. */
final class Counting implements Stage {
    private static final int LOWEST_LEVEL =
            Attribute.WATER_LEVEL_INC_TIDE.domain().min();

    /** In centimetres. The sea is rarely below chart datum, and never this far below it. */
    private static final int TOO_LOW = -500;

    private final StageContext context;
    private final ReportConsumer next;
    private boolean read366;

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
            tally.warn(values, "level", note.warning());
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
                    values,
                    "level",
                    "of exactly -10.00 m, which some stations send for a missing sensor. Written as sent; check before use.");
        } else if (level < TOO_LOW) {
            tally.warn(
                    values,
                    "level",
                    "over 5 m below chart datum. Written as they are, but the datum, the offset or the sender's encoding is likely wrong; a row of --stations with the datum unknown keeps them off chart datum.",
                    "The first is " + values.text(Attribute.WATER_LEVEL_INC_TIDE) + " m.");
        }
        if (values.get(Attribute.LATITUDE) == 0 && values.get(Attribute.LONGITUDE) == 0) {
            tally.warn(
                    values,
                    "report",
                    "from the position 0,0, which a station sends when none was set. Written as sent; tell its operator.");
        }
        read366 |= values.sourceFormat() == SourceFormat.USCG_ENVIRONMENTAL_366 && report.kind() != Report.Kind.FEATURE;
        tally.feature(values, StampChecks.timeliness(report));
        next.accept(report);
    }

    @Override
    public void standingWarnings(BiConsumer<Object, String> warnings) {
        Settings settings = context.settings();
        if (settings.environmentalVersion != EnvironmentalVersion.TOLERANT && !read366) {
            warnings.accept(
                    "version", "--environmental-version had no effect, as no feature was made from a 366/33 message.");
        }
        List<String> forTables = tableOptions(settings.table);
        if (!forTables.isEmpty() && !context.readTable) {
            warnings.accept(
                    "tables",
                    String.join(", ", forTables)
                            + " had no effect, as no input is a table. For the stations of a log or a dataset, give --stations.");
        }
    }

    private List<String> tableOptions(TableOptions table) {
        Map<String, Boolean> given = new TreeMap<>();
        given.put("--source-id", table.sourceId().isPresent() && !context.usedSourceId);
        given.put("--position", table.latitude().isPresent());
        given.put("--datum", table.datum().isPresent());
        given.put("--unit", table.unit().isPresent());
        given.put("--timezone", table.timezone().isPresent());
        given.put("--date-order", table.dateOrder().isPresent() && !context.usedDateOrder);
        given.put("--crs", table.crs().isPresent());
        given.put("--missing", !table.missing().isEmpty());
        given.put("--column", !table.columns().isEmpty());
        given.put("--sheet", table.sheet().isPresent());
        given.put("--where", !table.where().isEmpty());
        given.put("--good-flags", !table.goodFlags().isEmpty());
        return given.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .toList();
    }
}

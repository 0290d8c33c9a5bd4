package io.github.s112.convert.internal.summary;

import io.github.s112.model.text.Counts;
import io.github.s112.model.text.ValueText;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A tally as people read it. */
public final class SummaryText {
    public static final String STATION_HEADER = "mmsi,site_id,name,latitude,longitude,datum,chart_datum_height";
    private static final int MOST_LINES = 200;
    private final StringBuilder text = new StringBuilder();

    private final UnaryOperator<String> wording;

    private SummaryText(Tally tally) {
        wording = tally.wording;
    }

    static String of(Tally tally) {
        SummaryText out = new SummaryText(tally);
        out.line(Counts.count(tally.read(), "report") + " read: " + Counts.count(tally.features(), "feature") + ", "
                + Counts.count(tally.duplicates(), "duplicate") + ", " + Counts.number(tally.filtered())
                + " filtered out, " + Counts.number(tally.rejectedCount()) + " rejected.");
        if (tally.features() > 0) {
            out.line("  " + Counts.number(tally.withLevel) + " with a water level on chart datum");
        }
        out.counted(tally.withoutReadings, "with no reading available");
        out.counted(tally.undated, "with no date");
        out.counted(
                tally.stale,
                "stale: stamped over a day before they were received, so the station's clock may be wrong");
        tally.assumptions.forEach(out::line);
        out.offDatum(tally);
        return out.text + problems(tally);
    }

    /** Returns the rejections, the values left out, the records skipped and the warnings. */
    public static String problems(Tally tally) {
        SummaryText out = new SummaryText(tally);
        tally.rejections.forEach((reason, kind) -> {
            out.line("Rejected, " + reason.id() + ": " + Counts.number(kind.count) + ". " + reason.advice());
            kind.placeByCause.forEach((cause, place) -> out.line("  " + place + ": " + cause));
        });
        if (!tally.leftOut.isEmpty()) {
            out.line("Values left out:");
            tally.leftOut.forEach((kind, count) -> out.counted(count, kind));
        }
        if (!tally.skipped.isEmpty()) {
            out.line(tally.skipped.entrySet().stream()
                    .map(kind -> kind.getKey() + " " + Counts.number(kind.getValue()))
                    .collect(Collectors.joining(", ", "Other records: ", ".")));
        }
        tally.warnings().forEach(warning -> out.line("Warning: " + warning));
        return out.text.toString();
    }

    private void offDatum(Tally tally) {
        if (tally.levelsNotOnChartDatum() == 0) {
            return;
        }
        line("Not on chart datum: " + Counts.count(tally.levelsNotOnChartDatum(), "level")
                + ", kept only as reportedWaterLevel, which the draft profile and FI 31 lack.");
        tally.offDatum.entrySet().stream()
                .limit(MOST_LINES)
                .forEach(each -> line("  " + each.getKey().station() + ": " + Counts.count(each.getValue(), "level")
                        + " " + each.getKey().cause()
                        + (each.getKey().row().isEmpty()
                                ? ""
                                : "; row " + each.getKey().row())));
        counted(Math.max(0, tally.offDatum.size() - MOST_LINES), "more; --summary lists them");
        if (tally.offDatum.keySet().stream().anyMatch(each -> !each.row().isEmpty())) {
            line("  To put them on chart datum, give --stations a CSV file of these rows under the header");
            line("    " + STATION_HEADER);
            line(
                    "  where HEIGHT is the height of chart datum above the datum, in metres. If a datum is the charts' own, name it with --chart-datum.");
        }
    }

    private void counted(long count, String what) {
        if (count > 0) {
            line("  " + Counts.number(count) + " " + what);
        }
    }

    private void line(String line) {
        text.append(ValueText.printable(wording.apply(line))).append('\n');
    }
}

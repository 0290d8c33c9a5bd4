package io.github.s112.convert.internal.summary;

import io.github.s112.ais.wire.AisMessage;
import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.model.WaterLevelQuality;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.OptionName;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.text.Counts;
import io.github.s112.model.text.ValueText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Formats a tally as text. */
public final class SummaryText {

    public static final OptionName WRITE_STATIONS = new OptionName("--write-stations", "Inspection.writeStations");
    static final int MOST_STATIONS = 5;

    /** The end of a line that counts what the text leaves out. */
    static final Message SEE_THE_JSON = Message.of("; ")
            .then(Message.either(ReadingOptions.SUMMARY.flag(), "Summary.toJson()"))
            .then(" lists them");

    private static final Message DRAFT_A_LIST =
            Message.either("run s112 inspect with ", "call ").then(WRITE_STATIONS.with("FILE"));
    private static final int MOST_CORRECTIONS = 20;
    private static final int MOST_APPLICATIONS = 8;
    private final StringBuilder text = new StringBuilder();

    private final Tally tally;

    private SummaryText(Tally tally) {
        this.tally = tally;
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
        out.counted(tally.stale, "stale: received over a day after their time stamp, or after their site's timeout");
        out.counted(tally.ahead, "stamped over an hour after they were received");
        out.counted(tally.conflicts(), "in conflict with another level of their station and minute");
        String flags = flags(tally.quality());
        if (!flags.isEmpty()) {
            out.line("Quality of the levels: " + flags + ".");
        }
        tally.levelColumns.lines().forEach(out::line);
        tally.assumptions().forEach(out::line);
        out.corrections();
        out.offDatum();
        if (tally.split != null) {
            tally.split.lines().forEach(out::line);
        }
        return out.text + problems(tally);
    }

    /** Returns what was assumed, which levels are not on chart datum, and the {@link #problems}. */
    public static String notes(Tally tally) {
        SummaryText out = new SummaryText(tally);
        tally.levelColumns.lines().forEach(out::line);
        tally.assumptions().forEach(out::line);
        out.offDatum();
        return out.text + problems(tally);
    }

    /** Returns the counts that are not zero, as in "938 good, 2 bad". */
    public static String flags(Map<WaterLevelQuality, Long> counts) {
        return counts.entrySet().stream()
                .filter(flag -> flag.getValue() > 0)
                .map(flag ->
                        Counts.number(flag.getValue()) + " " + flag.getKey().label())
                .collect(Collectors.joining(", "));
    }

    /** Returns the rejections, the values left out, the records skipped and the warnings. */
    public static String problems(Tally tally) {
        SummaryText out = new SummaryText(tally);
        tally.rejections.forEach((reason, kind) -> {
            out.line(Message.of("Rejected, " + reason.id() + ": " + Counts.number(kind.count) + ". ")
                    .then(reason.advice()));
            kind.placeByCause.forEach(
                    (cause, place) -> out.line(Message.of("  " + place + ": ").then(cause)));
            if (reason == Reason.UNLOCATED_SITE) {
                out.line(Message.of("  For a list of all of them to fill in, ")
                        .then(DRAFT_A_LIST)
                        .then("."));
            }
        });
        if (!tally.leftOut.isEmpty()) {
            out.line("Values left out:");
            tally.leftOut.forEach((kind, count) -> out.counted(count, kind));
        }
        if (!tally.skipped.isEmpty()) {
            out.line("Other records: " + otherRecords(tally.skipped) + ".");
        }
        tally.warnings().forEach(warning -> out.line("Warning: " + warning));
        return out.text.toString();
    }

    private void corrections() {
        List<CorrectionResult> applied =
                tally.corrections.stream().filter(row -> row.readings() > 0).toList();
        if (!applied.isEmpty()) {
            line("Corrections:");
        }
        applied.stream()
                .limit(MOST_CORRECTIONS)
                .forEach(row -> line("  " + row.place() + ": " + row.effect() + " (" + row.reason() + ")"));
        if (applied.size() > MOST_CORRECTIONS) {
            line(Message.of("  and " + Counts.number(applied.size() - MOST_CORRECTIONS) + " more")
                    .then(SEE_THE_JSON));
        }
    }

    private void offDatum() {
        if (tally.levelsNotOnChartDatum() == 0) {
            return;
        }
        line("Not on chart datum: " + Counts.count(tally.levelsNotOnChartDatum(), "level")
                + ", kept only as reportedWaterLevel, which the draft profile and FI 31 lack.");
        List<StationIndex.Entry> stations = tally.offDatum.keySet().stream()
                .map(Tally.OffDatum::station)
                .distinct()
                .toList();
        List<StationIndex.Entry> shown = stations.subList(0, Math.min(stations.size(), MOST_STATIONS));
        tally.offDatum.forEach((key, count) -> {
            if (shown.contains(key.station())) {
                line("  " + offDatumLine(key, count));
            }
        });
        if (stations.size() > shown.size()) {
            line(Message.of("  and " + Counts.count(stations.size() - shown.size(), "more station"))
                    .then(SEE_THE_JSON));
        }
        if (tally.offDatum.keySet().stream().anyMatch(each -> each.datum() != null)) {
            line(Message.of("  To put them on chart datum, ")
                    .then(DRAFT_A_LIST)
                    .then(", fill in chart_datum_height (HEIGHT: how far"));
            line(Message.of("  chart datum lies above the datum, in metres), and give ")
                    .then(ReadingOptions.STATIONS.with("FILE"))
                    .then(". If a datum is the charts' own, give ")
                    .then(ReadingOptions.CHART_DATUM)
                    .then("."));
        }
    }

    static String offDatumLine(Tally.OffDatum key, long count) {
        return key.station() + ": " + Counts.count(count, "level") + " " + key.cause()
                + (key.row().isEmpty() ? "" : "; row " + key.row());
    }

    private void counted(long count, String what) {
        if (count > 0) {
            line("  " + Counts.number(count) + " " + what);
        }
    }

    private void line(Message line) {
        line(tally.text(line));
    }

    private void line(String line) {
        text.append(ValueText.printable(line)).append('\n');
    }

    /**
     * Describes the skipped records. A busy log has dozens of binary applications, so these are grouped together, and
     * only the most common ones are named.
     */
    private static String otherRecords(Map<String, Long> skipped) {
        Map<Boolean, List<Map.Entry<String, Long>>> kinds = skipped.entrySet().stream()
                .collect(Collectors.partitioningBy(kind -> kind.getKey().startsWith(AisMessage.BINARY)));
        List<Map.Entry<String, Long>> binary = kinds.getOrDefault(true, List.of());
        List<String> parts = kinds.getOrDefault(false, List.of()).stream()
                .map(kind -> kind.getKey() + " " + Counts.number(kind.getValue()))
                .collect(Collectors.toCollection(ArrayList::new));
        if (!binary.isEmpty()) {
            parts.add(binary.stream()
                    .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                    .limit(MOST_APPLICATIONS)
                    .map(kind ->
                            kind.getKey().substring(AisMessage.BINARY.length()) + ": " + Counts.number(kind.getValue()))
                    .collect(Collectors.joining(
                            ", ",
                            "binary messages by DAC/FI (",
                            binary.size() > MOST_APPLICATIONS ? ", and rarer ones)" : ")")));
        }
        return String.join(", ", parts);
    }
}

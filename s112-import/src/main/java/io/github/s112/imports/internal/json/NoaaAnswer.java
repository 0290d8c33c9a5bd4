package io.github.s112.imports.internal.json;

import io.github.s112.imports.internal.publishers.NoaaService;
import io.github.s112.imports.internal.table.Rows;
import io.github.s112.imports.internal.table.Table;
import io.github.s112.imports.internal.table.TableInput;
import io.github.s112.io.formats.ReadOptions;
import io.github.s112.io.json.JsonRecord;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.ReportSink;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Presents a JSON response from NOAA's CO-OPS service as a table. The response does not give the datum, the unit or the
 * time zone, because those were part of the request.
 */
record NoaaAnswer(JsonRecord answer) implements Rows {
    static boolean is(JsonRecord record) {
        return record.get("error") instanceof JsonRecord
                || (record.get("data") instanceof List
                        && record.records("data").stream().allMatch(row -> row.has("t")))
                || (record.has("predictions")
                        && record.records("predictions").stream().allMatch(row -> row.has("t")));
    }

    static void read(String file, JsonRecord answer, ReadOptions options, ReportSink sink) throws IOException {
        try {
            if (answer.has("error")) {
                throw NoaaService.sentAnError(file, answer.record("error").text("message"));
            }
            String other = answer.records("data").stream()
                    .map(NoaaAnswer::otherProduct)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
            if (other != null) {
                sink.warn(WarningKind.NOT_READ, file + " was not read: it holds no water levels, but " + other + ".");
                sink.skip("NOAA's other products", 1);
                return;
            }
            Table table = Table.published(new NoaaAnswer(answer)).chartsOn(VerticalDatum.MEAN_LOWER_LOW_WATER);
            if (answer.records("data").stream()
                    .anyMatch(row -> row.fields().keySet().equals(Set.of("t", "v")))) {
                table.cautions(
                        "its rows have no flags, and were taken as NOAA's measured one-minute levels. NOAA's model forecasts have this shape too, so check which product you asked for.");
            }
            TableInput.read(file, table, options, sink);
        } catch (IllegalArgumentException e) {
            sink.reject(Reason.MALFORMED_RECORD, file, answer.line(), Message.of(e));
        }
    }

    /**
     * Returns the name of a row's product if it is not a water level, and otherwise null. Other products also call
     * their value "v", so only the other keys and the number of flags show the difference.
     */
    private static @Nullable String otherProduct(JsonRecord row) {
        int flags = flags(row).size();

        if (row.has("d")) {
            return "NOAA's winds or currents";
        }
        if (row.has("g") && !row.has("v")) {
            return "NOAA's salinity";
        }
        if (row.has("q") || row.has("ty") || flags == 0) {
            return null;
        }
        if (row.has("s")) {
            return flags == 4 ? "NOAA's air gaps under a bridge" : null;
        }
        return flags == 2 ? "NOAA's daily means" : "another of NOAA's readings, such as a temperature or a pressure";
    }

    private static List<String> flags(JsonRecord row) {
        return row.text("f").isEmpty() ? List.of() : List.of(row.text("f").split(",", -1));
    }

    private static String flag(JsonRecord row) {
        List<String> flags = flags(row);
        return flags.isEmpty()
                ? row.text("q")
                : NoaaService.flag(
                        NoaaService.isInferred(flags.get(0), row.text("q")),
                        flags.subList(1, flags.size()),
                        row.text("q"));
    }

    @Override
    public List<String> headings() {
        return List.of(
                "time",
                answer.has("predictions") ? "prediction" : "level",
                "quality",
                "station id",
                "name",
                "lat",
                "lon");
    }

    @Override
    public void forEach(Visitor visitor) throws IOException {
        JsonRecord station = answer.record("metadata");
        for (JsonRecord row : answer.records(answer.key("predictions", "data"))) {
            visitor.row(
                    List.of(
                            row.text("t"),
                            row.text("v"),
                            flag(row),
                            station.text("id"),
                            station.text("name"),
                            station.text("lat"),
                            station.text("lon")),
                    row.line());
        }
    }
}

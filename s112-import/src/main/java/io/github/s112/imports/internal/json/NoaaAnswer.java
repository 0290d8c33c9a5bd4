package io.github.s112.imports.internal.json;

import io.github.s112.imports.internal.table.Rows;
import io.github.s112.imports.internal.table.TableInput;
import io.github.s112.io.json.JsonRecord;
import io.github.s112.model.S112Exception;
import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.stations.StationList;
import io.github.s112.model.text.ValueText;
import java.io.IOException;
import java.util.List;

/** An answer of NOAA's CO-OPS service, seen as a table. Datum, unit and zone were in the request, and are not in it. */
record NoaaAnswer(JsonRecord answer) implements Rows {
    static boolean is(JsonRecord record) {
        return record.get("error") instanceof JsonRecord
                || record.get("data") instanceof List
                || record.has("predictions");
    }

    static void read(String file, JsonRecord answer, TableOptions options, StationList stations, ReportSink sink)
            throws IOException {
        try {
            if (answer.has("error")) {
                throw new S112Exception(
                        S112Exception.Kind.DATA,
                        file + ": NOAA sent an error and no data: "
                                + ValueText.printable(answer.record("error").text("message")));
            }
            // Other products (air temperature, pressure) also call their value v. Levels have a sigma or a type of
            // tide.
            if (answer.records("data").stream()
                    .anyMatch(row -> !row.has("t")
                            || (row.has("f")
                                    && !row.has("s")
                                    && !row.has("ty")
                                    && !row.has("q")
                                    && row.text("f").length() == "0,0,0".length())
                            || row.has("d"))) {
                sink.reject(
                        Reason.UNCERTAIN_RECORD,
                        file,
                        answer.line(),
                        "its rows are not those of NOAA's water levels or predictions");
                return;
            }
            TableInput.read(file, new NoaaAnswer(answer), options, stations, VerticalDatum.MEAN_LOWER_LOW_WATER, sink);
        } catch (IllegalArgumentException e) {
            sink.reject(Reason.MALFORMED_RECORD, file, answer.line(), String.valueOf(e.getMessage()));
        }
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
                            row.text("q"),
                            station.text("id"),
                            station.text("name"),
                            station.text("lat"),
                            station.text("lon")),
                    row.line());
        }
    }
}

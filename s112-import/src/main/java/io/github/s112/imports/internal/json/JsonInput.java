package io.github.s112.imports.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.ais.applications.MessageMapper;
import io.github.s112.ais.wire.MessageSink;
import io.github.s112.imports.internal.publishers.Publishers;
import io.github.s112.imports.internal.table.LayerTable;
import io.github.s112.imports.internal.table.Table;
import io.github.s112.imports.internal.table.TableInput;
import io.github.s112.io.bytes.ScratchFile;
import io.github.s112.io.formats.ReadOptions;
import io.github.s112.io.formats.ReportReader;
import io.github.s112.io.formats.Source;
import io.github.s112.io.json.JsonRecord;
import io.github.s112.io.json.JsonRecordReader;
import io.github.s112.io.json.JsonScanner;
import io.github.s112.io.json.TextWarnings;
import io.github.s112.io.text.CellText;
import io.github.s112.io.text.UserText;
import io.github.s112.model.TableOptions;
import io.github.s112.model.reports.ReportSink;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Reads any JSON input. The content of each record shows which kind of record it is. */
public final class JsonInput implements JsonScanner.Visitor {
    private final String file;
    private final ReadOptions options;
    private final JsonRecordReader features;
    private final ReportSink sink;
    private final DecodedRecords decoded;
    private final RecordRows rows;
    private final GeoJsonLayer layer;
    private boolean hasOtherRecords;

    private JsonInput(String file, ReadOptions options, JsonRecordReader features, ReportSink sink, RecordRows rows) {
        this.file = file;
        this.options = options;
        this.features = features;
        this.sink = sink;
        this.rows = rows;
        layer = new GeoJsonLayer(file, rows);
        EnvironmentalVersion version = options.get(EnvironmentalVersion.class, EnvironmentalVersion.TOLERANT);
        decoded = new DecodedRecords(file, MessageMapper.TYPES, new MessageMapper(sink, version), sink)
                .withDatesAs(options.table());
    }

    public static ReportReader reader(ReadOptions options, JsonRecordReader features) {
        return (source, sink) -> {
            TextWarnings warnings = new TextWarnings(sink);
            BufferedReader text = UserText.open(source.name(), source.stream(), options.table(), warnings);
            boolean twice = JsonScanner.mayHaveCrsAfterFeatures(UserText.peek(text, 1 << 16));
            try (RecordRows rows = new RecordRows();
                    ScratchFile copy = twice ? new ScratchFile() : null) {
                JsonInput input = new JsonInput(source.name(), options, features, sink, rows);
                JsonScanner scanner = new JsonScanner(source.name(), sink, input).withDecoderWarnings(warnings);
                if (copy != null) {
                    Writer decoded = new OutputStreamWriter(copy.output(), UTF_8);
                    text.transferTo(decoded);
                    decoded.flush();
                    scanner.findSystems(new BufferedReader(new InputStreamReader(copy.stream(), UTF_8)));
                    text = new BufferedReader(new InputStreamReader(copy.stream(), UTF_8));
                }
                scanner.scan(text);
                input.finish();
            }
        };
    }

    @Override
    public void record(JsonRecord record, JsonRecord collection) throws IOException {
        if (NoaaAnswer.is(record)) {
            NoaaAnswer.read(file, record, options, sink);
        } else if (features.reads(record)) {
            // The first feature shows whether this is one of our datasets, or the user's own layer.
            if (layer.isBegun()
                    || (!hasOtherRecords
                            && !CellText.areFeatureColumns(
                                    record.record("properties").fields().keySet()))) {
                layer.add(record, collection);
            } else {
                if (!hasOtherRecords && collection.get("description") instanceof String title) {
                    sink.datasetHeader(title, null);
                }
                hasOtherRecords = true;
                features.read(file, record, collection, sink);
            }
        } else {
            hasOtherRecords = hasOtherRecords || record.has("mmsi") || record.has("class") || Wrappers.holdsAis(record);
            if (hasOtherRecords || !takeAsRow(record)) {
                decoded.add(record);
            }
        }
    }

    @Override
    public JsonScanner.@Nullable Prepared prepare(JsonRecord record) throws IOException {
        JsonScanner.Prepared rest = record.has("mmsi") && !NoaaAnswer.is(record) && !features.reads(record)
                ? decoded.prepare(record)
                : null;
        return rest == null
                ? null
                : () -> {
                    hasOtherRecords = true;
                    rest.finish();
                };
    }

    private boolean takeAsRow(JsonRecord record) throws IOException {
        return rows.take(record) || rows.takeLikeTheOthers(record);
    }

    @Override
    public boolean otherLine(String text, long line) throws IOException {
        boolean isTaken = decoded.addLine(text, line);
        hasOtherRecords |= isTaken;
        return isTaken;
    }

    private void finish() throws IOException {
        decoded.finish();
        // If the file also has AIS records, the records that looked like rows are only a decoder's banner.
        if (rows.count() > 0 && hasOtherRecords) {
            sink.skip("JSON records that are not AIS", rows.count());
        } else if (layer.isBegun()) {
            rows.warnOfLostColumns(file, sink);
            LayerTable.read(layer, options, sink);
        } else if (rows.count() > 0) {
            rows.warnOfLostColumns(file, sink);
            Table table = Publishers.tableOf(rows);
            rows.headings().stream()
                    .filter(heading -> heading.startsWith("parent."))
                    .forEach(table::markAsIgnored);
            TableInput.read(file, table, options, sink);
        }
    }

    /** Passes on the messages of the given types, from records that hold the sentences or the payload. */
    public static void messages(Source source, long types, MessageSink messages, ReportSink sink) throws IOException {
        DecodedRecords decoded = new DecodedRecords(source.name(), types, messages, sink).wholeMessagesOnly();
        new JsonScanner(source.name(), sink, (record, collection) -> decoded.add(record))
                .withoutReadingAhead()
                .scan(UserText.open(source.name(), source.stream(), TableOptions.NONE, sink));
        decoded.finish();
    }
}

package io.github.s112.imports.internal.json;

import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.ais.applications.MessageMapper;
import io.github.s112.ais.wire.MessageSink;
import io.github.s112.imports.internal.publishers.Publishers;
import io.github.s112.imports.internal.table.TableInput;
import io.github.s112.io.formats.ReportReader;
import io.github.s112.io.formats.Source;
import io.github.s112.io.json.JsonRecordReader;
import io.github.s112.io.json.JsonScanner;
import io.github.s112.io.text.UserText;
import io.github.s112.model.TableOptions;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.stations.StationList;
import java.io.IOException;

/** Reads any JSON input. What each record is, is found from the record. */
public final class JsonInput {
    private JsonInput() {}

    public static ReportReader reader(
            TableOptions options, StationList stations, EnvironmentalVersion version, JsonRecordReader features) {
        return (source, sink) -> {
            DecodedRecords decoded =
                    new DecodedRecords(source.name(), MessageMapper.TYPES, new MessageMapper(sink, version), sink);
            boolean[] hasOtherRecords = {false};
            try (RecordRows rows = new RecordRows()) {
                new JsonScanner(source.name(), sink, (record, collection) -> {
                            if (NoaaAnswer.is(record)) {
                                NoaaAnswer.read(source.name(), record, options, stations, sink);
                            } else if (hasOtherRecords[0]
                                    || !(rows.take(record, collection) || rows.takeLikeTheOthers(record))) {
                                hasOtherRecords[0] |= features.reads(record)
                                        || record.has("mmsi")
                                        || record.has("nmea")
                                        || record.has("class");
                                if (features.reads(record)) {
                                    features.read(source.name(), record, collection, sink);
                                } else {
                                    decoded.add(record);
                                }
                            }
                        })
                        .scan(UserText.open(source.name(), source.stream(), options, sink::warn));
                decoded.finish();
                // A few dated records before a decoder's are its banner, and no table.
                if (rows.count() > 0 && hasOtherRecords[0]) {
                    sink.skip("JSON records that are not AIS", rows.count());
                } else if (rows.count() > 0) {
                    TableInput.read(source.name(), Publishers.tableOf(rows), options, stations, sink);
                }
            }
        };
    }

    /** Passes on the messages of some types that other decoders' records hold whole. */
    public static void messages(Source source, long types, MessageSink messages, ReportSink sink) throws IOException {
        DecodedRecords decoded = new DecodedRecords(source.name(), types, messages, sink).wholeMessagesOnly();
        new JsonScanner(source.name(), sink, (record, collection) -> decoded.add(record))
                .scan(UserText.open(source.name(), source.stream(), TableOptions.NONE, sink::warn));
        decoded.finish();
    }
}

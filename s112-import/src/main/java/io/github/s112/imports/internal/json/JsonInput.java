package io.github.s112.imports.internal.json;

import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.ais.applications.MessageMapper;
import io.github.s112.ais.wire.MessageSink;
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
            new JsonScanner(source.name(), sink, (record, collection) -> {
                        if (features.reads(record)) {
                            features.read(source.name(), record, collection, sink);
                        } else if (NoaaAnswer.is(record)) {
                            NoaaAnswer.read(source.name(), record, options, stations, sink);
                        } else {
                            decoded.add(record);
                        }
                    })
                    .scan(UserText.open(source.name(), source.stream(), options, sink::warn));
            decoded.finish();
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

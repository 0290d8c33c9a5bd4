package io.github.s112.imports.format;

import io.github.s112.ais.format.MessageFormat;
import io.github.s112.ais.wire.MessageSink;
import io.github.s112.imports.internal.json.JsonInput;
import io.github.s112.io.formats.FileStart;
import io.github.s112.io.formats.ReadOptions;
import io.github.s112.io.formats.ReadableFormat;
import io.github.s112.io.formats.ReportReader;
import io.github.s112.io.formats.Source;
import io.github.s112.io.json.JsonRecordReader;
import io.github.s112.io.json.JsonScanner;
import io.github.s112.model.reports.ReportSink;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** Reads any JSON: other decoders' records, NOAA's responses, and features that another module's reader knows. */
public final class JsonFormat implements ReadableFormat, MessageFormat {
    private static final Pattern JSON =
            Pattern.compile("[\\s\\x1e]*(\\{|\\[\\s*[\\[{\\]])|[^\\r\\n]*[\\r\\n]+\\{\\s*\"");

    /** Matches an AIS sentence outside any JSON string. A file with one is a log, and its JSON is only a banner. */
    private static final Pattern BARE_SENTENCE =
            Pattern.compile("(?m)^(?<=[\\r\\n])[^\"\\r\\n]{0,200}![A-Z]{2}VD[MO],[^\"\\r\\n]*[\\r\\n]");

    private final JsonRecordReader features;

    public JsonFormat(JsonRecordReader features) {
        this.features = features;
    }

    @Override
    public String name() {
        return "json";
    }

    @Override
    public String title() {
        return "other decoders' records, NOAA's answers and GeoJSON";
    }

    @Override
    public List<String> otherNames() {
        return List.of("geojson", "jsonl");
    }

    @Override
    public Confidence recognise(FileStart start, ReadOptions options) {
        String text = start.text();
        boolean isJson = JSON.matcher(text).lookingAt()
                || JsonScanner.BEFORE_OBJECT.matcher(text).lookingAt();
        return isJson && !BARE_SENTENCE.matcher(text).find() ? Confidence.SYNTAX : Confidence.NONE;
    }

    @Override
    public ReportReader reader(ReadOptions options) {
        return JsonInput.reader(options, features);
    }

    @Override
    public void readMessages(Source source, long types, MessageSink messages, ReportSink sink) throws IOException {
        JsonInput.messages(source, types, messages, sink);
    }
}

package io.github.s112.ais.format;

import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.ais.applications.MessageMapper;
import io.github.s112.ais.logs.LogScanner;
import io.github.s112.ais.wire.MessageSink;
import io.github.s112.ais.wire.Sentences;
import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.Destination;
import io.github.s112.io.formats.FileStart;
import io.github.s112.io.formats.FormatWriter;
import io.github.s112.io.formats.ReadOptions;
import io.github.s112.io.formats.ReadableFormat;
import io.github.s112.io.formats.ReportReader;
import io.github.s112.io.formats.Source;
import io.github.s112.io.formats.WritableFormat;
import io.github.s112.model.Profile;
import io.github.s112.model.reports.ReportSink;
import java.io.IOException;
import java.util.regex.Pattern;

/** Reads AIS logs, and writes FI 31 sentences. */
public final class NmeaFormat implements ReadableFormat, WritableFormat, MessageFormat {
    private static final Pattern OTHER_SENTENCE = Pattern.compile("\\$[A-Z]{4,6},[^*\\r\\n]{0,200}\\*[0-9A-F]{2}");

    @Override
    public String name() {
        return "nmea";
    }

    @Override
    public String title() {
        return "AIS sentences; FI 31 with the observation time in a tag block";
    }

    @Override
    public Confidence recognise(FileStart start, ReadOptions options) {
        String text = start.text();
        // A power cut can leave a log that starts with nothing but zeros.
        if (Sentences.mayHoldAis(text)
                || OTHER_SENTENCE.matcher(text).find()
                || text.chars().allMatch(c -> c == 0)) {
            return Confidence.CONTENT;
        }
        return start.isBinary() ? Confidence.NONE : Confidence.LAST_RESORT;
    }

    @Override
    public ReportReader reader(ReadOptions options) {
        EnvironmentalVersion version = options.get(EnvironmentalVersion.class, EnvironmentalVersion.TOLERANT);
        return (source, sink) -> new LogScanner(
                        source.name(), MessageMapper.TYPES, new MessageMapper(sink, version), sink)
                .withDatesAs(options.table())
                .readSearchingAhead(source.stream());
    }

    @Override
    public void readMessages(Source source, long types, MessageSink messages, ReportSink sink) throws IOException {
        new LogScanner(source.name(), types, messages, sink).read(source.stream());
    }

    @Override
    public FormatWriter writer(Destination destination, DatasetHeader header) throws IOException {
        return new NmeaWriter(destination, header);
    }

    @Override
    public boolean heedsFlags(Profile profile) {
        return false;
    }
}

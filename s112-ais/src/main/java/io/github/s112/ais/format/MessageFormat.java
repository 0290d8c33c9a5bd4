package io.github.s112.ais.format;

import io.github.s112.ais.wire.MessageSink;
import io.github.s112.io.formats.Source;
import io.github.s112.model.reports.ReportSink;
import java.io.IOException;

/** A format that holds whole AIS messages, so that they can be described as well as converted. */
public interface MessageFormat {
    /**
     * Reads a source, and passes the wanted messages to {@code messages}. Bit n of {@code types} selects message type
     * n. Everything else is reported to {@code sink}.
     */
    void readMessages(Source source, long types, MessageSink messages, ReportSink sink) throws IOException;
}

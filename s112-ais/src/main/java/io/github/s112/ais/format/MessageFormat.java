package io.github.s112.ais.format;

import io.github.s112.ais.wire.MessageSink;
import io.github.s112.io.formats.Source;
import io.github.s112.model.reports.ReportSink;
import java.io.IOException;

/** A format that holds whole AIS messages, so that they can be described as well as converted. */
public interface MessageFormat {
    /** Passes on the messages of some types, for which {@code types} has a bit each. The sink takes all else. */
    void readMessages(Source source, long types, MessageSink messages, ReportSink sink) throws IOException;
}

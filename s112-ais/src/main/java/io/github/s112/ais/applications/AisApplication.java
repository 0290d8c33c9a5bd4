package io.github.s112.ais.applications;

import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.ais.wire.AisMessage;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.reports.ReportSink;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One application of the binary messages, which a designated area code and a function identifier name. */
public interface AisApplication {
    int dac();

    int fi();

    /** Returns what the manual calls it. */
    String title();

    /** Returns what its features give as their source; empty if it is only described, and gives no feature. */
    default Optional<SourceFormat> sourceFormat() {
        return Optional.empty();
    }

    /** Returns the fewest bits of application data from which a message is mapped. */
    default int shortest(AisMessage message) {
        return 0;
    }

    /** Passes on the reports of a message that is long enough. */
    default void map(AisMessage message, EnvironmentalVersion version, ReportSink sink) throws IOException {
        sink.skip(AisMessage.trafficName(message.type()), 1);
    }

    /** Returns the fields of the application data as plain values; empty if their layout is not known. */
    Optional<Map<String, @Nullable Object>> describe(AisMessage message, EnvironmentalVersion version);
}

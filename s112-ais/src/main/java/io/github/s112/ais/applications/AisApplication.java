package io.github.s112.ais.applications;

import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.ais.wire.AisMessage;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.reports.ReportSink;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One application of the AIS binary messages. A designated area code (DAC) and a function identifier (FI) together
 * identify the application.
 */
public interface AisApplication {
    int dac();

    int fi();

    /** Returns the name of the application in the manual. */
    String title();

    /**
     * Returns the source format of the features that this application produces. The result is empty if its messages can
     * be described but produce no feature.
     */
    default Optional<SourceFormat> sourceFormat() {
        return Optional.empty();
    }

    /** Returns how many bits of application data the message needs before it can be mapped to reports. */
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

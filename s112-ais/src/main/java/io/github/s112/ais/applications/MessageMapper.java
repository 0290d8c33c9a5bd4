package io.github.s112.ais.applications;

import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.ais.layouts.Fields;
import io.github.s112.ais.layouts.StationLayouts;
import io.github.s112.ais.wire.AisMessage;
import io.github.s112.ais.wire.MessageSink;
import io.github.s112.model.Attribute;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.Position;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Optional;

/** Turns each message into the reports that it holds. Any other message is counted as skipped or rejected. */
public final class MessageMapper implements MessageSink {
    /** The message types that can hold a reading or a station's name. */
    public static final long TYPES = 1L << 6 | 1L << 8 | 1L << 21 | 1L << 25 | 1L << 26;

    private final ReportSink sink;
    private final EnvironmentalVersion version;

    public MessageMapper(ReportSink sink, EnvironmentalVersion version) {
        this.sink = sink;
        this.version = version;
    }

    @Override
    public void message(AisMessage message) throws IOException {
        AisApplication application = Applications.of(message);
        if (application == null || application.sourceFormat().isEmpty()) {
            handleOtherTraffic(message);
        } else if (message.mmsi() > Attribute.SOURCE_ID.domain().max()) {
            sink.reject(Reason.BAD_MMSI, message.file(), message.line(), "MMSI " + message.mmsi() + " has ten digits");
        } else if (message.dataLength() < application.shortest(message)) {
            sink.reject(
                    Reason.TOO_SHORT,
                    message.file(),
                    message.line(),
                    application.dac() + "/" + application.fi() + " from MMSI " + ValueText.padded(message.mmsi(), 9)
                            + " has "
                            + message.bits().length() + " bits and needs "
                            + (message.bits().length() - message.dataLength() + application.shortest(message)));
        } else {
            application.map(message, version, sink);
        }
    }

    private void handleOtherTraffic(AisMessage message) throws IOException {
        if (message.dataStart() >= 0 && message.dataLength() < 0) {
            sink.reject(
                    Reason.TOO_SHORT,
                    message.file(),
                    message.line(),
                    "a binary message of " + message.bits().length() + " bits ends before its application identifier");
            return;
        }
        sink.skip(message.trafficName(), 1);
        if (message.type() == 21 && message.bits().length() >= StationLayouts.AID_POSITION_END) {
            Fields aid = StationLayouts.AID.at(message.bits(), AisMessage.HEADER_BITS);
            Optional<BigDecimal> latitude = aid.value("latitude");
            Optional<BigDecimal> longitude = aid.value("longitude");
            String name = StationLayouts.aidName(message.bits());
            if (latitude.isPresent() && longitude.isPresent() && name != null) {
                Report report = message.report(Report.Kind.AID, null);
                Position.of(latitude.get(), longitude.get()).putInto(report.values());
                report.values().name(name);
                sink.report(report);
            }
        }
    }
}

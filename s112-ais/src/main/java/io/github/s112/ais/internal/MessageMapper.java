package io.github.s112.ais.internal;

import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.ais.SensorReport;
import io.github.s112.ais.internal.layout.EnvironmentalLayouts;
import io.github.s112.ais.internal.layout.Fields;
import io.github.s112.ais.internal.layout.SeawayLayouts;
import io.github.s112.ais.internal.layout.StationLayouts;
import io.github.s112.ais.internal.log.LogScanner;
import io.github.s112.io.formats.ReportReader;
import io.github.s112.model.Attribute;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.Position;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** Turns each message into the reports that it holds, or accounts for it otherwise. */
public final class MessageMapper implements MessageSink {
    /** The message types that can hold a reading or a station's name. */
    public static final long TYPES = 1L << 6 | 1L << 8 | 1L << 21 | 1L << 25 | 1L << 26;

    private final ReportSink sink;
    private final EnvironmentalVersion version;

    public MessageMapper(ReportSink sink, EnvironmentalVersion version) {
        this.sink = sink;
        this.version = version;
    }

    /** Returns a reader of AIS logs. */
    public static ReportReader logReader(EnvironmentalVersion version) {
        return (source, sink) ->
                new LogScanner(source.name(), TYPES, new MessageMapper(sink, version), sink).read(source.stream());
    }

    /** Returns what the summary calls messages of a type that holds nothing for S-112. */
    public static String trafficName(int type) {
        return switch (type) {
            case 1, 2, 3, 18, 19, 27 -> "ship positions";
            case 5, 24 -> "ship descriptions";
            case 4, 11 -> "base station reports";
            case 21 -> "aid-to-navigation reports";
            case 6, 8, 25, 26 -> "other binary messages";
            default -> "other AIS messages";
        };
    }

    @Override
    public void message(AisMessage message) throws IOException {
        SourceFormat format = message.format();
        if (format == null) {
            other(message);
        } else if (message.mmsi() > Attribute.SOURCE_ID.domain().max()) {
            sink.reject(Reason.BAD_MMSI, message.file(), message.line(), "MMSI " + message.mmsi() + " has ten digits");
        } else if (message.dataLength() < shortest(format, message)) {
            sink.reject(
                    Reason.TOO_SHORT,
                    message.file(),
                    message.line(),
                    format + " from MMSI " + ValueText.padded(message.mmsi(), 9) + " has "
                            + message.bits().length() + " bits and needs "
                            + (message.bits().length() - message.dataLength() + shortest(format, message)));
        } else {
            switch (format) {
                case MET_HYDRO -> sink.report(MetHydroMapping.FI31.decode(message, sink));
                case OLD_MET_HYDRO -> sink.report(MetHydroMapping.FI11.decode(message, sink));
                case SEAWAY_CANADA, SEAWAY_US -> SeawayMapper.map(message, format, sink);
                default -> environmental(message, format);
            }
        }
    }

    /** Returns the fewest bits of application data from which a message is read. */
    public static int shortest(SourceFormat format, AisMessage message) {
        return switch (format) {
            case MET_HYDRO -> 350 - AisMessage.BROADCAST_DATA;
            // Real ones end before the ice field, which is then left out.
            case OLD_MET_HYDRO -> 344 - AisMessage.BROADCAST_DATA;
            case SEAWAY_CANADA, SEAWAY_US -> SeawayLayouts.shortest(message);
            default -> EnvironmentalLayouts.REPORT_BITS;
        };
    }

    private void environmental(AisMessage message, SourceFormat format) throws IOException {
        List<SensorReport> reports =
                EnvironmentalDecoder.decode(message, format, version).reports();
        if (format == SourceFormat.USCG_ENVIRONMENTAL_366
                && version == EnvironmentalVersion.TOLERANT
                && reports.stream()
                        .anyMatch(report -> report instanceof SensorReport.HorizontalCurrents
                                || report instanceof SensorReport.CurrentVectors)) {
            sink.warn(
                    "366/33 current reports of types 5 and 6 do not reveal their version, and were read by version 1.1. Their values are wrong if the station sends 1.5: say which with --environmental-version.");
        }
        EnvironmentalMapper.map(message, format, reports, sink);
    }

    private void other(AisMessage message) throws IOException {
        if (message.dataStart() >= 0 && message.dataLength() < 0) {
            sink.reject(
                    Reason.TOO_SHORT,
                    message.file(),
                    message.line(),
                    "a binary message of " + message.bits().length() + " bits ends before its application identifier");
            return;
        }
        sink.skip(trafficName(message.type()), 1);
        if (message.type() == 21 && message.bits().length() >= StationLayouts.AID_POSITION_END) {
            Fields aid = StationLayouts.AID.at(message.bits(), AisMessage.HEADER_BITS);
            Optional<BigDecimal> latitude = aid.reading("latitude").value();
            Optional<BigDecimal> longitude = aid.reading("longitude").value();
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

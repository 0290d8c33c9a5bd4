package io.github.s112.ais;

import io.github.s112.ais.applications.EnvironmentalDecoder;
import io.github.s112.ais.layouts.EnvironmentalLayouts;
import io.github.s112.ais.wire.AisMessage;
import io.github.s112.ais.wire.Bits;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.reports.Reception;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The reports that one transmitter sent together.
 *
 * @param mmsi the transmitter
 * @param repeatIndicator how often the message was repeated, 0 to 3
 * @param format which Environmental message this is. It decides the chart datum that is assumed.
 * @param received when it was received, which gives the reports their month and year; or null
 * @param reports the reports, which may be of several sites
 */
public record EnvironmentalMessage(
        int mmsi,
        int repeatIndicator,
        SourceFormat format,
        @Nullable Instant received,
        List<SensorReport> reports) {
    /** Refuses another kind of message, or a number out of range, with an {@link IllegalArgumentException}. */
    public EnvironmentalMessage {
        reports = List.copyOf(reports);
        if (format != SourceFormat.IMO_ENVIRONMENTAL
                && format != SourceFormat.USCG_ENVIRONMENTAL_366
                && format != SourceFormat.USCG_ENVIRONMENTAL_367) {
            throw new IllegalArgumentException(format + " is not an Environmental message");
        }
        if (mmsi < 0 || mmsi > 999_999_999 || repeatIndicator < 0 || repeatIndicator > 3 || !hasSoundSites(reports)) {
            throw new IllegalArgumentException(
                    "an MMSI has nine digits, a repeat indicator is 0 to 3, and a site is 0 to 127");
        }
    }

    private static boolean hasSoundSites(List<SensorReport> reports) {
        for (SensorReport report : reports) {
            if (report.siteId() < 0 || report.siteId() > 127) {
                return false;
            }
        }
        return true;
    }

    /**
     * Decodes a message from the payloads of its sentences, joined.
     *
     * @param fillBits the last sentence's count of fill bits
     * @param version how to read 366/33
     * @throws IllegalArgumentException if the payload is not an Environmental message with at least one report
     */
    public static EnvironmentalMessage decode(
            String payload, int fillBits, EnvironmentalVersion version, @Nullable Instant received) {
        AisMessage message = new AisMessage(Bits.ofArmoured(payload, fillBits), "payload", 1, Reception.at(received));
        SourceFormat format = message.dataLength() < EnvironmentalLayouts.REPORT_BITS
                ? null
                : switch (message.dac()) {
                    case 1 -> message.fi() == 26 ? SourceFormat.IMO_ENVIRONMENTAL : null;
                    case 366 -> message.fi() == 33 ? SourceFormat.USCG_ENVIRONMENTAL_366 : null;
                    case 367 -> message.fi() == 33 ? SourceFormat.USCG_ENVIRONMENTAL_367 : null;
                    default -> null;
                };
        if (format == null) {
            throw new IllegalArgumentException(
                    "the payload is not an Environmental message (1/26, 366/33 or 367/33) with a whole report");
        }
        return new EnvironmentalMessage(
                message.mmsi(),
                message.repeat(),
                format,
                message.reception().clock(),
                EnvironmentalDecoder.decode(message, format, version));
    }
}

package io.github.s112.ais.wire;

import io.github.s112.model.Attribute;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.reports.Reception;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportDetails;
import io.github.s112.model.values.AttributeValues;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A whole message, and where and when it was found.
 *
 * @param sentences the sentences as they came, if the scanner was asked to keep them
 */
public record AisMessage(Bits bits, String file, long line, Reception reception, List<String> sentences) {
    /** Stands for a time that is not known. Times in a log are plain numbers, so that scanning creates no objects. */
    public static final long NO_CLOCK = Long.MIN_VALUE;

    /** The text before the DAC and FI in the name of a kind of binary message that is not read. */
    public static final String BINARY = "binary messages ";

    public static final int HEADER_BITS = 38;

    /** Where the data of a binary broadcast starts, after its area code and function identifier. */
    public static final int BROADCAST_DATA = 56;

    private static final int ADDRESSED_DATA = 88;
    private static final int RADIO_STATE_BITS = 20;

    public AisMessage(Bits bits, String file, long line, Reception reception) {
        this(bits, file, line, reception, List.of());
    }

    /** Returns the bits of a binary broadcast whose data is all zeros. */
    public static Bits broadcast(int repeat, int mmsi, int dac, int fi, int dataLength) {
        Bits bits = Bits.zeros(BROADCAST_DATA + dataLength);
        bits.put(0, 6, 8);
        bits.put(6, 2, repeat);
        bits.put(8, 30, mmsi);
        bits.put(40, 10, dac);
        bits.put(50, 6, fi);
        return bits;
    }

    public int type() {
        return bits.unsigned(0, 6);
    }

    public int repeat() {
        return bits.unsigned(6, 2);
    }

    public int mmsi() {
        return bits.unsigned(8, 30);
    }

    /** Returns where the application data starts, or -1 for a message that has no application identifier. */
    public int dataStart() {
        return switch (type()) {
            case 8 -> BROADCAST_DATA;
            case 6 -> ADDRESSED_DATA;
            case 25, 26 ->
                bits.length() < 40 || bits.unsigned(39, 1) == 0
                        ? -1
                        : bits.unsigned(38, 1) == 1 ? ADDRESSED_DATA : BROADCAST_DATA;
            default -> -1;
        };
    }

    /** Returns the number of bits of application data; below zero if the message ends before them. */
    public int dataLength() {
        return dataStart() < 0 ? -1 : bits.length() - dataStart() - (type() == 26 ? RADIO_STATE_BITS : 0);
    }

    /** Returns the designated area code of a message that has application data. */
    public int dac() {
        return bits.unsigned(dataStart() - 16, 10);
    }

    /** Returns the function identifier of a message that has application data. */
    public int fi() {
        return bits.unsigned(dataStart() - 6, 6);
    }

    /** Starts a report with this message's source, place in the log and clock. */
    public Report report(Report.Kind kind, @Nullable SourceFormat format) {
        AttributeValues values = new AttributeValues();
        values.put(Attribute.SOURCE_ID, mmsi());
        values.put(Attribute.REPEAT_INDICATOR, repeat());
        if (format != null) {
            values.put(Attribute.SOURCE_FORMAT, format.ordinal());
        }
        return new Report(kind, values, file, line, reception, ReportDetails.NONE);
    }

    /** Returns seconds since 1970 as a time, or null for {@link #NO_CLOCK}. */
    public static @Nullable Instant instant(long seconds) {
        return seconds == NO_CLOCK ? null : Instant.ofEpochSecond(seconds);
    }

    /** Returns the name under which the summary counts a message type that holds nothing for S-112. */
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

    /** Returns the name under which the summary counts this message, if it holds nothing for S-112. */
    public String trafficName() {
        return dataLength() < 0 ? trafficName(type()) : trafficName(dac(), fi());
    }

    /** Returns the name under which the summary counts binary messages of an application that gives no feature. */
    public static String trafficName(int dac, int fi) {
        return dac == 200 && fi == 24 ? "inland water levels (200/24, which are not read)" : BINARY + dac + "/" + fi;
    }
}

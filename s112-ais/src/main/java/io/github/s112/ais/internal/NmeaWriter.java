package io.github.s112.ais.internal;

import io.github.s112.io.bytes.ByteOutput;
import io.github.s112.io.formats.Destination;
import io.github.s112.io.formats.FormatWriter;
import io.github.s112.model.Attribute;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.util.HexFormat;

/** Writes features as FI 31 in {@code !AIVDM} sentences, each with its time in a tag block when that is known. */
public final class NmeaWriter implements FormatWriter {
    private final ByteOutput out;

    public NmeaWriter(Destination destination) throws IOException {
        out = new ByteOutput(destination.open());
    }

    /** Returns text with its NMEA checksum after it. */
    public static String withChecksum(String text) {
        int sum = 0;
        for (int i = 0; i < text.length(); i++) {
            sum ^= text.charAt(i);
        }
        return text + "*" + HexFormat.of().withUpperCase().toHexDigits((byte) sum);
    }

    public static String tagBlock(String parameters) {
        return "\\" + withChecksum(parameters) + "\\";
    }

    /** Returns a message as one sentence. With its line end, FI 31 just fits the 82 characters that NMEA allows. */
    public static String sentence(Bits bits) {
        return "!" + withChecksum("AIVDM,1,1,,A," + bits.armoured() + "," + bits.fillBits());
    }

    @Override
    public void write(AttributeValues values) throws IOException {
        long seconds = values.has(Attribute.OBSERVATION_TIME)
                ? values.instant(Attribute.OBSERVATION_TIME).getEpochSecond()
                : -1;
        out.write((seconds < 0 ? "" : tagBlock("c:" + seconds)) + sentence(MetHydroMapping.encode(values)) + "\r\n");
    }

    @Override
    public void finish() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}

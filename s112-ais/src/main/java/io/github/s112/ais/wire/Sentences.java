package io.github.s112.ais.wire;

import java.util.HexFormat;

/** Formats NMEA sentences and tag blocks. */
public final class Sentences {
    private Sentences() {}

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

    /** Returns whether a text has the address of an AIS sentence in it. */
    public static boolean mayHoldAis(String text) {
        return text.contains("VDM,") || text.contains("VDO,");
    }
}

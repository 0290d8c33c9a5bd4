package io.github.s112.ais.wire;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.github.s112.model.messages.BadValue;
import java.util.Arrays;
import java.util.Locale;

/** The bits of one message, counted from 0, most significant first. */
public final class Bits {
    /** Far more than the 1064 bits of the longest AIS message. */
    public static final int MAX_BITS = 12_288;

    private static final byte[] ALPHABET = new byte[64];
    private static final byte[] SIX_BITS = new byte[256];

    static {
        Arrays.fill(SIX_BITS, (byte) -1);
        for (int value = 0; value < 64; value++) {
            ALPHABET[value] = (byte) (value < 40 ? value + 48 : value + 56);
            SIX_BITS[ALPHABET[value]] = (byte) value;
        }
    }

    private long[] words = new long[8];
    private int length;

    /** Returns zero bits of a given length, to be filled by {@link #put}. */
    public static Bits zeros(int length) {
        Bits bits = new Bits();
        bits.makeRoom(length);
        bits.length = length;
        return bits;
    }

    /** Reads an armoured payload, or throws {@link IllegalArgumentException}. */
    public static Bits ofArmoured(String payload, int fillBits) {
        Bits bits = new Bits();
        byte[] bytes = payload.getBytes(US_ASCII);
        if (fillBits < 0
                || fillBits > 5
                || !payload.equals(new String(bytes, US_ASCII))
                || !bits.appendArmoured(bytes, 0, bytes.length)) {
            throw new BadValue("the payload is not six-bit armoured text with 0 to 5 fill bits");
        }
        bits.dropLast(fillBits);
        return bits;
    }

    /** Returns the six bits that a payload character stands for, or -1. */
    public static int unarmour(byte character) {
        return SIX_BITS[character & 0xFF];
    }

    private void makeRoom(int bits) {
        if (bits / 64 + 2 > words.length) {
            words = Arrays.copyOf(words, bits / 64 + 2);
        }
    }

    /** Appends payload characters, and returns false if one is not of the alphabet or there are too many. */
    public boolean appendArmoured(byte[] text, int from, int to) {
        if (length + (to - from) * 6L > MAX_BITS) {
            return false;
        }
        makeRoom(length + (to - from) * 6);
        int invalid = 0;
        // Write ten characters at a time, so that the array is updated only a tenth as often.
        for (int at = from; at < to; at += 10) {
            int count = Math.min(10, to - at);
            long group = 0;
            for (int i = 0; i < count; i++) {
                int value = SIX_BITS[text[at + i] & 0xFF];
                invalid |= value;
                group = group << 6 | (value & 63);
            }
            put(length, count * 6, group);
            length += count * 6;
        }
        return invalid >= 0;
    }

    public void dropLast(int count) {
        length = Math.max(0, length - count);
    }

    public int length() {
        return length;
    }

    /** Writes the low bits of a value over a field of 1 to 63 bits. */
    public void put(int offset, int width, long value) {
        long mask = -1L << (64 - width);
        long top = value << (64 - width);
        int word = offset >>> 6;
        int shift = offset & 63;
        words[word] = (words[word] & ~(mask >>> shift)) | (top >>> shift);
        if (shift + width > 64) {
            words[word + 1] = (words[word + 1] & ~(mask << (64 - shift))) | (top << (64 - shift));
        }
    }

    /** Reads 64 bits from an offset within the message. Those beyond the end of the message mean nothing. */
    public long window(int offset) {
        int word = offset >>> 6;
        int shift = offset & 63;
        return (words[word] << shift) | (words[word + 1] >>> 1 >>> (63 - shift));
    }

    /** Reads a field of 1 to 31 bits that lies within the message. */
    public int unsigned(int offset, int width) {
        return (int) (window(offset) >>> (64 - width));
    }

    /** Reads a two's complement field of 1 to 32 bits that lies within the message. */
    public int signed(int offset, int width) {
        return (int) (window(offset) >> (64 - width));
    }

    /** Reads six-bit text as far as its padding or the end of the message. Spaces are kept. */
    public String text(int offset, int characters) {
        StringBuilder text = new StringBuilder();
        for (int at = offset; text.length() < characters && at + 6 <= length; at += 6) {
            int value = unsigned(at, 6);
            if (value == 0) {
                break;
            }
            text.append((char) (value < 32 ? value + 64 : value));
        }
        return text.toString();
    }

    /**
     * Writes six-bit text in capitals. The bits must be zero beforehand. A character that is not in the alphabet
     * becomes a question mark.
     */
    public void putText(int offset, int characters, String text) {
        String capitals = text.toUpperCase(Locale.ROOT);
        for (int i = 0; i < Math.min(characters, capitals.length()); i++) {
            char c = capitals.charAt(i);
            put(offset + i * 6, 6, c >= 32 && c < 96 ? c & 63 : '?');
        }
    }

    /** Returns how many zero bits {@link #armoured} adds at the end. */
    public int fillBits() {
        return -length + (length + 5) / 6 * 6;
    }

    public String armoured() {
        byte[] text = new byte[(length + 5) / 6];
        for (int i = 0; i < text.length; i++) {
            int fill = Math.max(0, 6 * i + 6 - length);
            text[i] = ALPHABET[unsigned(6 * i, 6) >>> fill << fill];
        }
        return new String(text, US_ASCII);
    }
}

package io.github.s112.ais.logs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.s112.model.text.ValueText;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * The position of one sentence in the scanner's buffer, and of the text around it. The scanner reuses this object for
 * every sentence.
 */
final class Segment {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    static final long EACH_BYTE = 0x0101010101010101L;
    static final long TOP_BITS = 0x8080808080808080L;

    byte[] bytes = {};
    long line;
    int lineStart;

    /** Where the line's first sentence starts. */
    int firstMark;

    /** The start of the text before the sentence. That text may hold the sentence's tag blocks. */
    int prefix;
    /** Where the {@code !} or {@code $} is. */
    int mark;
    /** Where the line ends, or the next sentence on it starts. */
    int end;

    /** Starts a line. */
    void line(byte[] bytes, long line, int lineStart) {
        this.bytes = bytes;
        this.line = line;
        this.lineStart = lineStart;
        firstMark = -1;
    }

    /** Moves on to the line's next sentence. */
    Segment set(int prefix, int mark, int end) {
        firstMark = firstMark < 0 ? mark : firstMark;
        this.prefix = prefix;
        this.mark = mark;
        this.end = end;
        return this;
    }

    void copy(Segment other) {
        line(other.bytes, other.line, other.lineStart);
        set(other.prefix, other.mark, other.end);
        firstMark = other.firstMark;
    }

    boolean endsLine() {
        return bytes[end] == '\n' || bytes[end] == '\r';
    }

    /**
     * Returns the index of the next {@code wanted} byte, or {@code to} if there is none. It looks at eight bytes at a
     * time, so the buffer must have room for seven more after {@code to}.
     */
    int find(char wanted, int from, int to) {
        for (int at = from; at < to; at += Long.BYTES) {
            long word = word(bytes, at) ^ (EACH_BYTE * wanted);
            long zeros = (word - EACH_BYTE) & ~word & TOP_BITS;
            if (zeros != 0) {
                return Math.min(at + (Long.numberOfTrailingZeros(zeros) >>> 3), to);
            }
        }
        return to;
    }

    /** Reads eight bytes, with the first as the lowest. */
    static long word(byte[] bytes, int at) {
        return (long) WORDS.get(bytes, at);
    }

    /** Returns where the checksum's star is, or -1 if the sentence has no checksum. */
    int star() {
        int star = find('*', mark, end);
        return star + 2 < end && hex(star) >= 0 ? star : -1;
    }

    /** Returns the value of the two hexadecimal digits after a star, or a negative number if they are not valid. */
    int hex(int star) {
        return Character.digit(bytes[star + 1], 16) << 4 | Character.digit(bytes[star + 2], 16);
    }

    int checksum(int from, int to) {
        long sum = 0;
        int at = from;
        for (; at + Long.BYTES <= to; at += Long.BYTES) {
            sum ^= word(bytes, at);
        }
        sum ^= at < to ? word(bytes, at) << (Byte.SIZE * (at + Long.BYTES - to)) : 0;
        sum ^= sum >>> 32;
        sum ^= sum >>> 16;
        return (int) (sum ^ sum >>> 8) & 0xFF;
    }

    boolean isDigit(int at) {
        return bytes[at] >= '0' && bytes[at] <= '9';
    }

    /** Returns where a run of digits ends. */
    int digitsEnd(int from, int to) {
        int at = from;
        while (at < to && isDigit(at)) {
            at++;
        }
        return at;
    }

    /** Returns the value of 1 to 18 decimal digits, or -1 if the bytes are anything else. */
    long number(int from, int to) {
        if (from >= to || to - from > 18) {
            return -1;
        }
        long number = 0;
        for (int at = from; at < to; at++) {
            if (!isDigit(at)) {
                return -1;
            }
            number = number * 10 + bytes[at] - '0';
        }
        return number;
    }

    /** Returns a hash of a name, which is never 0. A hash is enough, because names are only compared. */
    long key(int from, int to) {
        long key = 1;
        for (int at = from; at < to; at++) {
            key = key * 131 + bytes[at];
        }
        return key == 0 ? 1 : key;
    }

    boolean matches(int at, String text) {
        for (int i = 0; i < text.length(); i++) {
            if (at + i >= end || bytes[at + i] != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    String text(int from, int to) {
        return new String(bytes, from, to - from, ISO_8859_1);
    }

    String quoted() {
        return ValueText.quoted(text(mark < end ? mark : lineStart, end));
    }
}

package io.github.s112.io.bytes;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.model.Attribute;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.util.Arrays;

/**
 * An output buffer that prints values directly from their {@code int} form. The writers spend most of their time here,
 * so this class avoids creating strings. It also checks for free space only once per feature, in {@link #reserve},
 * instead of once per byte.
 */
public final class ByteOutput implements Closeable {
    /** A size in bytes that is greater than any feature in any text format, not counting its free text. */
    public static final int MAX_FEATURE_BYTES = 1024 + 256 * Attribute.values().length;

    /** The length of an array for {@link #putPadded}. */
    public static final int PADDED_LENGTH = 48;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int[] POWERS = {1, 10, 100, 1_000, 10_000, 100_000, 1_000_000};

    /** The digits of 00 to 99. */
    private static final byte[] PAIRS = new byte[200];

    static {
        for (int i = 0; i < 100; i++) {
            PAIRS[2 * i] = (byte) ('0' + i / 10);
            PAIRS[2 * i + 1] = (byte) ('0' + i % 10);
        }
    }

    private final OutputStream out;
    private final byte[] buffer = new byte[256 * 1024];
    private int end;
    private int cachedDay = Integer.MIN_VALUE;
    private byte[] cachedDate = {};

    public ByteOutput(OutputStream out) {
        this.out = out;
    }

    /** Makes room for {@link #MAX_FEATURE_BYTES} bytes. */
    public void reserve() throws IOException {
        if (end > buffer.length - MAX_FEATURE_BYTES) {
            drain();
        }
    }

    /** Writes text of any length as UTF-8, and leaves room as {@link #reserve} does. */
    public void write(String text) throws IOException {
        write(text.getBytes(UTF_8));
    }

    /** Writes bytes of any length, and leaves room as {@link #reserve} does. */
    public void write(byte[] bytes) throws IOException {
        if (bytes.length > buffer.length - end) {
            drain();
            out.write(bytes);
        } else {
            put(bytes);
            reserve();
        }
    }

    public void put(byte[] bytes) {
        System.arraycopy(bytes, 0, buffer, end, bytes.length);
        end += bytes.length;
    }

    /**
     * Prints the first {@code length} bytes of an array that has {@link #PADDED_LENGTH} bytes. The whole array is
     * copied, because a copy of fixed length is faster.
     */
    public void putPadded(byte[] padded, int length) {
        System.arraycopy(padded, 0, buffer, end, PADDED_LENGTH);
        end += length;
    }

    /** Returns up to seven ASCII characters as one word, with their count in its top byte. */
    public static long word(String ascii) {
        if (ascii.length() >= Long.BYTES) {
            throw new IllegalArgumentException(ascii + " does not fit a word");
        }
        long word = (long) ascii.length() << 56;
        for (int i = 0; i < ascii.length(); i++) {
            word |= (long) ascii.charAt(i) << (8 * i);
        }
        return word;
    }

    /** Prints what {@link #word} has packed. */
    public void putWord(long word) {
        WORDS.set(buffer, end, word);
        end += (int) (word >>> 56);
    }

    /** Returns the place of the next byte in the buffer. */
    public int position() {
        return end;
    }

    /** Returns a copy of the bytes since a {@link #position}. Nothing must have been reserved or written since then. */
    public byte[] printedSince(int position) {
        return Arrays.copyOfRange(buffer, position, end);
    }

    public void put(char ascii) {
        buffer[end++] = (byte) ascii;
    }

    /** Prints a number that is not negative, padded with zeros to a width. */
    public void digits(long value, int width) {
        int length = 1;
        for (long limit = 10; length < 18 && value >= limit; limit *= 10) {
            length++;
        }
        length = Math.max(length, width);
        long rest = value;
        int at = end + length;
        for (; at - end >= 2; rest /= 100) {
            int pair = 2 * (int) (rest % 100);
            buffer[--at] = PAIRS[pair + 1];
            buffer[--at] = PAIRS[pair];
        }
        if (at > end) {
            buffer[end] = (byte) ('0' + rest);
        }
        end += length;
    }

    private void twoDigits(int value) {
        buffer[end++] = PAIRS[2 * value];
        buffer[end++] = PAIRS[2 * value + 1];
    }

    /** Prints steps of 10<sup>-precision</sup> as a decimal with no trailing zeros. */
    public void decimal(int steps, int precision) {
        if (steps < 0) {
            put('-');
        }
        int size = Math.abs(steps);
        if (precision == 0) {
            digits(size, 1);
            return;
        }
        int whole = size / POWERS[precision];
        int fraction = size - whole * POWERS[precision];
        digits(whole, 1);
        if (fraction != 0) {
            put('.');
            digits(fraction, precision);
            while (buffer[end - 1] == '0') {
                end--;
            }
        }
    }

    /** Prints minutes since 1970 as {@code 2026-03-21T03:06:00Z}. */
    public void dateTime(int minutes) {
        int day = Math.floorDiv(minutes, 1440);
        if (day != cachedDay) {
            cachedDay = day;
            cachedDate = (LocalDate.ofEpochDay(day) + "T").getBytes(US_ASCII);
        }
        int ofDay = minutes - day * 1440;
        put(cachedDate);
        twoDigits(ofDay / 60);
        put(':');
        twoDigits(ofDay % 60);
        put(':');
        twoDigits(0);
        put('Z');
    }

    public void flush() throws IOException {
        drain();
        out.flush();
    }

    private void drain() throws IOException {
        out.write(buffer, 0, end);
        end = 0;
    }

    /** Closes the stream without writing what is still buffered. */
    @Override
    public void close() throws IOException {
        out.close();
    }
}

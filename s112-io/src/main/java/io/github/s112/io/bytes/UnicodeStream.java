package io.github.s112.io.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A stream of text that is known to be Unicode. It gives the text as UTF-8 with no byte-order mark. */
public final class UnicodeStream extends BlockStream {
    private final InputStream in;
    private final @Nullable Reader wide;
    private final char[] chars = new char[8192];
    private ByteBuffer pending = ByteBuffer.allocate(0);

    private UnicodeStream(InputStream in, Charset charset) {
        this.in = in;
        wide = charset.equals(UTF_8) ? null : new InputStreamReader(in, charset);
    }

    /**
     * Converts a stream to UTF-8 if its first bytes show that it is Unicode, and otherwise returns it unchanged. The
     * stream must support {@link InputStream#mark}.
     */
    public static InputStream of(InputStream in) throws IOException {
        in.mark(4);
        String start = HexFormat.of().formatHex(in.readNBytes(4));
        in.reset();
        for (String[] form : new String[][] {
            {"efbbbf", "UTF-8"},
            {"fffe0000", "UTF-32LE"},
            {"0000feff", "UTF-32BE"},
            {"fffe", "UTF-16LE"},
            {"feff", "UTF-16BE"}
        }) {
            if (start.startsWith(form[0])) {
                in.skipNBytes(form[0].length() / 2);
                return new UnicodeStream(in, Charset.forName(form[1]));
            }
        }
        // Without a byte-order mark, UTF-16 is recognised by the zero byte beside each ASCII character.
        String ascii = "(0[9ad]|[2-7].)";
        return start.matches("(" + ascii + "00){2}")
                ? new UnicodeStream(in, StandardCharsets.UTF_16LE)
                : start.matches("(00" + ascii + "){2}") ? new UnicodeStream(in, StandardCharsets.UTF_16BE) : in;
    }

    /** Marks a stream as known to be UTF-8. */
    public static InputStream ofUtf8(InputStream in) {
        return new UnicodeStream(in, UTF_8);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (wide == null) {
            return in.read(into, offset, length);
        }
        if (!pending.hasRemaining()) {
            int count = wide.read(chars, 0, chars.length - 1);
            if (count < 0) {
                return -1;
            }
            if (Character.isHighSurrogate(chars[count - 1])) {
                count += Math.max(0, wide.read(chars, count, 1));
            }
            pending = UTF_8.encode(CharBuffer.wrap(chars, 0, count));
        }
        int count = Math.min(length, pending.remaining());
        pending.get(into, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}

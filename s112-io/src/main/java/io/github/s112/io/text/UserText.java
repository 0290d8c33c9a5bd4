package io.github.s112.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.io.bytes.UnicodeStream;
import io.github.s112.io.options.TableOptionList;
import io.github.s112.model.TableOptions;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.messages.Warnings;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/**
 * Decodes the text of a user's file. If no encoding is given, the text is read as UTF-8, and bytes that are not valid
 * UTF-8 are read as Windows-1252. That is a guess. A wrong guess can only misspell a name, so it gives a warning and
 * not an error.
 */
public final class UserText extends Reader {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private final InputStream in;
    private final Runnable onGuess;
    private final CharsetDecoder decoder = UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
    private final CharBuffer chars = CharBuffer.allocate(1 << 16).flip();
    private boolean ended;

    private UserText(InputStream in, Runnable onGuess) {
        this.in = in;
        this.onGuess = onGuess;
    }

    public static BufferedReader open(String name, InputStream in, TableOptions options, Warnings warnings)
            throws IOException {
        // The encoding option applies to all files of a run. It is therefore ignored for a file whose bytes show that
        // it is Unicode.
        BufferedInputStream bytes = new BufferedInputStream(in);
        Charset charset = in instanceof UnicodeStream
                ? UTF_8
                : options.encoding().isEmpty() || showsUtf8(bytes)
                        ? null
                        : options.encoding().get();
        return new BufferedReader(
                charset != null
                        ? new InputStreamReader(bytes, charset)
                        : new UserText(
                                bytes,
                                () -> warnings.warn(
                                        WarningKind.READING,
                                        Message.of(
                                                        name
                                                                + " is not UTF-8, and was read as Windows-1252. If names look wrong, give its code page with ")
                                                .then(TableOptionList.ENCODING)
                                                .then("."))));
    }

    private static boolean showsUtf8(BufferedInputStream in) throws IOException {
        in.mark(1 << 16);
        byte[] start = in.readNBytes(1 << 16);
        in.reset();
        CharBuffer text = CharBuffer.allocate(start.length);
        return !UTF_8.newDecoder().decode(ByteBuffer.wrap(start), text, false).isError()
                && text.flip().chars().anyMatch(c -> c > 127);
    }

    /** Returns the first characters of a text, and leaves them to be read. */
    public static String peek(BufferedReader text, int length) throws IOException {
        char[] start = new char[length];
        text.mark(length + 1);
        int count = 0;
        for (int more; count < length && (more = text.read(start, count, length - count)) >= 0; ) {
            count += more;
        }
        text.reset();
        return new String(start, 0, count);
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended && !bytes.hasRemaining()) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(into, offset, count);
        return count;
    }

    private void decodeMore() throws IOException {
        bytes.compact();
        int count = ended ? -1 : in.read(bytes.array(), bytes.arrayOffset() + bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(0, count)).flip();
        chars.clear();
        while (decoder.reset().decode(bytes, chars, ended).isError()) {
            onGuess.run();
            chars.put(new String(new byte[] {bytes.get()}, WINDOWS));
        }
        chars.flip();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}

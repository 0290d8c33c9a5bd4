package io.github.s112.io.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.io.files.Failures;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** SHA-256 checksums, written in hexadecimal digits as the command {@code sha256sum} writes them. */
public final class Sha256 {
    private final MessageDigest digest;
    private long size;

    public Sha256() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    public static String of(Path file) throws IOException {
        Sha256 sum = new Sha256();
        try (InputStream in = sum.watching(Files.newInputStream(file))) {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw Failures.reading(file.toString(), e);
        }
        return sum.finish();
    }

    public static String of(String text) {
        Sha256 sum = new Sha256();
        sum.add(ByteBuffer.wrap(text.getBytes(UTF_8)));
        return sum.finish();
    }

    public void add(ByteBuffer bytes) {
        size += bytes.remaining();
        digest.update(bytes);
    }

    /** Returns a stream that adds all that is read from it. Closing it closes the given stream. */
    public InputStream watching(InputStream in) {
        return new BlockStream() {
            @Override
            public int read(byte[] into, int from, int length) throws IOException {
                int count = in.read(into, from, length);
                add(ByteBuffer.wrap(into, from, Math.max(0, count)));
                return count;
            }

            @Override
            public void close() throws IOException {
                in.close();
            }
        };
    }

    /** Returns how many bytes were added. */
    public long size() {
        return size;
    }

    /** Returns the checksum. Call it only once. */
    public String finish() {
        return HexFormat.of().formatHex(digest.digest());
    }
}

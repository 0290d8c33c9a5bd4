package io.github.s112.convert.internal.input;

import io.github.s112.io.bytes.BlockStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/**
 * Reads the content of gzip files that are joined end to end. Zero bytes after each file are skipped, because tape
 * blocks and power cuts leave such padding.
 */
final class GzipMembers extends BlockStream {
    private final BufferedInputStream packed;
    private InputStream member;

    GzipMembers(BufferedInputStream packed) throws IOException {
        this.packed = packed;
        member = nextMember();
    }

    private InputStream nextMember() throws IOException {
        return GzipCompressorInputStream.builder().setInputStream(packed).get();
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
        int count = member.read(into, from, length);
        while (count < 0 && skipZeros()) {
            member = nextMember();
            count = member.read(into, from, length);
        }
        return count;
    }

    /** Returns whether anything follows the zeros. */
    private boolean skipZeros() throws IOException {
        int next;
        do {
            packed.mark(1);
            next = packed.read();
        } while (next == 0);
        if (next > 0) {
            packed.reset();
        }
        return next > 0;
    }
}

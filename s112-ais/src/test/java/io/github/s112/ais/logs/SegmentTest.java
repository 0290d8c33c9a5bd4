package io.github.s112.ais.logs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A segment reads eight bytes at a time. These tests compare it with reading one byte at a time. */
class SegmentTest {
    private static final byte[] ALPHABET = {'*', '+', ')', ',', 'A', 0, 1, -1, (byte) ('*' + 128)};

    @Test
    void searchesAndChecksumsStayWithinTheirRange() {
        Random random = new Random(31);
        byte[] bytes = new byte[48];
        Segment segment = new Segment();
        segment.line(bytes, 1, 0);
        for (int trial = 0; trial < 5000; trial++) {
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = ALPHABET[random.nextInt(ALPHABET.length)];
            }
            int to = random.nextInt(41);
            int from = random.nextInt(to + 1);
            int star = new String(bytes, 0, to, ISO_8859_1).indexOf('*', from);

            assertThat(segment.find('*', from, to)).isEqualTo(star < 0 ? to : star);
            assertThat(segment.checksum(from, to))
                    .isEqualTo(
                            IntStream.range(from, to).map(i -> bytes[i] & 0xFF).reduce(0, (one, other) -> one ^ other));
        }
    }
}

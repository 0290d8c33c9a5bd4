package io.github.s112.io.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BytesTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-32LE, true",
        "UTF-32BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false"
    })
    void unicodeComesAsUtf8(String charset, boolean marked) throws IOException {
        String text = "ab" + "é🌊".repeat(9000);
        try (InputStream in =
                UnicodeStream.of(new ByteArrayInputStream(((marked ? "\ufeff" : "") + text).getBytes(charset)))) {
            assertThat(new String(in.readAllBytes(), UTF_8)).isEqualTo(text);
        }
    }

    @Test
    void aScratchFileCanBeReadAnywhereAndAgain() throws IOException {
        try (ScratchFile file = new ScratchFile()) {
            file.append(new ByteArrayInputStream("low ".getBytes(UTF_8)));
            file.append(ByteBuffer.wrap("water".getBytes(UTF_8)));
            ByteBuffer part = ByteBuffer.allocate(3);
            file.read(part, 4);
            assertThat(part.array()).asString().isEqualTo("wat");
            assertThat(file.stream()).hasContent("low water");
            assertThat(file.stream().read()).isEqualTo('l');
        }
    }

    @Test
    void fingerprintsSurviveGrowth() {
        FingerprintSet set = new FingerprintSet();
        assertThat(IntStream.range(0, 100_000).filter(i -> set.add(i, i % 7)).count())
                .isEqualTo(100_000);
        assertThat(IntStream.range(0, 200_000)
                        .filter(i -> set.contains(i, i % 7))
                        .count())
                .isEqualTo(100_000);
        assertThat(set.add(5, 5)).isFalse();
    }
}

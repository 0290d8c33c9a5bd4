package io.github.s112.io.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileStartTest {
    @ParameterizedTest
    @CsvSource({
        "<!DOCTYPE html><html>, true",
        "<?xml version='1.0'?><html>, true",
        "<h1>Not found</h1>, true",
        "<tide>, false",
        "time;level, false"
    })
    void aWebPageIsKnownInAnyEncoding(String text, boolean isPage) throws IOException {
        assertThat(FileStart.of(text.getBytes(UTF_8)).isWebPage()).isEqualTo(isPage);
        assertThat(FileStart.of(text.getBytes(StandardCharsets.UTF_16)).isWebPage())
                .isEqualTo(isPage);
    }

    @Test
    void oneStrayControlCharacterDoesNotMakeATextBinary() {
        assertThat(new FileStart("time,level\n".repeat(50) + "\0").isBinary()).isFalse();
        assertThat(new FileStart("time\0\1\2".repeat(50)).isBinary()).isTrue();
    }
}

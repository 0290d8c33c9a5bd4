package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import io.github.s112.convert.internal.archive.StoredObject;
import io.github.s112.testing.Checkout;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The size and the checksum of each input in a summary file. */
class SummaryChecksumsTest extends NetworkCase {
    @Test
    void eachFileAndStreamHasTheChecksumOfAllItsBytes() throws IOException {
        Path log = Checkout.file("examples/harbour.nmea");
        Path layer = folder.resolve("tides.gpkg");
        Conversion.from(log).writeTo(layer);
        Path summary = folder.resolve("summary.json");

        Conversion.from(List.of(Input.of(layer), Input.of("pipe", new ByteArrayInputStream(Files.readAllBytes(log)))))
                .summary(summary)
                .forEach(feature -> {});

        List<StoredObject> files = json(Files.readString(summary)).objects("files");
        assertThat(files).extracting(file -> file.text("name")).containsExactly(layer.toString(), "pipe");
        assertThat(files).extracting(file -> file.number("size")).containsExactly(Files.size(layer), Files.size(log));
        assertThat(files).extracting(file -> file.text("sha256")).containsExactly(checksum(layer), checksum(log));
    }

    private static String checksum(Path file) {
        return assertDoesNotThrow(() ->
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file))));
    }
}

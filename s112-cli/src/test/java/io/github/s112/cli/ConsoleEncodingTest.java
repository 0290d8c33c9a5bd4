package io.github.s112.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Text for people follows the console. Everything else is UTF-8. */
class ConsoleEncodingTest {
    private static final String TABLE = """
            mmsi,name,latitude,longitude,Time (UTC),Water level (m above CD)
            2320999,Tromsø,69.6,18.9,2026-03-21 03:00,1.21
            """;

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "Java 17 on a Windows console, sun.stdout.encoding=cp850 native.encoding=Cp1252, false, IBM850",
        "Java 17 with only errors on the console, sun.stderr.encoding=cp850 native.encoding=Cp1252, false, UTF-8",
        "Java 21 on a Windows console, stdout.encoding=cp850 native.encoding=Cp1252, false, IBM850",
        "Java 21 after chcp 1252, stdout.encoding=cp1252 native.encoding=Cp1252, false, windows-1252",
        "Java 21 redirected on Windows, stdout.encoding=Cp1252 native.encoding=Cp1252, false, UTF-8",
        "Java 21 on a Unix terminal, stdout.encoding=ISO-8859-1 native.encoding=ISO-8859-1, true, ISO-8859-1",
        "Java 21 redirected on Unix, stdout.encoding=ISO-8859-1 native.encoding=ISO-8859-1, false, UTF-8",
        "a terminal without a locale, sun.stdout.encoding=ANSI_X3.4-1968, true, UTF-8",
        "a code page that Java does not know, sun.stdout.encoding=cp99999, false, UTF-8"
    })
    void theEncodingOfTheOutput(String situation, String properties, boolean isUnixTerminal, String expected) {
        Properties system = new Properties();
        for (String property : properties.split(" ", -1)) {
            int equals = property.indexOf('=');
            system.setProperty(property.substring(0, equals), property.substring(equals + 1));
        }
        assertThat(ConsoleEncoding.of("stdout", system, () -> isUnixTerminal))
                .as(situation)
                .isEqualTo(Charset.forName(expected));
    }

    private static ByteArrayOutputStream onConsole(String encoding, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Main.run(
                new Terminal(
                        new ByteArrayInputStream(TABLE.getBytes(UTF_8)),
                        out,
                        Charset.forName(encoding),
                        new PrintWriter(new StringWriter()),
                        () -> false,
                        new CompletableFuture<>()),
                arguments);
        return out;
    }

    @Test
    void aReportIsInTheConsolesCodePage() {
        // Code page 850 has ø at 0x9B.
        assertThat(onConsole("IBM850", "inspect", "-").toString(ISO_8859_1)).contains("Troms" + (char) 0x9B);
    }

    @Test
    void aDatasetStaysInUtf8() {
        assertThat(onConsole("IBM850", "convert", "-", "-o", "-").toString(UTF_8))
                .contains("Tromsø");
    }

    @Test
    void theCatalogueStaysInUtf8() {
        assertThat(onConsole("UTF-16", "catalogue").toString(UTF_8)).startsWith("<?xml");
    }
}

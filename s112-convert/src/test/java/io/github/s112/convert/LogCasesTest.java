package io.github.s112.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.github.s112.model.Attribute;
import io.github.s112.model.S112Exception;
import io.github.s112.model.TableOptions;
import io.github.s112.testing.Wire;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LogCasesTest extends CaseTest {
    LogCasesTest() {
        super("logs");
    }

    private static Conversion lines(String... times) {
        return Converted.text(Arrays.stream(times)
                        .map(time -> time + " " + Wire.level(3, 9, 30, 234))
                        .toArray(String[]::new))
                .keepDuplicates();
    }

    @Test
    void aDayAboveTwelveSettlesTheOrder() throws IOException {
        Converted result = convert("day-first-dates.log");
        assertThat(result.times())
                .containsExactly("2024-09-14T09:30:00Z", "2024-10-14T09:30:00Z", "2024-11-14T09:30:00Z");
        assertThat(result.summary().warnings()).isEmpty();
    }

    @Test
    void aDateFarDownTheLogSettlesItForTheFirstLines() throws IOException {
        Conversion log = Converted.text(
                "03/01/2024 09:31 " + Wire.level(3, 9, 30, 100),
                "03/02/2024 09:31 " + Wire.level(3, 9, 30, 200),
                "# nothing heard\n".repeat(20_000),
                "14/05/2024 09:31 " + Wire.level(14, 9, 30, 300),
                "# nothing heard\n".repeat(20_000),
                "01/06/2024 09:31 " + Wire.level(1, 9, 30, 400));
        assertThat(Converted.by(log).times())
                .containsExactly(
                        "2024-01-03T09:30:00Z", "2024-02-03T09:30:00Z", "2024-05-14T09:30:00Z", "2024-06-01T09:30:00Z");
    }

    @Test
    void anOpenOrderIsAskedForAndNoLineIsDatedByItsNeighbour() throws IOException {
        Converted open = Converted.by(lines("03/03/2024 09:31", "03/04/2024 09:31"));
        assertThat(open.times()).containsExactly("-", "-");
        assertThat(open.summary().warnings())
                .singleElement()
                .asString()
                .contains("03/03/2024 09:31", "--date-order")
                .doesNotContain("no clock");

        Converted told = Converted.by(lines("03/03/2024 09:31", "03/04/2024 09:31")
                .table(TableOptions.NONE.withDateOrder(TableOptions.DateOrder.DMY)));
        assertThat(told.times()).containsExactly("2024-03-03T09:30:00Z", "2024-04-03T09:30:00Z");
        assertThat(told.summary().warnings()).isEmpty();
        assertThat(Converted.by(lines("03/03/2024 09:31")).times()).containsExactly("2024-03-03T09:30:00Z");
    }

    @ParameterizedTest
    @CsvSource({
        "Oct  3 09:31:05, no date with a year",
        "09:31:05, no date",
        "2024-10-03, no time of day",
        "03/10/24 09:31, --date-order",
        "2024-02-31 09:31:00, not in the calendar"
    })
    void aTimeThatIsNotUnderstoodIsNamed(String time, String cause) throws IOException {
        Converted result = Converted.by(lines(time));
        assertThat(result.times()).containsExactly("-");
        assertThat(result.summary().warnings())
                .singleElement()
                .asString()
                .contains(time, "not understood", cause)
                .doesNotContain("no clock");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "csv-station-first.csv",
                "csv-header-strict.csv",
                "json-timestamp-key.json",
                "catcher-http.json",
                "journal.json",
                "gpspipe-w-t.log"
            })
    void twoReportsAreFoundAndDated(String log) throws IOException {
        Converted result = Converted.by(from(log).strict());
        assertThat(result.levels()).containsExactly("2.34", "3.45");
        assertThat(result.times()).containsOnly("2024-10-14T09:30:00Z");
        assertThat(result.summary().warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-10-14 09:14:25 $GPRMC,091425,A,5030.000,N,00130.000,W,0.0,0.0,141024,,,A*6F\n",
                "2024-10-14 09:14:25,no receiver yet,3\n"
            })
    void aLongStartWithoutAisMakesNoTable(String quiet) throws IOException {
        Converted result =
                Converted.by(Converted.text(quiet.repeat(3000), "2024-10-14 09:31:05 ", Wire.level(14, 9, 30, 234)));
        assertThat(result.levels()).containsExactly("2.34");
        assertThat(result.times()).containsExactly("2024-10-14T09:30:00Z");
    }

    @Test
    void textThatIsNoHeaderIsStillRejected() throws IOException {
        Converted result = Converted.by(
                Converted.text("time,nmea\n", Wire.level(14, 9, 30, 234), "time,nmea\n", "raw,data\n", "wvh0,0*4C\n"));
        assertThat(result.summary().rejected()).containsExactly(entry("not-a-sentence", 2L));
    }

    @Test
    void otherBinaryMessagesAreCountedByApplication() throws IOException {
        assertThat(convert("inland-water-level.nmea").summary().toString())
                .contains("inland water levels (200/24, which are not read) 1");
        String area = Wire.line(Wire.broadcast(1, 1, 22, "0".repeat(100)));
        assertThat(Converted.by(Converted.text(Wire.line(Wire.broadcast(1, 200, 10, "0".repeat(112))), area, area))
                        .summary()
                        .toString())
                .contains("binary messages by DAC/FI (1/22: 2, 200/10: 1)");
    }

    @Test
    void gpsdsBannerDatesNothing() throws IOException {
        Converted result = Converted.by(from("gpspipe-r.log").strict());
        assertThat(result.levels()).containsExactly("2.34", "3.45");
        assertThat(result.times()).containsOnly("-");
    }

    @ParameterizedTest
    @ValueSource(strings = {"aisstream.json", "barentswatch.json"})
    void aServicesRecordIsRead(String log) throws IOException {
        Converted result = convert(log);
        assertThat(result.levels()).containsExactly("2.34");
        assertThat(result.times()).containsExactly("2024-10-14T09:30:00Z");
        assertThat(result.all(Attribute.AVERAGE_WIND_SPEED)).containsExactly("12");
        assertThat(result.summary().warnings()).isEmpty();
    }

    @Test
    void whatBarentsWatchCannotHaveReadFromTheMessageIsLeftOut() throws IOException {
        // FI 11 has its levels in steps of 0.1 m.
        Converted result = Converted.by(Converted.text(Files.readString(file("barentswatch.json"))
                .replace("\"functionalId\": 31", "\"functionalId\": 11, \"salinity\": 4.6")));
        assertThat(result.levels()).containsExactly("-");
        assertThat(result.all(Attribute.SALINITY)).containsExactly("-");
        assertThat(result.summary().toString()).contains("waterLevelIncTide: BarentsWatch", "salinity: BarentsWatch");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"received_at\":\"2024-10-14 09:31:05\",\"raw\":\"%s\"}",
                "{\"date\":\"14.10.2024\",\"time\":\"09:31:05\",\"data\":{\"rx\":7,\"lines\":[\"%s\"]}}",
                "[{\"id\":1700000001,\"ts\":1728898265.5,\"log\":\"heard %s on A\"}]",
                "{\"count\":1,\"results\":[{\"meta\":{\"time\":\"2024-10-14T09:31:05Z\"},\"sentences\":[\"%s\"]}]}",
                "{\"ingest_time\":\"2026-01-20T00:00:00Z\",\"m\":\"\\\\c:1728898265\\\\%s\"}",
                "[2024-10-14 09:31:05] {\"m\":\"%s\"}"
            })
    void aSentenceIsFoundInAnyStringWithTheTimeBesideIt(String form) throws IOException {
        Converted result = Converted.by(
                Converted.text(form.formatted(Wire.level(14, 9, 30, 234).strip()))
                        .strict());
        assertThat(result.levels()).containsExactly("2.34");
        assertThat(result.times()).containsExactly("2024-10-14T09:30:00Z");
    }

    @Test
    void sentencesAreFoundAfterAnyLengthOfJson() throws IOException {
        assertThat(Converted.by(Converted.text("{\"class\":\"SKY\"}\n".repeat(10_000), Wire.level(14, 9, 30, 234))
                                .strict())
                        .levels())
                .containsExactly("2.34");
    }

    @ParameterizedTest
    @ValueSource(strings = {"zip-xz.zip", "gzip-zero-padded.gz"})
    void lessUsualWrappingsAreRead(String log) throws IOException {
        // Both hold the same log, which Java's own reader gives from the gzip file.
        try (InputStream plain = new GZIPInputStream(Files.newInputStream(file("gzip-zero-padded.gz")))) {
            assertThat(convert(log).features())
                    .isNotEmpty()
                    .isEqualTo(
                            Converted.by(Converted.bytes(plain.readAllBytes())).features());
        }
    }

    @Test
    void xzIsReadAndGzipAfterItsPadding() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream xz = new XZCompressorOutputStream(packed)) {
            for (int level : new int[] {100, 200}) {
                ByteArrayOutputStream member = new ByteArrayOutputStream();
                try (OutputStream gzip = new GZIPOutputStream(member)) {
                    gzip.write(Wire.level(14, 9, level / 100, level).getBytes(UTF_8));
                }
                xz.write(Arrays.copyOf(member.toByteArray(), 512));
            }
        }
        assertThat(Converted.by(Converted.bytes(packed.toByteArray())).levels()).containsExactly("1", "2");
    }

    @Test
    void zstdIsNamed() {
        assertThatThrownBy(() -> convert("zip-zstd.zip"))
                .isInstanceOf(S112Exception.class)
                .hasMessageContaining("zstd");
    }

    @ParameterizedTest
    @CsvSource({
        "0000270a00000000, Shapefile",
        "255044462d312e340a, PDF",
        "894844460d0a1a0a, netCDF",
        "d0cf11e0a1b11ae1, .xls",
        "3c7072653e31, web page",
        "3c64697620616c69676e3d63656e7465723e3c7461626c653e, web page"
    })
    void aFileThatCannotBeReadIsNamed(String start, String kind) {
        assertThatThrownBy(() -> Converted.by(Converted.bytes(HexFormat.of().parseHex(start))))
                .isInstanceOf(S112Exception.class)
                .hasMessageContaining(kind);
    }

    @Test
    void proseIsNamedAsPlainText() throws IOException {
        assertThat(Converted.by(Converted.text("Dear all\nThe gauge is back.\n"))
                        .summary()
                        .warnings())
                .singleElement()
                .asString()
                .contains("plain text");
    }
}

package io.github.s112.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.text.ValueText;
import io.github.s112.testing.Checkout;
import io.github.s112.testing.MadeUpFeatures;
import io.github.s112.testing.Wire;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputsAndOutputsTest {
    private static final String LOG = Wire.at("2026-03-21T03:07:00Z")
            + Wire.level(21, 3, 6, 345)
            + Wire.level(20, 23, 0, 100)
            + Wire.line(Wire.fi31(5, Map.of()));

    @TempDir
    Path folder;

    private List<String> names(Path in) {
        return Stream.of(in.toFile().list()).sorted().toList();
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    private static byte[] packed(String kind, byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = kind.equals("zip")
                ? new ZipOutputStream(packed)
                : kind.equals("gzip") ? new GZIPOutputStream(packed) : new BZip2CompressorOutputStream(packed)) {
            if (out instanceof ZipOutputStream zip) {
                zip.putNextEntry(new ZipEntry("logs/a.log"));
            }
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    @Test
    void everyReportIsAccountedFor() throws IOException {
        String repeated =
                Wire.line(Wire.bits(6, 8, 2, 1) + Wire.fi31(5, Map.of()).substring(8));
        Path rejects = folder.resolve("rejects.csv");
        Summary summary = Converted.by(Converted.text(
                                LOG,
                                repeated,
                                "junk\n",
                                Wire.line(Wire.fi31(5, Map.of("UTCHour", 24))),
                                Wire.line(Wire.fi31(5, Map.of("latitude", 5_460_000))))
                        .since(Instant.parse("2026-03-21T00:00:00Z"))
                        .rejects(rejects))
                .summary();
        assertThat(List.of(summary.read(), summary.features(), summary.duplicates(), summary.filtered()))
                .containsExactly(7L, 2L, 1L, 1L);
        assertThat(summary.rejected()).isEqualTo(Map.of("not-a-sentence", 1L, "no-time", 1L, "no-position", 1L));
        assertThat(summary.toString()).contains("1 with no reading available");
        assertThat(rejects).content().contains("input,5,not-a-sentence", "input,6,no-time", "input,7,no-position");
        assertThat(Converted.by(Converted.text(LOG, repeated).keepDuplicates()).features())
                .hasSize(4);
    }

    @Test
    void filters() throws IOException {
        assertThat(Converted.by(Converted.text(LOG).mmsi(5)).levels()).containsExactly("-");
        assertThat(Converted.by(Converted.text(LOG).withWaterLevel()).levels()).containsExactly("3.45", "1");
        assertThat(Converted.by(Converted.text(LOG).until(Instant.parse("2026-03-20T23:00:00Z")))
                        .levels())
                .containsExactly("1");
        assertThat(Converted.by(Converted.text(LOG).bbox(170, 50, -1.1113, 51)).features())
                .hasSize(3);
        assertThat(Converted.by(Converted.text(LOG).bbox(170, 50, -2, 51)).features())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "bzip2", "zip"})
    void compressedInputsAreReadWholeOrNamedAsCutShort(String kind) throws IOException {
        byte[] whole = packed(kind, gzip(LOG.getBytes(UTF_8)));
        assertThat(Converted.by(Converted.bytes(whole)).features()).hasSize(3);
        Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(whole, whole.length * 2 / 3));
        assertThatThrownBy(() -> Conversion.from(cut).writeTo(folder.resolve("out.gml")))
                .hasMessageContainingAll("cut:", "is cut short");
        assertThat(names(folder)).containsExactly("cut");
    }

    @Test
    void limitsOfArchives() throws IOException {
        byte[] nested = gzip(gzip(gzip(gzip(gzip(LOG.getBytes(UTF_8))))));
        assertThat(Converted.by(Converted.bytes(nested)).features()).hasSize(3);
        assertThatThrownBy(() -> Converted.by(Converted.bytes(gzip(nested))))
                .hasMessageContaining("nested deeper than the limit of 5");
        byte[] member = gzip((" ".repeat(1023) + "\n").repeat(1024).getBytes(UTF_8));
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        for (int i = 0; i < 400; i++) {
            bomb.write(member);
        }
        assertThatThrownBy(() -> Converted.by(Converted.bytes(gzip(bomb.toByteArray()))))
                .hasMessageContaining("more than 500 times its size");
    }

    @Test
    void theLimitOfStations() {
        Iterable<MetHydroDataAISMessage> many = () -> IntStream.rangeClosed(0, StationIndex.MAX_STATIONS)
                .mapToObj(i -> MadeUpFeatures.tide().toBuilder()
                        .sourceID(ValueText.padded(i, 9))
                        .build())
                .iterator();
        assertThatThrownBy(() ->
                        Conversion.ofFeatures(many).splitInto(folder.resolve("out"), Split.STATION, "XX00", Format.GML))
                .hasMessageContaining("more than 200000 stations");
        assertThat(names(folder)).isEmpty();
    }

    @Test
    void aFolderIsReadInOrderWithoutSidecars() throws IOException {
        Converted.text(Wire.level(1, 1, 1, 200)).writeTo(folder.resolve("b.gml"));
        Converted.text(Wire.level(1, 1, 1, 300)).writeTo(folder.resolve("c.csv"));
        Files.writeString(Files.createDirectory(folder.resolve("a")).resolve("log"), Wire.level(1, 1, 1, 100));
        Converted result = Converted.by(Conversion.from(folder));
        assertThat(result.levels()).containsExactly("1", "2", "3");
        assertThat(result.summary().rejected()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void aFailureLeavesTheOldFileAndNothingElse(Format format) throws IOException {
        Path file = Files.writeString(folder.resolve("out." + format), "old");
        InputStream failing = new SequenceInputStream(
                Files.newInputStream(Checkout.file("examples/harbour.nmea")), new InputStream() {
                    @Override
                    public int read() throws IOException {
                        throw new IOException("Input/output error");
                    }
                });
        assertThatThrownBy(() -> Conversion.from("disk", failing).writeTo(file))
                .hasMessageContaining("cannot read disk");
        assertThatThrownBy(() -> Converted.text(LOG, "junk").strict().writeTo(file))
                .hasMessageContaining("--strict");
        assertThatThrownBy(
                        () -> Converted.text(Wire.line(Wire.bits(6, 1, 162, 0))).writeTo(file))
                .hasMessageContainingAll("nothing to convert", "ship positions 1");
        assertThat(file).hasContent("old");
        assertThat(names(folder)).containsExactly("out." + format);
    }

    @Test
    void anInputIsNeverReplaced() throws IOException {
        Path log = Files.writeString(folder.resolve("log.xsd"), LOG);
        assertThatThrownBy(() -> Conversion.from(log).writeTo(folder.resolve("./log.xsd"), Format.NMEA))
                .hasMessageContaining("is an input");
        assertThatThrownBy(() -> Conversion.from(log).writeTo(folder.resolve("log.gml")))
                .hasMessageContaining("is an input");
        assertThatThrownBy(() -> Conversion.from(log).rejects(log).writeTo(folder.resolve("a.gml")))
                .hasMessageContaining("is an input");
        assertThat(log).hasContent(LOG);
        assertThat(names(folder)).containsExactly("log.xsd");
    }

    @Test
    void aSplitReplacesAnEarlierSplitButNeverOtherFiles() throws IOException {
        Path out = folder.resolve("out");
        Converted.text(LOG).splitInto(out, Split.MESSAGE, "gb00", Format.GML);
        assertThat(names(out))
                .filteredOn(name -> name.endsWith(".GML"))
                .containsExactly("112GB00M000000001.GML", "112GB00M000000002.GML", "112GB00M000000003.GML");
        assertThat(Validation.of(out).checkNames().run().findings()).isEmpty();
        Converted.text(LOG).splitInto(out, Split.DAY, "GB00", Format.GML);
        assertThat(names(out))
                .containsExactly(
                        "112GB00D20260320.GML",
                        "112GB00D20260320.gfs",
                        "112GB00D20260321.GML",
                        "112GB00D20260321.gfs",
                        "S112-extended.xsd");
        assertThat(Converted.by(Conversion.from(out)).levels()).containsExactly("1", "3.45", "-");
        Files.writeString(out.resolve("notes.txt"), "mine");
        assertThat(Converted.text(LOG)
                        .splitInto(out, Split.STATION, "GB00", Format.GEOJSON)
                        .warnings())
                .singleElement()
                .asString()
                .contains("added to");
        assertThat(names(out))
                .contains(
                        "notes.txt",
                        "112GB00D20260320.GML",
                        "112GB00S002320999N1.geojson",
                        "112GB00S000000005N1.geojson")
                .hasSize(8);
        assertThat(names(folder)).hasSize(2).contains("out").anyMatch(name -> name.startsWith("out.replaced-"));
    }
}

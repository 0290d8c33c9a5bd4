package io.github.s112.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.model.Attribute;
import io.github.s112.model.Profile;
import io.github.s112.model.TableOptions;
import io.github.s112.testing.Wire;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The table is made-up. */
class GaugeWithoutMmsiTest {
    private static final String TABLE = "time,level (m above CD),lat,lon,name\n2026-03-21T03:00Z,1.5,50,-1,Pier\n";
    private static final TableOptions SOURCE = TableOptions.NONE.withSourceId("2320999");

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"CSV", "GEOJSON", "HTML"})
    void itIsLookedAtUnderNineZeros(Format format) throws IOException {
        assertThat(Converted.written(Converted.text(TABLE), format)).contains("000000000");
    }

    @Test
    void anInspectionHasANote() throws IOException {
        assertThat(Inspection.of(Converted.text(TABLE)).toString())
                .contains("A gauge with no MMSI has the sourceID 000000000");
    }

    @Test
    void anEmptyColumnIsNoMmsiButAnEmptyCellIsRejected() throws IOException {
        String empty = TABLE.replace("name", "name,mmsi");
        assertThat(Inspection.of(Converted.text(empty)).summary().features()).isEqualTo(1);
        Summary mixed = Inspection.of(Converted.text(empty, "2026-03-21T03:06Z,1.6,50,-1,Pier,2320999\n"))
                .summary();
        assertThat(mixed.features()).isEqualTo(1);
        assertThat(mixed.rejected()).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource(names = {"GML", "XML", "NMEA"})
    void itIsNotPublished(Format format) {
        assertThatThrownBy(() -> Converted.written(Converted.text(TABLE), format))
                .hasMessageContaining("--source-id MMSI");
    }

    @ParameterizedTest
    @CsvSource({"csv,EXTENDED", "csv,DRAFT", "geojson,EXTENDED", "geojson,DRAFT", "gpkg,EXTENDED", "gpkg,DRAFT"})
    void norIsAFileThatWasMadeFromIt(String extension, Profile profile) throws IOException {
        Path file = folder.resolve("gauge." + extension);
        Converted.text(TABLE).profile(profile).writeTo(file);
        Conversion again = Conversion.from(file).wording(Wording.COMMAND_LINE);
        assertThatThrownBy(() -> Converted.written(again, Format.GML)).hasMessageContaining("--source-id MMSI");

        Converted published = Converted.by(again.table(SOURCE));
        assertThat(published.all(Attribute.SOURCE_ID)).containsExactly("002320999");
        assertThat(published.levels()).containsExactly("1.5");
        assertThat(published.summary().warnings()).noneMatch(warning -> warning.contains("--source-id"));
    }

    @Test
    void aDatasetKeepsTheZerosThatItWasGiven() throws IOException {
        String gml = Converted.written(Converted.text(TABLE).table(TableOptions.NONE.withSourceId("0")), Format.GML);
        assertThat(Converted.by(Converted.text(gml)).all(Attribute.SOURCE_ID)).containsExactly("000000000");
    }

    @Test
    void anAidWithNoMmsiDoesNotStopADecodedLog() throws IOException {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        Decoding.of(List.of(Input.of(
                        "log",
                        new ByteArrayInputStream(
                                (Wire.line(Wire.aid(0, "BUOY", 50, 1)) + Wire.level(21, 3, 6, 345)).getBytes(UTF_8)))))
                .writeTo(json);

        assertThat(Converted.written(Converted.bytes(json.toByteArray()), Format.GML))
                .contains(">3.45<");
    }
}

package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.testing.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * What a split does to the datasets of earlier runs, and how it names the files of stations. The gauges are made up.
 */
class SplitTest {
    private static final String HEADER = "mmsi,name,latitude,longitude,Time (UTC),Water level (m above CD)\n";
    private static final String EAST_QUAY = "992350005,East Quay,50.75,-1.05,";
    private static final String LOCK = "992350005,Lock,50.77,-1.07,";

    @TempDir
    Path parent;

    private Path out() {
        return parent.resolve("ar");
    }

    private static Conversion table(String... rows) {
        return Converted.text(HEADER, String.join("\n", rows), "\n");
    }

    private Summary splitByDay(Conversion conversion) throws IOException {
        return conversion.splitInto(out(), Split.DAY, "GB00", Format.GML);
    }

    private List<Path> replacedFolders() throws IOException {
        try (Stream<Path> files = Files.list(parent)) {
            return files.filter(file -> file.getFileName().toString().startsWith("ar.replaced-"))
                    .toList();
        }
    }

    private static List<String> levels(Path input) throws IOException {
        return Converted.by(Conversion.from(input)).levels();
    }

    @Test
    void theSecondNightKeepsTheFirst() throws IOException {
        splitByDay(table(EAST_QUAY + "2026-03-01 12:00,3.00", EAST_QUAY + "2026-03-01 12:10,3.05"));
        Path json = parent.resolve("summary.json");
        Summary summary = splitByDay(table(EAST_QUAY + "2026-03-02 12:00,3.20").summary(json));
        Path kept = replacedFolders().get(0);
        assertThat(levels(out())).containsExactly("3.2");
        assertThat(levels(kept)).containsExactly("3", "3.05");
        assertThat(kept.toFile().list())
                .containsExactlyInAnyOrder("112GB00D20260301.GML", "112GB00D20260301.gfs", "S112-extended.xsd");
        assertThat(summary.toString())
                .contains(
                        "1 written, 0 unchanged, 1 moved to", kept.getFileName().toString());
        assertThat(json).content().contains("\"moved\": 1", kept.getFileName().toString());
    }

    @Test
    void aLateReportDoesNotDestroyItsDayInAFolderThatIsAddedTo() throws IOException {
        splitByDay(table(EAST_QUAY + "2026-03-01 12:00,3.00", EAST_QUAY + "2026-03-01 12:10,3.05"));
        Files.writeString(out().resolve(".notes"), "mine");
        splitByDay(table(EAST_QUAY + "2026-03-01 23:50,2.00", EAST_QUAY + "2026-03-02 12:00,3.20"));
        assertThat(levels(out())).containsExactly("2", "3.2");
        assertThat(levels(replacedFolders().get(0))).containsExactly("3", "3.05");
    }

    @ParameterizedTest
    @EnumSource
    void theSameInputAgainChangesNothing(Format format) throws IOException {
        table(EAST_QUAY + "2026-03-01 12:00,3.00").splitInto(out(), Split.DAY, "GB00", format);
        assertThat(table(EAST_QUAY + "2026-03-01 12:00,3.00")
                        .splitInto(out(), Split.DAY, "GB00", format)
                        .toString())
                .contains("0 written, 1 unchanged, 0 moved");
        assertThat(replacedFolders()).isEmpty();
    }

    @Test
    void replaceDiscardsTheEarlierDatasets() throws IOException {
        splitByDay(table(EAST_QUAY + "2026-03-01 12:00,3.00"));
        assertThat(splitByDay(table(EAST_QUAY + "2026-03-02 12:00,3.20").replace())
                        .toString())
                .contains("1 replaced and discarded");
        assertThat(parent.toFile().list()).containsExactly("ar");
    }

    @Test
    void aGeoPackageThatAGisHasOpenIsNotReplaced() throws IOException {
        table(EAST_QUAY + "2026-03-01 12:00,3.00").splitInto(out(), Split.DAY, "GB00", Format.GPKG);
        Files.createFile(out().resolve("112GB00D20260301.gpkg-wal"));
        assertThatThrownBy(() ->
                        table(EAST_QUAY + "2026-03-01 12:00,4.00").splitInto(out(), Split.DAY, "GB00", Format.GPKG))
                .hasMessageContaining("a GIS has it open");
    }

    @Test
    void numbersFollowTheNamesAndNotTheOrderHeard() throws IOException {
        Summary summary = table(LOCK + "2026-03-02 00:00,1.10", EAST_QUAY + "2026-03-02 00:10,3.10")
                .splitInto(out(), Split.STATION, "GB00", Format.TID);
        assertThat(out().resolve("112GB00S992350005N1.tid")).content().contains("3.100");
        assertThat(out().resolve("112GB00S992350005N2.tid")).content().contains("1.100");
        assertThat(summary.toString()).contains("N1.tid: East Quay, MMSI 992350005", "N2.tid: Lock, MMSI 992350005");
    }

    @ParameterizedTest
    @CsvSource({
        "one is south of the other, '50.70,-1.0', '50.80,-1.1'",
        "one is west of the other, '50.70,-1.1', '50.70,-1.0'",
        "the western one has wandered north, '50.7001,-1.1', '50.70,-1.0'"
    })
    void stationsWithNoNamesAreNumberedByPosition(String why, String first, String second) throws IOException {
        table("992350005,," + second + ",2026-03-02 00:00,2.00", "992350005,," + first + ",2026-03-02 00:00,1.00")
                .splitInto(out(), Split.STATION, "GB00", Format.GML);
        assertThat(levels(out().resolve("112GB00S992350005N1.GML"))).as(why).containsExactly("1");
    }

    @Test
    void withoutAProducerFilesHaveTheStationsNames() throws IOException {
        table(LOCK + "2026-03-02 00:00,1.10", EAST_QUAY + "2026-03-02 00:10,3.10")
                .splitByStation(out(), Format.TID);
        assertThat(out().toFile().list()).containsExactlyInAnyOrder("992350005_East_Quay.tid", "992350005_Lock.tid");
        table(LOCK + "2026-03-03 00:00,1.20").splitByStation(out(), Format.TID);
        assertThat(replacedFolders().get(0).toFile().list())
                .containsExactlyInAnyOrder("992350005_East_Quay.tid", "992350005_Lock.tid");
    }

    @Test
    void anyNameGivesASafeFileOfItsOwn() throws IOException {
        List<String> names = List.of(
                "../../up",
                "a/b",
                "a:b",
                "a_b",
                "a b",
                "A B",
                "CON",
                "東京",
                "大阪",
                "Île",
                "Ile",
                "x".repeat(200),
                "x".repeat(199),
                "",
                "");
        String[] rows = IntStream.range(0, names.size())
                .mapToObj(i -> "992350005," + names.get(i) + ",50." + (10 + i) + ",-1,2026-03-02 00:00,1.00")
                .toArray(String[]::new);
        table(rows).splitByStation(out(), Format.GEOJSON);
        assertThat(Stream.of(out().toFile().list())
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .distinct())
                .hasSameSizeAs(names)
                .allMatch(name -> name.matches("992350005[-\\w.]{0,80}\\.geojson"));
        assertThat(table(rows).splitByStation(out(), Format.GEOJSON).toString()).contains("0 written, 15 unchanged");
    }

    @Test
    void aNameThatCannotBeSpeltKeepsItsFileWhenAnotherIsAbsent() throws IOException {
        String tokyo = "992350005,東京,35.6,139.8,2026-03-02 00:00,1.00";
        table(tokyo, "992350005,大阪,34.6,135.4,2026-03-02 00:00,2.00").splitByStation(out(), Format.TID);
        assertThat(table(tokyo).splitByStation(out(), Format.TID).toString())
                .contains("0 written, 1 unchanged, 1 moved");
    }

    @Test
    void theUsersOwnFilesThatStartWithAnMmsiStay() throws IOException {
        Path own = Files.writeString(Files.createDirectory(out()).resolve("992350005_Lock.csv"), "mine");
        table(LOCK + "2026-03-02 00:00,1.10").replace().splitByStation(out(), Format.TID);
        assertThat(own).hasContent("mine");
    }

    @Test
    void aUsersTableThatIsNamedByAnMmsiIsNotTakenForAnEarlierSplit() throws IOException {
        Path own = Files.writeString(Files.createDirectory(out()).resolve("992350009_Raw.csv"), HEADER);

        table(EAST_QUAY + "2026-03-01 12:00,3.00").replace().splitByStation(out(), Format.CSV);

        assertThat(own).hasContent(HEADER);
    }

    @Test
    void theListOfRejectsCannotReplaceADataset() throws IOException {
        splitByDay(table(EAST_QUAY + "2026-03-01 12:00,3.00"));

        assertThatThrownBy(() -> splitByDay(
                        table(EAST_QUAY + "2026-03-01 12:00,3.00").rejects(out().resolve("112GB00D20260301.GML"))))
                .hasMessageContaining("named like a dataset");
        assertThat(levels(out())).containsExactly("3");
    }

    @Test
    void aMonthIsOneDatasetAndUndatedReportsShareAnother() throws IOException {
        Path log = Files.writeString(
                parent.resolve("undated.nmea"), Wire.level(21, 3, 6, 300) + Wire.level(22, 3, 6, 300));
        Path table = Files.writeString(
                parent.resolve("table.csv"),
                HEADER + EAST_QUAY + "2026-02-28 23:59,1\n" + EAST_QUAY + "2026-03-01 00:00,1\n" + EAST_QUAY
                        + "2026-03-31 00:00,1\n");

        Conversion.from(table, log).splitInto(out(), Split.MONTH, "GB00", Format.GML);

        assertThat(out().toFile().list())
                .filteredOn(name -> name.endsWith("GML"))
                .containsExactlyInAnyOrder("112GB00D202602.GML", "112GB00D202603.GML", "112GB00UNDATED.GML");
        assertThat(Converted.by(Conversion.from(out().resolve("112GB00D202603.GML")))
                        .features())
                .hasSize(2);
    }
}

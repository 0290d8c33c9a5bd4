package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.github.s112.model.Attribute;
import io.github.s112.model.Profile;
import io.github.s112.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What users stored with release 1.0.0 must open whole. The expected values are the cells of that release's CSV. */
class StoredReleaseTest {
    private static final Path STORED = Checkout.file("s112-convert/src/test/resources/release-1.0.0");

    @TempDir
    Path folder;

    private static void assertWhole(Conversion conversion, Profile profile) throws IOException {
        Converted result = Converted.by(conversion);
        assertThat(result.summary().rejected()).isEmpty();
        try (CsvReader<NamedCsvRecord> table = CsvReader.builder().ofNamedCsvRecord(STORED.resolve(profile + ".csv"))) {
            List<NamedCsvRecord> rows = table.stream().toList();
            assertThat(rows).hasSize(7);
            for (String column : rows.get(0).getHeader()) {
                assertThat(result.all(Attribute.ofCode(column).orElseThrow()))
                        .as(column)
                        .isEqualTo(rows.stream()
                                .map(row -> row.getField(column).isEmpty() ? "-" : row.getField(column))
                                .toList());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gml", "xml", "gpkg", "geojson", "csv"})
    void datasetsOfBothProfilesOpenWholeAndValidate(String extension) throws IOException {
        for (Profile profile : Profile.values()) {
            Path file = STORED.resolve(profile + "." + extension);
            assertWhole(Conversion.from(file), profile);
            assertThat(Validation.of(file).run().findings()).isEmpty();
        }
    }

    @Test
    void sentencesHoldAllOfTheDraft() throws IOException {
        assertWhole(Conversion.from(STORED.resolve("sentences.nmea")), Profile.DRAFT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"decoded.jsonl", "journal", "extended.gml"})
    void theStationListGivesTheSameLevelsAgain(String input) throws IOException {
        assertWhole(Conversion.from(STORED.resolve(input)).stations(STORED.resolve("stations.csv")), Profile.EXTENDED);
    }

    @Test
    void theColumnsOfTheCsvKeepTheirOrder() throws IOException {
        for (Profile profile : Profile.values()) {
            assertThat(Converted.written(
                            Conversion.from(STORED.resolve("input.nmea")).profile(profile), Format.CSV))
                    .startsWith(
                            Files.readAllLines(STORED.resolve(profile + ".csv")).get(0));
        }
    }

    @Test
    void aKilledListenersPeriodIsFinished() throws IOException {
        String open = "journal/20261221T000000Z.open.nmea";
        Files.createDirectory(folder.resolve("journal"));
        Files.copy(STORED.resolve(open), folder.resolve(open));
        Listening listening =
                Listening.udp("127.0.0.1", 0).options(Conversion.ofFeed().stations(STORED.resolve("stations.csv")));
        listening.stop();
        listening.writeTo(folder);
        assertWhole(Conversion.from(folder.resolve("20261221T000000Z.gml")), Profile.EXTENDED);
    }
}

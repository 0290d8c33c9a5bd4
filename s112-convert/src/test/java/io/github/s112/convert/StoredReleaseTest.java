package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.github.s112.model.Attribute;
import io.github.s112.model.Profile;
import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import io.github.s112.testing.Checkout;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What users stored with a release must open whole. The expected values are the cells of that release's CSV. */
class StoredReleaseTest {
    @TempDir
    Path folder;

    /** A release, and how its stored files were made. */
    enum Release {
        FIRST("1.0.0", 7, "20261221T000000Z", Quality.OFF),
        SECOND("1.1.0", 31, "20261224T000000Z", Quality.WITHHOLD);

        final Path stored;
        final int features;
        final String openPeriod;
        final Quality quality;

        Release(String version, int features, String openPeriod, Quality quality) {
            stored = Checkout.file("s112-convert/src/test/resources/release-" + version);
            this.features = features;
            this.openPeriod = openPeriod;
            this.quality = quality;
        }

        Path file(String name) {
            return stored.resolve(name);
        }

        Conversion withItsOptions(Conversion conversion) {
            return conversion.stations(file("stations.csv")).quality(quality);
        }

        List<NamedCsvRecord> rows(Profile profile) throws IOException {
            try (CsvReader<NamedCsvRecord> table = CsvReader.builder().ofNamedCsvRecord(file(profile + ".csv"))) {
                return table.stream().toList();
            }
        }

        List<String> column(Profile profile, String heading) throws IOException {
            return rows(profile).stream()
                    .map(row -> row.getField(heading).isEmpty() ? "-" : row.getField(heading))
                    .toList();
        }

        void assertWhole(Conversion conversion, Profile profile) throws IOException {
            Converted result = Converted.by(conversion);
            assertThat(result.summary().rejected()).isEmpty();
            assertThat(result.features()).hasSize(features);
            for (String heading : rows(profile).get(0).getHeader()) {
                assertThat(result.all(Attribute.ofCode(heading).orElseThrow()))
                        .as("%s of %s", heading, stored.getFileName())
                        .isEqualTo(column(profile, heading));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gml", "xml", "gpkg", "geojson", "csv"})
    void datasetsOfBothProfilesOpenWholeAndValidate(String extension) throws IOException {
        for (Release release : Release.values()) {
            for (Profile profile : Profile.values()) {
                Path file = release.file(profile + "." + extension);
                release.assertWhole(Conversion.from(file), profile);
                assertThat(Validation.of(file).run().findings()).isEmpty();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gml", "xml", "geojson", "csv"})
    void gzippedDatasetsOpenWhole(String extension) throws IOException {
        Path file = Release.SECOND.file("gzip/extended." + extension + ".gz");
        Release.SECOND.assertWhole(Conversion.from(file), Profile.EXTENDED);
    }

    @Test
    void gzippedSentencesOpenWhole() throws IOException {
        Release.SECOND.assertWhole(Conversion.from(Release.SECOND.file("gzip/sentences.nmea.gz")), Profile.DRAFT);
    }

    @ParameterizedTest
    @EnumSource
    void sentencesHoldAllOfTheDraft(Release release) throws IOException {
        release.assertWhole(Conversion.from(release.file("sentences.nmea")), Profile.DRAFT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"decoded.jsonl", "journal", "extended.gml", "extended.gpkg"})
    void theStationListGivesTheSameLevelsAgain(String input) throws IOException {
        for (Release release : Release.values()) {
            release.assertWhole(release.withItsOptions(Conversion.from(release.file(input))), Profile.EXTENDED);
        }
    }

    @Test
    void aStationListThatInspectWroteGivesTheSameLevels() throws IOException {
        Release release = Release.SECOND;
        Conversion conversion = Conversion.from(release.file("input.nmea"))
                .stations(release.file("written-stations.csv"))
                .quality(Quality.WITHHOLD);
        assertThat(Converted.by(conversion).levels()).isEqualTo(release.column(Profile.EXTENDED, "waterLevelIncTide"));
    }

    @Test
    void aStoredFlagCanStillWithholdItsLevel() throws IOException {
        Release release = Release.SECOND;
        release.assertWhole(Conversion.from(release.file("flagged.gml")).quality(Quality.WITHHOLD), Profile.EXTENDED);
    }

    @Test
    void aTideFileGivesItsLevels() throws IOException {
        Path file = Release.SECOND.file("bar.tid");
        TableOptions table = TableOptions.NONE
                .withSourceId("002320997")
                .withPosition(new BigDecimal("50.79"), new BigDecimal("-1.1"))
                .withDatum(VerticalDatum.CHART_DATUM)
                .withUnit(TableOptions.LevelUnit.M)
                .withTimezone(ZoneOffset.UTC)
                .withColumn("level", "Tide");
        List<Double> inFile = Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> Double.valueOf(line.substring(line.lastIndexOf(' '))))
                .toList();
        assertThat(Converted.by(Conversion.from(file).table(table)).levels())
                .map(Double::valueOf)
                .isEqualTo(inFile);
    }

    @ParameterizedTest
    @EnumSource
    void theColumnsOfTheCsvKeepTheirOrder(Release release) throws IOException {
        for (Profile profile : Profile.values()) {
            assertThat(Converted.written(
                            Conversion.from(release.file("input.nmea")).profile(profile), Format.CSV))
                    .startsWith(
                            Files.readAllLines(release.file(profile + ".csv")).get(0));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aKilledListenersPeriodIsFinished(Release release) throws IOException {
        String open = "journal/" + release.openPeriod + ".open.nmea";
        Files.createDirectory(folder.resolve("journal"));
        Files.copy(release.file(open), folder.resolve(open));
        Listening listening = Listening.udp("127.0.0.1", 0).options(release.withItsOptions(Conversion.ofFeed()));
        listening.stop();
        listening.writeTo(folder);
        release.assertWhole(Conversion.from(folder.resolve(release.openPeriod + ".gml")), Profile.EXTENDED);
    }
}

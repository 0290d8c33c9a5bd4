package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.model.Attribute;
import io.github.s112.model.Profile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The made-up cases in which a wrong level passed the tests of release 1.1.0. */
class QualityCasesTest extends CaseTest {
    QualityCasesTest() {
        super("quality");
    }

    private static Conversion tested(String table) {
        return Converted.text(table).quality(Quality.WITHHOLD).wording(Wording.COMMAND_LINE);
    }

    private static Conversion higherFromTheSeventhDay() {
        return tested(MadeUpRecord.table(0, 10, MadeUpRecord.higherFrom(6, 1.5)));
    }

    private Path write(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "list", ".csv"), text);
    }

    @Test
    void levelsThatLoseTheirOffsetWithTheirPositionAreWithheld() throws IOException {
        Conversion conversion = from("position-glitch.nmea").stations(file("position-glitch-stations.csv"));
        assertThat(Converted.by(conversion).summary().warnings())
                .anyMatch(line -> line.contains("36 levels from a place that no row"));
        Converted result = Converted.by(conversion.quality(Quality.WITHHOLD));
        assertThat(result.levels()).filteredOn("-"::equals).hasSize(36);
        assertThat(result.all(Attribute.CHART_DATUM_HEIGHT))
                .filteredOn("2"::equals)
                .hasSize(432 - 36);
    }

    @Test
    void aLevelCannotEscapeTheTestsWithAPositionThatIsALittleOff() throws IOException {
        Converted result = Converted.by(from("gross-level-100m-off.nmea").quality(Quality.WITHHOLD));
        assertThat(result.levels()).doesNotContain("10.07").containsOnlyOnce("-");
    }

    @Test
    void levelsStampedAnHourAheadAreSuspect() throws IOException {
        Converted result = Converted.by(from("stamps-1h-ahead.nmea").quality(Quality.WITHHOLD));
        assertThat(result.all(Attribute.WATER_LEVEL_QUALITY)).containsOnly("suspect");
        assertThat(result.all(Attribute.WATER_LEVEL_QUALITY_TEST)).containsOnly("clock");
    }

    @ParameterizedTest
    @EnumSource(Quality.class)
    void levelsOnMeanSeaLevelAreNotPlausible(Quality quality) throws IOException {
        assertThat(Converted.by(from("on-mean-sea-level.nmea").quality(quality))
                        .summary()
                        .warnings())
                .singleElement()
                .asString()
                .contains("002320999", "not plausible for chart datum", "kind");
    }

    @ParameterizedTest
    @CsvSource({"0, 100, false", "2.2, 10, false", "2.2, 16, true", "2.2, 100, true", "-1.9, 3, true"})
    void theLowestWaterShowsWhetherTheDatumIsPlausible(double offset, int days, boolean warns) throws IOException {
        assertThat(Converted.by(Converted.text(MadeUpRecord.table(0, days, MadeUpRecord.higherFrom(0, offset))))
                        .summary()
                        .warnings())
                .hasSize(warns ? 1 : 0);
    }

    @Test
    void theRowThatTheWarningGivesExplainsAChangeOfZero() throws IOException {
        Converted result = Converted.by(higherFromTheSeventhDay());
        assertThat(result.levels().subList(0, 864)).doesNotContain("-");
        assertThat(result.levels().subList(864, 1440)).containsOnly("-");
        Matcher row = Pattern.compile(
                        "576 levels .* add the row (992350005,,East Quay,2026-03-07 00:00,,add,-1.(49|50|51),Zero changed) to the corrections, under (\\S+)\\.")
                .matcher(result.summary().warnings().get(0));
        assertThat(row.find()).as(result.summary().warnings().toString()).isTrue();

        Converted corrected =
                Converted.by(higherFromTheSeventhDay().corrections(write(row.group(3) + "\n" + row.group(1) + "\n")));
        assertThat(corrected.all(Attribute.WATER_LEVEL_QUALITY)).containsOnly("good");
    }

    @Test
    void aDatedRowExplainsAChangeOfZero() throws IOException {
        Conversion conversion = tested(MadeUpRecord.table(0, 10, MadeUpRecord.higherFrom(6, 1.5))
                        .replace("above CD", "above MSL"))
                .stations(write(
                        "mmsi,datum,chart_datum_height,valid_from\n992350005,MSL,0,\n992350005,MSL,1.5,2026-03-07\n"));
        assertThat(Converted.by(conversion).levels()).doesNotContain("-");
    }

    @Test
    void acceptEndsTheDoubtFromItsStart() throws IOException {
        Converted result = Converted.by(higherFromTheSeventhDay()
                .corrections(
                        write("mmsi,from,to,action,reason\n992350005,2026-03-08,2026-03-08 06:00,accept,Checked\n")));
        assertThat(result.levels()).filteredOn("-"::equals).hasSize(144);
    }

    @ParameterizedTest
    @CsvSource({"controlled, 0, 0", "CONTROLLED, 0, 0", "dries, 1, 1", "'', 1, 1", "pressure sensor, 1, 2"})
    void theKindInTheStationListChoosesTheTests(String kind, int dryShown, int warnings) throws IOException {
        Converted result = Converted.by(tested(MadeUpRecord.table(0, 10, day -> Math.max(2, MadeUpRecord.tide(day))))
                .stations(write("mmsi,name,kind\n992350005,East Quay," + kind + "\n")));
        assertThat(Set.copyOf(result.all(Attribute.WATER_LEVEL_QUALITY_TEST)))
                .filteredOn("dry"::equals)
                .hasSize(dryShown);
        assertThat(result.summary().warnings()).hasSize(warnings);
    }

    @Test
    void twoKindsForOneStationStopTheRun() throws IOException {
        Path list = write("mmsi,kind\n992350005,river\n992350005,tidal\n");
        assertThatThrownBy(() -> Converted.by(higherFromTheSeventhDay().stations(list)))
                .hasMessageContaining("two kinds");
    }

    @ParameterizedTest
    @CsvSource({"NMEA, EXTENDED", "GML, DRAFT", "CSV, DRAFT"})
    void aBadLevelIsLeftOutWhereItsFlagHasNoPlace(Format format, Profile profile) throws IOException {
        Conversion flagged = via(
                Converted.text(String.join("", MadeUpGauges.log(0, 300, 100))).quality(Quality.FLAG), Format.GML);
        List<String> levels =
                Converted.by(via(flagged.profile(profile), format)).levels();
        assertThat(levels).hasSize(300).containsOnlyOnce("-").element(100).isEqualTo("-");
    }

    @Test
    void aGoodLevelThatIsEditedInAGeoPackageLosesItsFlag() throws IOException, SQLException {
        Path file = folder.resolve("tides.gpkg");
        Converted.text(String.join("", MadeUpGauges.log(0, 300)))
                .quality(Quality.FLAG)
                .writeTo(file);
        try (Connection db = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = db.createStatement()) {
            // GIS programs give SQLite the functions that the spatial index needs. This edit does not touch that index.
            for (int number = 1; number <= 7; number++) {
                statement.execute("DROP TRIGGER IF EXISTS rtree_observations_geom_update" + number);
            }
            statement.execute("UPDATE observations SET waterLevelIncTide = 10.8 WHERE fid = 5");
        }
        assertThat(Converted.by(Conversion.from(file)).all(Attribute.WATER_LEVEL_QUALITY))
                .containsOnlyOnce("-")
                .element(4)
                .isEqualTo("-");
    }
}

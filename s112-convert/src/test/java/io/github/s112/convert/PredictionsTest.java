package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.model.Attribute;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PredictionsTest {
    private static final String BARE = "Time (UTC),Prediction (m above CD)\n";

    @TempDir
    Path folder;

    private Path write(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "tide", ".csv"), text);
    }

    private static Conversion tested(String table) {
        return Converted.text(table).quality(Quality.FLAG).wording(Wording.COMMAND_LINE);
    }

    /** Two days that are 2 m too high from the start, which no test can see without predictions. */
    private static Conversion tooHigh() {
        return tested(MadeUpRecord.table(0, 2, MadeUpRecord.higherFrom(0, 2)));
    }

    private static String hourly(String start, double offset) {
        return MadeUpRecord.rows(start, -1, 3, 60, MadeUpRecord.higherFrom(-1, offset));
    }

    private static void assertAllOff(Converted result) {
        assertThat(result.all(Attribute.WATER_LEVEL_QUALITY_TEST)).hasSize(288).containsOnly("reference");
        assertThat(result.summary().warnings()).singleElement().asString().contains("the predictions", "2.00 m higher");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"''|''", "mmsi,|992350005,", "station,|east quay,", "latitude,longitude,|50.803,-1.093,"})
    void predictionsAreMatchedByWhatTheySayOfTheirStation(String headings, String cells) throws IOException {
        assertAllOff(Converted.by(tooHigh().predictions(write(headings + BARE + hourly(cells, 0)))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"mmsi,|992350006,", "station,|West Quay,", "latitude,longitude,|50.9,-1.09,"})
    void predictionsForAnotherStationAreNamed(String headings, String cells) throws IOException {
        Converted result = Converted.by(tooHigh().predictions(write(headings + BARE + hourly(cells, 0))));
        assertThat(result.all(Attribute.WATER_LEVEL_QUALITY)).hasSize(288).containsOnly("good");
        assertThat(result.summary().warnings()).singleElement().asString().contains("fit no station");
    }

    @Test
    void predictionsOnAnotherDatumAreNamed() throws IOException {
        Path onMeanSeaLevel = write(BARE.replace("CD", "MSL") + hourly("", -2.8));
        assertThat(Converted.by(tooHigh().predictions(onMeanSeaLevel)).summary().warnings())
                .singleElement()
                .asString()
                .contains("were not used for East Quay", "MSL");
    }

    @Test
    void predictionsOnTheGaugesDatumGetTheGaugesOffset() throws IOException {
        assertAllOff(Converted.by(
                tested(MadeUpRecord.table(0, 2, MadeUpRecord.higherFrom(0, 7)).replace("CD", "MSL"))
                        .stations(write("mmsi,datum,chart_datum_height\n992350005,MSL,5\n"))
                        .predictions(write(BARE.replace("CD", "MSL") + hourly("", 5)))));
    }

    @Test
    void theTimeThatPredictionsDoNotCoverIsNamed() throws IOException {
        Converted result = Converted.by(
                tested(MadeUpRecord.table(0, 4, MadeUpRecord::tide)).predictions(write(BARE + hourly("", 0))));
        assertThat(result.summary().warnings())
                .singleElement()
                .asString()
                .contains("149 levels, from 2026-03-03 23:10");
    }

    @Test
    void aColumnOfPredictionsBesideTheLevelsCounts() throws IOException {
        assertAllOff(Converted.by(tested(MadeUpRecord.HEADER + "Water level (m above CD),Predicted (m)\n"
                + MadeUpRecord.rows(MadeUpRecord.QUAY, 0, 2, 10, MadeUpRecord.higherFrom(0, 2), MadeUpRecord::tide))));
    }

    @Test
    void rowsOfPredictionsAfterTheLevelsCountAndStayOffChartDatum() throws IOException {
        Converted result = Converted.by(tested(MadeUpRecord.HEADER + "Water level (m above CD),Flag\n"
                + MadeUpRecord.rows(MadeUpRecord.QUAY, 0, 2, 10, MadeUpRecord.higherFrom(0, 2))
                        .replace("\n", ",observed\n")
                + hourly(MadeUpRecord.QUAY, 0).replace("\n", ",predicted\n")));
        assertThat(result.all(Attribute.WATER_LEVEL_QUALITY_TEST).subList(0, 288))
                .containsOnly("reference");
        assertThat(result.levels().subList(288, 288 + 96)).containsOnly("-");
    }

    @Test
    void aFileWithNoPredictionsStopsTheRun() throws IOException {
        Path empty = write(BARE + "2026-03-01 00:00,\n");
        assertThatThrownBy(() -> Converted.by(tooHigh().predictions(empty))).hasMessageContaining(empty.toString());
    }

    @Test
    void withoutTheTestsThePredictionsAreSaidToHaveNoEffect() throws IOException {
        assertThat(Converted.by(tooHigh().quality(Quality.OFF).predictions(write(BARE + hourly("", 0))))
                        .summary()
                        .warnings())
                .singleElement()
                .asString()
                .contains("--predictions had no effect", "--quality");
    }

    @Test
    void thePageHoldsThePredictionsAndTheDifferenceFromThem() throws IOException {
        assertThat(Converted.written(tooHigh().predictions(write(BARE + hourly("", 0))), Format.HTML))
                .containsPattern("\\[(199|200|201)(,(199|200|201)){287}],\"difference\"")
                .contains("],\"predicted\",");
    }
}

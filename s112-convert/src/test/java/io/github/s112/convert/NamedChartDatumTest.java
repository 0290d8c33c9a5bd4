package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.Attribute;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import io.github.s112.testing.Checkout;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a dataset and its summary record about chart datum. */
class NamedChartDatumTest extends CorrectionCase {
    @Test
    void theNamedChartDatumIsRecordedAndNotChangedWithoutEvidence() throws IOException {
        Conversion first = via(
                Conversion.from(file("relevel.csv"), file("fi31.nmea"))
                        .stations(file("relevel-stations-one.csv"))
                        .chartDatum(VerticalDatum.LOWEST_ASTRONOMICAL_TIDE),
                Format.GML);

        assertThat(Converted.by(first).all(Attribute.CHART_DATUM))
                .containsExactly(
                        "-", "lowest astronomical tide", "lowest astronomical tide", "lowest astronomical tide");
        Converted other = Converted.by(
                first.chartDatum(VerticalDatum.MEAN_LOWER_LOW_WATER).stations(file("relevel-stations-one.csv")));
        assertThat(other.all(Attribute.CHART_DATUM))
                .containsExactly("-", "mean lower low water", "lowest astronomical tide", "lowest astronomical tide");
        assertThat(other.summary().warnings())
                .anyMatch(warning -> warning.contains("They are still above LAT"))
                .anyMatch(warning -> warning.contains("1 level that the dataset gives above LAT")
                        && warning.contains("They now have that datum"));
        assertThat(Converted.by(via(from("fi31.nmea").chartDatum(VerticalDatum.LOWEST_ASTRONOMICAL_TIDE), Format.GML)
                                .stations(stations("992350002,,,,,MSL,,")))
                        .all(Attribute.CHART_DATUM))
                .containsOnly("-");
    }

    @ParameterizedTest
    @CsvSource({"MEAN_LOWER_LOW_WATER, MEAN_LOWER_LOW_WATER, false", "MEAN_SEA_LEVEL, LOWEST_ASTRONOMICAL_TIDE, true"})
    void aChartDatumThatOnlyAPredictionIsOnStillCountsAsUsed(VerticalDatum sent, VerticalDatum named, boolean isUnused)
            throws IOException {
        Conversion predicted = Converted.text(
                        "mmsi,latitude,longitude,Time (UTC),Predicted (m)\n1,50,1,2026-03-21 03:06,3\n")
                .table(TableOptions.NONE.withDatum(sent));

        assertThat(Converted.by(predicted.chartDatum(named)).summary().warnings().stream()
                        .anyMatch(warning -> warning.contains("--chart-datum had no effect")))
                .isEqualTo(isUnused);
    }

    @Test
    void aChartDatumThatTakesLevelsOffCountsAsUsed() throws IOException {
        Conversion unitedStates =
                Conversion.from(Checkout.file("examples/estuary.nmea")).wording(Wording.COMMAND_LINE);
        List<MetHydroDataAISMessage> onMllw = Converted.by(unitedStates).features().stream()
                .filter(feature -> feature.verticalDatum().equals(Optional.of(VerticalDatum.MEAN_LOWER_LOW_WATER)))
                .toList();
        Converted result =
                Converted.by(Conversion.ofFeatures(onMllw).chartDatum(VerticalDatum.LOWEST_ASTRONOMICAL_TIDE));

        assertThat(result.levels()).containsOnly("-");
        assertThat(result.summary().warnings()).noneMatch(warning -> warning.contains("had no effect"));
    }

    @ParameterizedTest
    @CsvSource({"odd, with a flag that is not known to be good", "estimated, described as"})
    void theSummarySaysWhyAFlaggedRowIsNoMeasurement(String flag, String cause) throws IOException {
        String table = "mmsi,latitude,longitude,Time (UTC),Water level (m above CD),Flag\n1,50,1,2026-03-21 03:06,3,"
                + flag + "\n";

        assertThat(Converted.by(Converted.text(table)).summary().toString()).contains("1 level " + cause);
    }

    @Test
    void aRowThatConfirmsADatasetsOffsetAlsoConfirmsTheNamedChartDatum() throws IOException {
        Path list = stations("2320999,,,,,gauge,1,");
        Conversion first = via(
                        Converted.text(fi31(300)).stations(list).chartDatum(VerticalDatum.LOWEST_ASTRONOMICAL_TIDE),
                        Format.GML)
                .chartDatum(VerticalDatum.MEAN_LOWER_LOW_WATER);

        assertThat(Converted.by(first).all(Attribute.CHART_DATUM)).containsExactly("lowest astronomical tide");
        assertThat(Converted.by(first.stations(list)).all(Attribute.CHART_DATUM))
                .containsExactly("mean lower low water");
    }
}

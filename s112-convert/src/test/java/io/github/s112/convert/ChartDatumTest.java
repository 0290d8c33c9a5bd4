package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.ais.EnvironmentalMessage;
import io.github.s112.ais.SensorReport;
import io.github.s112.model.Attribute;
import io.github.s112.model.DataDescription;
import io.github.s112.model.Profile;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.Station;
import io.github.s112.model.TimeStamp;
import io.github.s112.model.Trend;
import io.github.s112.model.VerticalDatum;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChartDatumTest {
    private static final int MMSI = 3_669_999;

    private static Conversion site(int dac, String... levels) {
        return Converted.text(
                Wire.at("2026-03-21T03:07:00Z"),
                Wire.line(Wire.broadcast(
                        MMSI,
                        dac,
                        dac == 1 ? 26 : 33,
                        (dac == 367
                                        ? Wire.location(7, 46, -123)
                                        : Wire.report(0, 7, Wire.bits(28, 600_000, 27, 600_000, 11, 2002)))
                                + String.join("", levels))));
    }

    private static List<Station> row(int mmsi, String site, VerticalDatum datum, String height) {
        return List.of(
                new Station(mmsi, site, null, null, null, datum, height == null ? null : new BigDecimal(height)));
    }

    @ParameterizedTest
    @CsvSource({
        "observed on MLLW in the United States, 367, 0, 237, 0, 1, 2.37",
        "observed on LAT in 1/26, 1, 0, 237, 11, 2, 2.37",
        "a water depth, 367, 1, 237, 0, 1, -",
        "a prediction, 367, 0, 237, 0, 3, -",
        "a forecast, 367, 0, 237, 0, 4, -",
        "a nowcast, 367, 0, 237, 0, 5, -",
        "no data, 367, 0, 237, 0, 0, -",
        "no sensor, 367, 0, 237, 0, 7, -",
        "NAVD 88, 367, 0, 237, 9, 1, -",
        "LAT in the United States, 366, 0, 237, 11, 1, -",
        "MLLW in 1/26, 1, 0, 237, 0, 1, -",
        "IGLD-85, 367, 0, 17425, 1, 1, -",
        "above 30 m, 367, 0, 3001, 0, 1, -"
    })
    void onlyAMeasuredHeightOnTheChartsDatumFillsTheLevel(
            String what, int dac, int type, int centimetres, int datum, int description, String expected)
            throws IOException {
        Converted result = Converted.by(site(dac, Wire.waterLevel(7, type, centimetres, datum, description)));
        assertThat(result.levels()).as(what).containsExactly(expected);
        assertThat(result.features().get(0).reportedWaterLevel()).contains(BigDecimal.valueOf(centimetres, 2));
        assertThat(result.summary().levelsNotOnChartDatum()).isEqualTo(expected.equals("-") ? 1 : 0);
        assertThat(result.summary().toString())
                .contains(expected.equals("-") ? "MMSI 003669999 site 7" : "Assumed that the charts are on");
    }

    @Test
    void lakeErie() throws IOException {
        String level = Wire.waterLevel(7, 0, 17_425, 1, 1);
        assertThat(Converted.by(site(367, level)).summary().toString()).contains("row 003669999,7,,,,IGLD-85,HEIGHT");
        List<Station> list = row(MMSI, "7", VerticalDatum.INTERNATIONAL_GREAT_LAKES_DATUM_1985, "173.5");
        Converted result =
                Converted.by(site(367, level, Wire.waterLevel(7, 0, 17_430, 14, 1), Wire.waterLevel(7, 0, 17_435, 1, 3))
                        .stations(list));
        assertThat(result.levels()).containsExactly("0.75", "-", "-");
        assertThat(result.features().get(0).waterLevelTrend()).contains(Trend.INCREASING);
        assertThat(Converted.by(Conversion.ofFeatures(result.features()).stations(list))
                        .features())
                .as("the offset never counts twice")
                .isEqualTo(result.features());
    }

    @Test
    void theNamedChartDatumReplacesTheAssumedOne() throws IOException {
        assertThat(Converted.by(site(367, Wire.waterLevel(7, 0, 100, 0, 1), Wire.waterLevel(7, 0, 200, 11, 1))
                                .chartDatum(VerticalDatum.LOWEST_ASTRONOMICAL_TIDE))
                        .levels())
                .containsExactly("-", "2");
    }

    @Test
    void anUnknownDatumNeedsARow() throws IOException {
        String level = Wire.waterLevel(7, 0, 100, 20, 1);
        assertThat(Converted.by(site(367, level).chartDatum(VerticalDatum.UNKNOWN))
                        .levels())
                .containsExactly("-");
        assertThat(Converted.by(site(367, level).stations(row(MMSI, "7", VerticalDatum.UNKNOWN, "0.25")))
                        .levels())
                .containsExactly("0.75");
        assertThat(Converted.by(site(367, level).stations(row(MMSI, "7", VerticalDatum.CHART_DATUM, null)))
                        .levels())
                .containsExactly("1");
    }

    @Test
    void fi31IsBelievedUnlessTheListKnowsBetter() throws IOException {
        String log = Wire.level(21, 3, 6, 538);
        assertThat(Converted.by(Converted.text(log)).levels()).containsExactly("5.38");
        assertThat(Converted.by(Converted.text(log).stations(row(2_320_999, null, VerticalDatum.GAUGE, "5")))
                        .levels())
                .containsExactly("0.38");
        Conversion offDatum = Converted.text(log).stations(row(2_320_999, null, VerticalDatum.GAUGE, null));
        assertThat(Converted.written(offDatum, Format.NMEA))
                .isEqualTo(Wire.sentence(Wire.fi31(2_320_999, Map.of())) + "\r\n");
    }

    @Test
    void aRowsPositionPicksItsStationAndANearMissIsWarnedOf() throws IOException {
        String log = Wire.level(21, 3, 6, 538)
                + Wire.line(Wire.fi31(2_320_999, Map.of("latitude", 3_048_210, "waterLevelIncTide", 1100)));
        List<Station> list = Stream.of("50.8026", "50.9")
                .map(latitude -> new Station(
                        2_320_999,
                        null,
                        "At " + latitude,
                        new BigDecimal(latitude),
                        new BigDecimal("-1.1113"),
                        VerticalDatum.GAUGE,
                        new BigDecimal("5")))
                .toList();
        Converted result = Converted.by(Converted.text(log).stations(list));
        assertThat(result.levels()).containsExactly("0.38", "1");
        assertThat(result.all(Attribute.LATITUDE)).containsExactly("50.8025", "50.8035");
        assertThat(result.summary().toString())
                .contains(
                        "50.9,-1.1113,gauge,5\" matched no report",
                        "50.8026,-1.1113,gauge,5\" was not applied to some reports");
    }

    @Test
    void minusTenIsWrittenButWarnedOf() throws IOException {
        Converted result = Converted.by(Converted.text(Wire.level(21, 3, 6, -1000)));
        assertThat(result.levels()).containsExactly("-10");
        assertThat(result.summary().toString()).contains("exactly -10.00 m");
    }

    @Test
    void theDraftProfileLeavesSuchALevelOutAndCountsIt() throws IOException {
        Converted result =
                Converted.by(site(367, Wire.waterLevel(7, 0, 237, 9, 1)).profile(Profile.DRAFT));
        assertThat(result.features().get(0).toString()).doesNotContain("2.37");
        assertThat(result.summary().levelsNotOnChartDatum()).isOne();
    }

    @Test
    void decodedReportsGoThroughTheSameJoinAndRule() throws IOException {
        TimeStamp time = new TimeStamp(21, 3, 6);
        List<SensorReport> reports = List.of(
                new SensorReport.WaterLevel(
                        7, time, 2.37, null, VerticalDatum.MEAN_LOWER_LOW_WATER, DataDescription.OBSERVED),
                new SensorReport.WaterLevel(7, time, 3.1, null, VerticalDatum.NAVD_88, DataDescription.OBSERVED),
                new SensorReport.Location(7, 46, -123));
        Converted result = Converted.by(Conversion.ofEnvironmental(List.of(new EnvironmentalMessage(
                MMSI, 0, SourceFormat.USCG_ENVIRONMENTAL_367, Instant.parse("2026-03-21T03:07:00Z"), reports))));
        assertThat(result.levels()).containsExactly("2.37", "-");
        assertThat(result.all(Attribute.LATITUDE)).containsOnly("46");
        assertThat(result.times()).containsOnly("2026-03-21T03:06:00Z");
    }
}

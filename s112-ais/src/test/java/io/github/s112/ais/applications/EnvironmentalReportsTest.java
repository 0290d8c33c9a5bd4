package io.github.s112.ais.applications;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.ais.EnvironmentalMessage;
import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.ais.SensorReport;
import io.github.s112.ais.format.NmeaFormat;
import io.github.s112.io.formats.ReadOptions;
import io.github.s112.model.Profile;
import io.github.s112.model.TimeStamp;
import io.github.s112.model.values.AttributeSet;
import io.github.s112.testing.RecordingSink;
import io.github.s112.testing.Wire;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Each report type of version 1.1, with its bits written out from the specification's tables. */
class EnvironmentalReportsTest {
    private static final String NONE = "not available";
    private static final String NO_FORECAST =
            "ForecastPeriod[day=not available, hour=not available, minute=not available, durationMinutes=0]";

    private static String decode(EnvironmentalVersion version, int type, String body) {
        String bits = Wire.broadcast(3_669_999, 366, 33, Wire.report(type, 9, body));
        SensorReport report = EnvironmentalMessage.decode(Wire.payload(bits), Wire.fill(bits), version, null)
                .reports()
                .get(0);
        assertThat(report.siteId()).isEqualTo(9);
        assertThat(report.time()).isEqualTo(new TimeStamp(21, 3, 6));
        return report.toString();
    }

    private static String strict(int type, long... fields) {
        return decode(EnvironmentalVersion.V1_1, type, Wire.bits(fields));
    }

    private static RecordingSink map(int dac, String... reports) throws IOException {
        return RecordingSink.read(
                new NmeaFormat().reader(ReadOptions.NONE.with(EnvironmentalVersion.TOLERANT)),
                Wire.line(Wire.broadcast(3_669_999, dac, dac == 1 ? 26 : 33, String.join("", reports))));
    }

    @Test
    void location() {
        assertThat(strict(0, 28, -73_678_200, 27, 27_519_000, 11, 2045, 4, 1, 3, 2))
                .contains("latitude=45.865, longitude=-122.797, altitude=204.5", "owner=NOAA, timeout=PT1H");
        assertThat(strict(0, 28, 0x6791AC0, 27, 0x3412140, 11, 2047, 4, 15, 3, 0))
                .contains("latitude=" + NONE, "longitude=" + NONE, "altitude=" + NONE, "owner=null, timeout=null");
        assertThat(strict(0, 28, 108_000_001, 27, 0, 11, 2046, 4, 3, 3, 6))
                .contains("longitude=reserved, altitude=>=204.6", "owner=null, timeout=null");
    }

    @Test
    void stationId() {
        assertThat(decode(EnvironmentalVersion.V1_1, 1, Wire.text("PIER 7-NORTH B", 14) + "1"))
                .contains("name=PIER 7-NORTH B]");
        assertThat(strict(1)).contains("name=null");
    }

    @Test
    void wind() {
        assertThat(strict(2, 7, 125, 7, 126, 9, 359, 9, 360, 3, 1, 7, 127, 7, 0, 9, 361, 5, 31, 5, 25, 6, 59, 8, 255))
                .contains(
                        "speed=125, gust=>=126, direction=359, gustDirection=" + NONE,
                        "description=OBSERVED_CHECKED",
                        "forecastSpeed=" + NONE + ", forecastGust=0, forecastDirection=reserved",
                        "day=31, hour=reserved, minute=59, durationMinutes=255");
    }

    @Test
    void waterLevel() {
        assertThat(strict(3, 1, 0, 16, -37, 2, 0, 5, 11, 3, 2, 1, 1, 16, 32_767, 5, 0, 5, 24, 6, 60, 8, 0))
                .contains(
                        "type=HEIGHT, level=-0.37, trend=INCREASING, datum=LOWEST_ASTRONOMICAL_TIDE, description=OBSERVED_RAW, forecastType=DEPTH, forecastLevel=>=327.67",
                        NO_FORECAST);
        assertThat(strict(3, 1, 0, 16, -32_768, 2, 3, 5, 31, 3, 7, 1, 0, 16, -32_767))
                .contains(
                        "level=" + NONE + ", trend=null, datum=UNKNOWN, description=NO_SENSOR",
                        "forecastLevel=<=-327.67");
        assertThat(strict(3, 1, 0, 16, 202, 2, 2, 5, 2, 3, 4))
                .contains("type=DEPTH, level=2.02, trend=STEADY, datum=null, description=NOWCAST");
        assertThat(strict(3, 1, 0, 16, 202, 2, 1, 5, 15, 3, 5))
                .contains("trend=DECREASING, datum=UNKNOWN, description=UNKNOWN");
    }

    @Test
    void currentProfile() {
        assertThat(strict(4, 8, 250, 9, 359, 9, 360, 8, 251, 9, 360, 9, 511, 8, 252, 9, 511, 9, 361, 3, 3))
                .contains(
                        "[speed=25, direction=359, level=360]",
                        "[speed=>=25.1, direction=" + NONE + ", level=" + NONE + "]",
                        "[speed=reserved, direction=reserved, level=reserved]",
                        "description=PREDICTED");
        assertThat(strict(4, 8, 255)).contains("speed=" + NONE);
    }

    @Test
    void currentVectors() {
        assertThat(strict(5, 8, 12, 8, 251, 9, 255, 9, 7, 8, 255, 8, 254, 9, 250, 9, 511, 3, 1))
                .contains(
                        "[north=1.2, east=>=25.1, up=" + NONE + ", level=7]",
                        "[north=" + NONE + ", east=reserved, up=25, level=" + NONE + "]",
                        "signed=false");
    }

    @Test
    void horizontalCurrents() {
        assertThat(strict(6, 9, 359, 7, 125, 8, 251, 9, 10, 9, 4, 9, 511, 7, 126, 8, 255, 9, 360, 9, 510))
                .contains(
                        "bearing=359, distance=125, current=Current[speed=>=25.1, direction=10, level=4]",
                        "bearing=" + NONE + ", distance=reserved, current=Current[speed=" + NONE + ", direction=" + NONE
                                + ", level=reserved]");
        assertThat(strict(6, 9, 360, 7, 127)).contains("bearing=" + NONE + ", distance=" + NONE);
    }

    @Test
    void seaState() {
        assertThat(strict(
                        7, 8, 251, 6, 60, 9, 1, 4, 15, 3, 1, 10, 600, 7, 120, 3, 2, 8, 255, 6, 63, 9, 360, 3, 0, 9,
                        501))
                .contains(
                        "swell=Waves[height=>=25.1, period=60, direction=1, description=OBSERVED_CHECKED], state=null, waterTemperature=50, temperatureDepth=12",
                        "waves=Waves[height=" + NONE + ", period=" + NONE,
                        "salinity=>=50.1");
        assertThat(strict(
                        7, 8, 252, 6, 61, 9, 1, 4, 13, 3, 1, 10, 601, 7, 121, 3, 2, 8, 18, 6, 6, 9, 230, 3, 0, 9, 502))
                .contains(
                        "height=reserved, period=reserved",
                        "state=null, waterTemperature=" + NONE + ", temperatureDepth=reserved",
                        "height=1.8, period=6, direction=230",
                        "salinity=reserved");
    }

    @Test
    void salinity() {
        assertThat(strict(8, 10, 0, 10, 701, 16, 60_001, 9, 347, 2, 1, 3, 2))
                .contains(
                        "waterTemperature=-10, conductivity=>=7.01, waterPressure=>=6000.1, salinity=34.7, method=PSS-78");
        assertThat(strict(8, 10, 1022, 10, 1023, 16, 65_534, 9, 511, 2, 3))
                .contains(
                        "waterTemperature=" + NONE,
                        "conductivity=" + NONE,
                        "waterPressure=" + NONE,
                        "salinity=" + NONE,
                        "method=null");
        assertThat(strict(8, 10, 601, 10, 702, 16, 60_002, 9, 509))
                .contains(
                        "waterTemperature=reserved, conductivity=reserved, waterPressure=reserved, salinity=reserved");
    }

    @Test
    void weather() {
        assertThat(strict(9, 11, -600, 3, 1, 2, 1, 8, 251, 10, 700, 3, 1, 9, 0, 2, 2, 3, 1, 9, 500))
                .contains(
                        "airTemperature=-60",
                        "precipitation=SNOW, visibility=>=25.1, dewPoint=50",
                        "airPressure=<=799, pressureTrend=INCREASING",
                        "salinity=50");
        assertThat(strict(9, 11, -1024, 3, 0, 2, 3, 8, 254, 10, 1023, 3, 0, 9, 511, 2, 3, 3, 0, 9, 510))
                .contains(
                        "airTemperature=" + NONE,
                        "precipitation=null, visibility=" + NONE,
                        "dewPoint=" + NONE,
                        "airPressure=" + NONE + ", pressureTrend=null");
        assertThat(strict(9, 11, 601, 3, 0, 2, 0, 8, 252, 10, 701, 3, 0, 9, 403))
                .contains(
                        "airTemperature=reserved",
                        "precipitation=RAIN, visibility=reserved, dewPoint=reserved",
                        "airPressure=reserved");
    }

    @Test
    void airGapAndReservedTypes() {
        assertThat(strict(10, 11, 2047, 11, 2045, 2, 1)).contains("airDraught=>=204.7, gap=204.5, trend=INCREASING");
        assertThat(strict(10, 11, 0, 11, 2047, 2, 3)).contains("airDraught=" + NONE + ", gap=" + NONE + ", trend=null");
        assertThat(strict(10, 11, 1, 11, 2046)).contains("gap=>=204.6");
        assertThat(strict(11)).startsWith("Reserved[");
    }

    @Test
    void theTolerantReadingTakesTheCodesOfBothFamilies() {
        String wind = Wire.bits(7, 122, 7, 127);
        assertThat(decode(EnvironmentalVersion.TOLERANT, 2, wind)).contains("speed=" + NONE + ", gust=" + NONE);
        assertThat(decode(EnvironmentalVersion.V1_1, 2, wind)).contains("speed=122, gust=" + NONE);
        assertThat(decode(EnvironmentalVersion.V1_5, 2, wind)).contains("speed=" + NONE + ", gust=reserved");
    }

    @Test
    void reportsOfOneSiteAndTimeMergeButTwoLevelsStayApart() throws IOException {
        RecordingSink sink = map(
                367,
                Wire.report(2, 1, Wire.bits(7, 12, 7, 121, 9, 225, 9, 360, 3, 1, 7, 122, 7, 122, 9, 360)),
                Wire.waterLevel(1, 0, 237, 0, 1),
                Wire.waterLevel(1, 0, 310, 9, 1),
                Wire.waterLevel(2, 0, 5, 0, 1));
        assertThat(sink.reports).hasSize(3);
        assertThat(sink.reports.get(0).values().toString())
                .contains(
                        "averageWindSpeed=12, windDirection=225, waterLevelTrend=increasing", "reportedWaterLevel=2.37")
                .doesNotContain("windGust");
        assertThat(sink.reports.get(1).values().toString()).contains("siteID=1, reportedWaterLevel=3.1");
        assertThat(sink.leftOut).containsExactly("windGust: over-range code");
    }

    @Test
    void onlyACurrentAtLevelZeroIsTheSurfaceCurrent() throws IOException {
        RecordingSink sink =
                map(1, Wire.report(4, 1, Wire.bits(8, 9, 9, 50, 9, 5, 8, 13, 9, 45, 9, 0, 8, 4, 9, 55, 9, 31, 3, 1)));
        assertThat(sink.reports.get(0).values().toString())
                .contains(
                        "surfaceCurrentSpeedIncTide=1.3, surfaceCurrentDirection=45, currentSpeed2=0.9, currentDirection2=50, currentMeasuringLevel2=5, sourceFormat");
        assertThat(sink.leftOut).containsExactly("current: its level is outside S-112's range");
    }

    @Test
    void signedComponentsGiveSpeedAndDirection() throws IOException {
        assertThat(map(
                                367,
                                Wire.report(
                                        5,
                                        1,
                                        Wire.bits(
                                                9, -30, 9, 40, 9, -256, 9, 0, 9, -256, 9, -256, 9, -256, 9, 362, 3, 1)))
                        .reports
                        .get(0)
                        .values()
                        .toString())
                .contains("surfaceCurrentSpeedIncTide=5, surfaceCurrentDirection=127");
    }

    @Test
    void aPredictionFillsNoAttributeOfTheDraft() throws IOException {
        RecordingSink sink = map(
                367,
                Wire.report(2, 1, Wire.bits(7, 12, 7, 19, 9, 225, 9, 230, 3, 3, 7, 122, 7, 122, 9, 360)),
                Wire.waterLevel(1, 0, 237, 0, 3));
        assertThat(sink.reports.get(0).values().present(AttributeSet.READINGS).toList())
                .doesNotContainAnyElementsOf(Profile.DRAFT.attributes());
    }

    @Test
    void theSeawayGivesNamePlaceAndLevel() throws IOException {
        String report = Wire.bits(4, 3, 5, 21, 5, 3, 6, 6)
                + Wire.text(" LOCK8", 7)
                + Wire.bits(25, -4_755_000, 24, 2_574_000, 1, 0, 16, 17_425, 2, 1, 14, 0);
        RecordingSink sink = RecordingSink.read(
                new NmeaFormat().reader(ReadOptions.NONE.with(EnvironmentalVersion.TOLERANT)),
                Wire.line(Wire.broadcast(3_160_999, 316, 1, Wire.bits(8, 3) + report + report)));
        assertThat(sink.features()).hasSize(2);
        assertThat(sink.features().get(0).toString())
                .contains(
                        "longitude=-79.25, latitude=42.9",
                        "stationName=LOCK8, reportedWaterLevel=174.25",
                        "Great Lakes Datum 1985")
                .doesNotContain("waterLevelIncTide");
    }
}

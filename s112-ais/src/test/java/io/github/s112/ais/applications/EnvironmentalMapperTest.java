package io.github.s112.ais.applications;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.ais.format.NmeaFormat;
import io.github.s112.io.formats.ReadOptions;
import io.github.s112.model.Attribute;
import io.github.s112.model.reports.Report;
import io.github.s112.testing.RecordingSink;
import io.github.s112.testing.Wire;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Checks which S-112 attribute each reading of a made-up 367/33 message goes to. */
class EnvironmentalMapperTest {
    private static final int NO_DATA = 0;
    private static final int MEASURED = 1;
    private static final int PREDICTED = 3;

    private static RecordingSink map(String... reports) throws IOException {
        return RecordingSink.read(
                new NmeaFormat().reader(ReadOptions.NONE.with(EnvironmentalVersion.TOLERANT)),
                Wire.line(Wire.broadcast(3_669_999, 367, 33, String.join("", reports))));
    }

    /** A swell of 1.5 m and waves of 0.8 m, in water of 12.5 degrees that is measured at a depth of 2 m. */
    private static String sea(int description, int salinityInTenths) {
        String swell = Wire.bits(8, 15, 6, 9, 9, 270, 4, 4, 3, description);
        String temperature = Wire.bits(10, 225, 7, 20, 3, description);
        String waves = Wire.bits(8, 8, 6, 4, 9, 250, 3, description);
        return Wire.report(7, 1, swell + temperature + waves + Wire.bits(9, salinityInTenths));
    }

    /** A level of 2.37 m, with a forecast of 2.50 m that starts at 04:00 and holds for the given minutes. */
    private static String levelWithForecast(int minutes) {
        String level = Wire.bits(1, 0, 16, 237, 2, 0, 5, 0, 3, MEASURED);
        return Wire.report(3, 1, level + Wire.bits(1, 0, 16, 250, 5, 21, 5, 4, 6, 0, 8, minutes));
    }

    @Test
    void swellAndWavesGoToTheirOwnAttributes() throws IOException {
        RecordingSink sink = map(sea(MEASURED, 347));
        assertThat(sink.all(Attribute.SWELL_HEIGHT)).containsExactly("1.5");
        assertThat(sink.all(Attribute.SWELL_PERIOD)).containsExactly("9");
        assertThat(sink.all(Attribute.SWELL_DIRECTION)).containsExactly("270");
        assertThat(sink.all(Attribute.SIGNIFICANT_WAVE_HEIGHT)).containsExactly("0.8");
        assertThat(sink.all(Attribute.WAVE_PERIOD)).containsExactly("4");
        assertThat(sink.all(Attribute.WAVE_DIRECTION)).containsExactly("250");
        assertThat(sink.all(Attribute.WATER_TEMPERATURE)).containsExactly("12.5");
        assertThat(sink.all(Attribute.SALINITY)).containsExactly("34.7");
        assertThat(sink.leftOut).containsExactly("depth of the water temperature: no attribute in S-112");
    }

    @Test
    void aSalinityWithoutADescriptionFollowsTheRestOfItsReport() throws IOException {
        assertThat(map(sea(PREDICTED, 347)).all(Attribute.SALINITY)).containsExactly("-");
        assertThat(map(sea(NO_DATA, 347)).all(Attribute.SALINITY)).containsExactly("34.7");
        assertThat(map(sea(NO_DATA, 0)).all(Attribute.SALINITY)).containsExactly("-");
        assertThat(map(sea(MEASURED, 0)).all(Attribute.SALINITY)).containsExactly("0");
    }

    @Test
    void aSecondSalinityOfTheSameSiteAndTimeIsCountedAsLeftOut() throws IOException {
        String salinity = Wire.report(8, 1, Wire.bits(10, 225, 10, 400, 16, 21, 9, 350, 2, 0, 3, MEASURED));
        RecordingSink sink = map(sea(MEASURED, 347), salinity);
        assertThat(sink.all(Attribute.SALINITY)).containsExactly("34.7");
        assertThat(sink.leftOut)
                .contains(
                        "salinity: a second, different value for one site and time",
                        "conductivity: no attribute in S-112",
                        "water pressure: no attribute in S-112");
    }

    @Test
    void aVisibilityBeyondTheRangeOfS112IsMarkedAsExceeded() throws IOException {
        String air = Wire.bits(11, -35, 3, MEASURED, 2, 3, 8, 200);
        String dewPoint = Wire.bits(10, 150, 3, MEASURED);
        String pressure = Wire.bits(9, 214, 2, 0, 3, MEASURED);
        RecordingSink sink = map(Wire.report(9, 1, air + dewPoint + pressure + Wire.bits(9, 511)));
        assertThat(sink.all(Attribute.AIR_TEMPERATURE)).containsExactly("-3.5");
        assertThat(sink.all(Attribute.DEW_POINT)).containsExactly("-5");
        assertThat(sink.all(Attribute.AIR_PRESSURE)).containsExactly("1013");
        assertThat(sink.all(Attribute.HORIZONTAL_VISIBILITY_EXCEEDED)).containsExactly("true");
    }

    @Test
    void aLocationIsPassedOnBeforeANameThatComesEarlierInTheMessage() throws IOException {
        RecordingSink sink = map(
                Wire.report(1, 1, Wire.text("PIER 7", 14)),
                Wire.waterLevel(1, 0, 237, 0, MEASURED),
                Wire.location(1, 45.865, -122.797));
        assertThat(sink.reports)
                .extracting(Report::kind)
                .containsExactly(Report.Kind.SITE_LOCATION, Report.Kind.SITE_NAME, Report.Kind.SITE_OBSERVATION);
        assertThat(sink.reports.get(0).values().text(Attribute.LATITUDE)).isEqualTo("45.865");
        assertThat(sink.reports.get(1).values().name()).isEqualTo("PIER 7");
    }

    @Test
    void aForecastIsKeptApartFromTheLevelUnlessItIsCancelled() throws IOException {
        RecordingSink kept = map(levelWithForecast(30));
        assertThat(kept.all(Attribute.REPORTED_WATER_LEVEL)).containsExactly("2.37");
        assertThat(kept.all(Attribute.FORECAST_WATER_LEVEL)).containsExactly("2.5");

        RecordingSink cancelled = map(levelWithForecast(0));
        assertThat(cancelled.all(Attribute.FORECAST_WATER_LEVEL)).containsExactly("-");
        assertThat(cancelled.leftOut).containsExactly("forecastWaterLevel: cancelled, or without a time");
    }
}

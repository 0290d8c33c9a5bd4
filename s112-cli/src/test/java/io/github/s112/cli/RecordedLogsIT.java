package io.github.s112.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.convert.Conversion;
import io.github.s112.model.Attribute;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.testing.Checkout;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rules for stations and clocks, on recorded traffic. */
class RecordedLogsIT {
    private static Conversion recorded(String name) {
        return Conversion.from(Checkout.shared("data/ais/recorded/" + name));
    }

    private static List<MetHydroDataAISMessage> features(Conversion conversion) throws IOException {
        List<MetHydroDataAISMessage> features = new ArrayList<>();
        conversion.forEach(features::add);
        return features;
    }

    @Test
    void oneSeawayGaugeDoesNotTakeAnothersOffsetByWayOfGml(@TempDir Path folder) throws IOException {
        Path list = Checkout.file("s112-convert/src/test/resources/cases/levels/l2n.csv");
        Path gml = folder.resolve("seaway.gml");
        recorded("libais-uscg-2015.nmea").writeTo(gml);
        List<MetHydroDataAISMessage> again = features(Conversion.from(gml).stations(list));
        assertThat(again).isEqualTo(features(recorded("libais-uscg-2015.nmea").stations(list)));
        assertThat(again)
                .filteredOn(feature ->
                        feature.text(Attribute.SOURCE_ID).orElseThrow().equals("003669962")
                                && feature.waterLevelIncTide().isPresent())
                .isNotEmpty()
                .allSatisfy(feature ->
                        assertThat(feature.toString()).contains("stationName=L2N", "waterLevelIncTide=0.33"));
    }

    @Test
    void cleanLogsGiveNoWarning() throws IOException {
        assertThat(recorded("avnav-20130801.nmea")
                        .date(LocalDate.of(2013, 8, 1))
                        .forEach(feature -> {})
                        .warnings())
                .isEmpty();
        assertThat(Conversion.from(Checkout.file("examples/harbour.nmea"))
                        .forEach(feature -> {})
                        .warnings())
                .isEmpty();
    }

    @Test
    void theStationsWhoseClockIsFourDaysBehindAreNamed() throws IOException {
        assertThat(recorded("aislib-stream.nmea").forEach(feature -> {}).warnings())
                .hasSize(2)
                .allMatch(warning -> warning.contains("3 d 23 h behind"))
                .anyMatch(warning -> warning.contains("MMSI 002576029"))
                .anyMatch(warning -> warning.contains("36 stations of MMSI 002655619"));
    }
}

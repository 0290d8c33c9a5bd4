package io.github.s112.convert.internal.health;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.ais.format.NmeaFormat;
import io.github.s112.convert.MadeUpGauges;
import io.github.s112.convert.internal.settings.Filter;
import io.github.s112.io.formats.ReadOptions;
import io.github.s112.io.options.Options;
import io.github.s112.model.Station;
import io.github.s112.model.stations.StationList;
import io.github.s112.testing.RecordingSink;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatusBoardTest {
    private static final Instant START = MadeUpGauges.START;

    private final StatusBoard board = new StatusBoard(
            StationList.of(List.of(
                    new Station(5, null, "Pier", null, null, null, null),
                    new Station(3_669_999, "2", "Lock", null, null, null, null),
                    new Station(9, null, null, null, null, null, null))),
            new Filter(Options.NONE));

    private void hear(int minute, String line) throws IOException {
        RecordingSink sink = RecordingSink.read(
                new NmeaFormat().reader(ReadOptions.NONE),
                Wire.at(START.plusSeconds(60L * minute).toString()) + line);
        sink.reports.forEach(report -> board.hear(report, Instant.MAX));
    }

    private List<String> fields(String name, int minute) {
        return Pattern.compile('"' + name + "\": \"?([^\",\n]*)")
                .matcher(board.toJson(START.plusSeconds(60L * minute)))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void listedStationsAreThereBeforeTheyAreHeard() {
        assertThat(fields("sourceID", 0)).containsExactly("000000005", "000000009", "003669999");
        assertThat(fields("state", 0)).containsOnly("never heard");
        assertThat(fields("lastHeard", 0)).containsOnly("null");
    }

    @ParameterizedTest
    @CsvSource({"1, 15", "6, 18", "60, 180"})
    void aStationIsSilentAfterThreeIntervalsAndNoSoonerThanAQuarterOfAnHour(int interval, int allowed)
            throws IOException {
        for (int i = 0; i < 5; i++) {
            hear(i * interval, MadeUpGauges.sentence(5, i, 100));
            hear(i * interval, MadeUpGauges.sentence(5, i, 100));
        }
        assertThat(fields("state", 4 * interval + allowed)).containsExactly("ok", "never heard", "never heard");
        assertThat(fields("state", 4 * interval + allowed + 1)).startsWith("silent");
        assertThat(fields("stationName", 0)).startsWith("Pier");
    }

    @Test
    void aTransmitterWithoutItsSensorsHasNoReadings() throws IOException {
        hear(0, MadeUpGauges.sentence(5, 0, 100));
        hear(6, Wire.line(Wire.fi31(5, Map.of())));
        hear(6, Wire.line(Wire.aid(9, "BUOY", 50, 1)));
        hear(6, Wire.line(Wire.aid(10, "NO GAUGE", 50, 1)));
        hear(6, Wire.line(Wire.broadcast(3_669_999, 367, 33, Wire.location(2, 45, -123))));
        assertThat(fields("state", 7)).containsExactly("no readings", "no readings", "no readings");
    }

    @Test
    void eachSiteHasItsOwnStateEvenBeforeItIsLocated() throws IOException {
        hear(0, Wire.line(Wire.broadcast(3_669_999, 367, 33, Wire.waterLevel(1, 0, 100, 0, 1))));
        assertThat(fields("siteID", 1)).endsWith("1", "2");
        assertThat(fields("state", 1)).endsWith("ok", "never heard");
    }

    @Test
    void oneStampForOverAnHourIsFrozen() throws IOException {
        for (int minute = 0; minute <= 66; minute += 6) {
            hear(minute, MadeUpGauges.sentence(5, 0, 100));
            hear(minute, MadeUpGauges.sentence(9, minute / 6, 100));
        }
        assertThat(fields("frozen", 67)).startsWith("true", "false");
    }
}

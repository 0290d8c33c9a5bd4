package io.github.s112.ais.applications;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.ais.format.NmeaFormat;
import io.github.s112.io.formats.ReadOptions;
import io.github.s112.model.Attribute;
import io.github.s112.model.Ice;
import io.github.s112.model.Trend;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.values.AttributeSet;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.testing.RecordingSink;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Goes through every code of every field of FI 31, against Annex A. */
class Fi31CodesTest {
    private static RecordingSink read(String log) throws IOException {
        return RecordingSink.read(new NmeaFormat().reader(ReadOptions.NONE.with(EnvironmentalVersion.TOLERANT)), log);
    }

    /**
     * A row has the fields, the lowest and highest code that is a value (limits included), how to scale it, and the
     * codes for no value.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        positionalAccuracy                                     |    0 |    1 |     0 | 0 | -1
        UTCDay                                                 |    1 |   31 |     0 | 0 | 0
        UTCHour                                                |    0 |   23 |     0 | 0 | 24
        UTCMinute                                              |    0 |   59 |     0 | 0 | 60
        averageWindSpeed windGust                              |    0 |  126 |     0 | 0 | 127
        windDirection windGustDirection surfaceCurrentDirection |   0 |  359 |     0 | 0 | 360
        currentDirection2 currentDirection3                    |    0 |  359 |     0 | 0 | 360
        waveDirection swellDirection                           |    0 |  359 |     0 | 0 | 360
        airTemperature                                         | -600 |  600 |     0 | 1 | -1024
        relativeHumidity                                       |    0 |  100 |     0 | 0 | 101
        dewPoint                                               | -200 |  500 |     0 | 1 | 501
        airPressure                                            |    0 |  402 |   799 | 0 | 511
        horizontalVisibility                                   |    0 |  126 |     0 | 1 | 127
        waterLevelIncTide                                      |    0 | 4000 | -1000 | 2 | 4001
        surfaceCurrentSpeedIncTide currentSpeed2 currentSpeed3 |    0 |  251 |     0 | 1 | 255
        currentMeasuringLevel2 currentMeasuringLevel3          |    0 |   30 |     0 | 0 | 31
        significantWaveHeight swellHeight                      |    0 |  251 |     0 | 1 | 255
        wavePeriod swellPeriod                                 |    0 |   60 |     0 | 0 | 63
        waterTemperature                                       | -100 |  500 |     0 | 1 | 501
        salinity                                               |    0 |  501 |     0 | 1 | 510 511
        """)
    void numbers(String fields, int lowest, int highest, int offset, int places, String notAvailable)
            throws IOException {
        for (String field : fields.split(" ")) {
            Attribute attribute = Attribute.ofCode(field).orElseThrow();
            int count = 1 << Wire.fi31Widths().get(field);
            int[] codes = IntStream.range(0, count)
                    .map(code -> lowest < 0 ? code - count / 2 : code)
                    .toArray();
            RecordingSink sink = read(Arrays.stream(codes)
                    .mapToObj(code -> Wire.line(Wire.fi31(1, Map.of(field, code))))
                    .collect(Collectors.joining()));
            for (int i = 0; i < count; i++) {
                AttributeValues values = sink.reports.get(i).values();
                assertThat(values.has(attribute) ? values.decimal(attribute) : null)
                        .as("%s %d", field, codes[i])
                        .isEqualTo(
                                codes[i] < lowest || codes[i] > highest
                                        ? null
                                        : BigDecimal.valueOf(codes[i] + offset, places));
                assertThat(values.hasAny(AttributeSet.READINGS.without(attribute)))
                        .isFalse();
            }
            long unavailable = Arrays.stream(codes)
                    .filter(code -> List.of(notAvailable.split(" ")).contains("" + code))
                    .count();
            assertThat(sink.leftOut)
                    .hasSize((int) (count - (highest - lowest + 1) - unavailable))
                    .allMatch((field + ": reserved code")::equals);
        }
    }

    /** In the last column, r is a reserved code, n is "not available", and a number is the catalogue's code. */
    @ParameterizedTest
    @CsvSource({
        "airPressureTendency, 1 2 3 n",
        "waterLevelTrend, 1 2 3 n",
        "seaState, 1 2 3 4 5 6 7 8 9 10 11 12 13 n r r",
        "precipitationType, r 2 3 4 5 6 r n",
        "ice, 1 2 r n",
        "horizontalVisibilityExceeded, n 1"
    })
    void listedValues(String field, String meanings) throws IOException {
        Attribute attribute = Attribute.ofCode(field).orElseThrow();
        List<String> found = new ArrayList<>();
        for (int code = 0; code < 1 << Wire.fi31Widths().get(field); code++) {
            RecordingSink sink = read(Wire.line(Wire.fi31(1, Map.of(field, code))));
            AttributeValues values = sink.reports.get(0).values();
            found.add(values.has(attribute) ? "" + values.get(attribute) : sink.leftOut.isEmpty() ? "n" : "r");
        }
        assertThat(String.join(" ", found)).isEqualTo(meanings);
    }

    @Test
    void trendOneIsFalling() throws IOException {
        assertThat(read(Wire.line(Wire.fi31(1, Map.of("waterLevelTrend", 1))))
                        .features()
                        .get(0)
                        .waterLevelTrend())
                .contains(Trend.DECREASING);
    }

    @ParameterizedTest
    @CsvSource({
        "longitude, 10800000, 180",
        "longitude, -10800000, -180",
        "longitude, 1, 0.000017",
        "longitude, -2, -0.000033",
        "longitude, 10860000,",
        "longitude, 10800001,",
        "latitude, 5400000, 90",
        "latitude, -5400000, -90",
        "latitude, 5460000,",
        "latitude, -5400001,",
        "spareEndOfMessage, 1023, 1023",
        "spareEndOfMessage, 0,"
    })
    void positionsAndSpareBits(String field, int code, String expected) throws IOException {
        Attribute attribute = Attribute.ofCode(field).orElseThrow();
        AttributeValues values = read(Wire.line(Wire.fi31(1, Map.of(field, code))))
                .reports
                .get(0)
                .values();
        assertThat(values.has(attribute) ? values.text(attribute) : null).isEqualTo(expected);
    }

    @Test
    void needs350BitsAndNeverPads() throws IOException {
        String bits = Wire.fi31(1, Map.of("ice", 1));
        RecordingSink sink = read(Wire.line(bits.substring(0, 349))
                + Wire.line(bits.substring(0, 350))
                + Wire.line(bits + "1".repeat(16)));
        assertThat(sink.reasons()).containsExactly(Reason.TOO_SHORT);
        assertThat(sink.features()).hasSize(2).allMatch(feature -> feature.ice().equals(Optional.of(Ice.YES)));
    }

    @Test
    void readsAllFourCarriers() throws IOException {
        String application = Wire.fi31(7, Map.of("waterLevelIncTide", 1237)).substring(40);
        String source = Wire.bits(2, 0, 30, 7);
        RecordingSink sink = read(Stream.of(
                        Wire.bits(6, 6) + source + Wire.bits(2, 1, 30, 99, 2, 0) + application,
                        Wire.bits(6, 25) + source + "01" + application,
                        Wire.bits(6, 26) + source + "11" + Wire.bits(30, 99, 2, 0) + application + "1".repeat(20),
                        Wire.bits(6, 25) + source + "00" + application)
                .map(Wire::line)
                .collect(Collectors.joining()));
        assertThat(sink.features())
                .hasSize(3)
                .allMatch(feature -> feature.waterLevelIncTide().equals(Optional.of(new BigDecimal("2.37"))));
        assertThat(sink.skipped).containsExactly(entry("other binary messages", 1L));
    }

    @Test
    void fi11HasLatitudeFirstAndOffsets() throws IOException {
        String data = Wire.bits(
                24, 3_000_000, 25, -60_000, 5, 21, 5, 3, 6, 6, 32, -1, 11, 563, 7, 127, 10, 1023, 9, 213, 2, 3, 8, 200,
                9, 96, 2, 2, 141, -1);
        RecordingSink sink = read(Wire.line(Wire.broadcast(1, 1, 11, data)));
        assertThat(sink.features().get(0).toString())
                .contains(
                        "longitude=-1, latitude=50",
                        "UTCMinute=6, airTemperature=-3.7, airPressure=1013, horizontalVisibility=12.6, waterLevelIncTide=-0.4, waterLevelTrend=increasing",
                        "horizontalVisibilityExceeded=true",
                        "sourceFormat=1/11");
    }
}

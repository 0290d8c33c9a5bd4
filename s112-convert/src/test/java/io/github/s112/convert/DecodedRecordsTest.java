package io.github.s112.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.github.s112.convert.internal.Decoding;
import io.github.s112.convert.internal.input.Inputs;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.testing.Checkout;
import io.github.s112.testing.Wire;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Made-up records in each decoder's form, with the faults that the decoder is known for. */
class DecodedRecordsTest {
    private static final String GPSD =
            "{'class':'AIS','type':8,'mmsi':2320999,'dac':1,'fid':31,'timestamp':'21T03:06Z',";
    private static final String SCALED = GPSD + "'scaled':true,'lat':50.8025,'lon':-1.1113,";
    private static final String LIBAIS =
            "{'id':8,'mmsi':2320999,'dac':1,'fi':31,'x':-1.1113,'y':50.8025,'utc_day':21,'utc_hour':3,'utc_min':6,";
    private static final String CATCHER =
            "{'type':8,'mmsi':2320999,'dac':1,'fid':31,'scaled':true,'lat':50.8025,'lon':-1.1113,'day':21,'hour':3,'minute':6,";

    private static Converted read(String... json) throws IOException {
        return Converted.by(Converted.text(String.join("\n", json).replace('\'', '"')));
    }

    static Stream<Arguments> records() {
        return Stream.of(
                Arguments.of(
                        SCALED + "'waterlevel':42949672.6,'leveltrend':'decreasing'}",
                        "waterLevelIncTide=-0.36, waterLevelTrend=increasing"),
                Arguments.of(SCALED + "'waterlevel':30.0,'airtemp':-102.4,'pressure':1310,'ice':'N/A'}", ""),
                Arguments.of(
                        GPSD
                                + "'scaled':false,'lat':3048150,'lon':-66678,'waterlevel':963,'leveltrend':2,'pressure':214}",
                        "airPressure=1013, waterLevelIncTide=-0.37, waterLevelTrend=increasing"),
                Arguments.of(
                        LIBAIS
                                + "'air_pres':10.140000343,'horz_vis':12.6,'water_level':2.369999885559082,'wave_height':18.0}",
                        "airPressure=1013, horizontalVisibility=12.6, waterLevelIncTide=2.37, significantWaveHeight=1.8"),
                Arguments.of(LIBAIS + "'water_level':30.010000228881836,'air_pres':13.11}", ""),
                Arguments.of(CATCHER + "'version':60,'waterlevel':30.009998,'salinity':34}", "salinity=3.4"),
                Arguments.of(
                        CATCHER + "'version':70,'salinity':34,'leveltrend':2}",
                        "waterLevelTrend=increasing, salinity=34"),
                Arguments.of(CATCHER + "'salinity':34}", ""));
    }

    @ParameterizedTest
    @MethodSource("records")
    void undoesEachFault(String record, String readings) throws IOException {
        assertThat(read(record).features())
                .singleElement()
                .asString()
                .contains(
                        "longitude=-1.1113, latitude=50.8025",
                        "UTCMinute=6, " + (readings.isEmpty() ? "" : readings + ", ") + "sourceFormat");
    }

    @Test
    void linesAnArrayAndIndentedObjectsAreAlike() throws IOException {
        String one = LIBAIS + "'water_level':1}";
        String two = LIBAIS + "'water_level':2}";
        for (String json : List.of(
                one + "\n" + two,
                "[" + one + ",\n" + two + "]",
                (one + two).replace(",", ",\n  "),
                "evel':7}\n" + one + "\n{'id':8,\n" + two)) {
            assertThat(read(json).levels()).containsExactly("1", "2");
        }
    }

    @Test
    void sentencesWinAndKeepTheirReceiveTime() throws IOException {
        String record =
                CATCHER + "'waterlevel':9,'nmea':['" + Wire.level(21, 3, 6, 237).strip() + "'],";
        assertThat(read(record + "'toa':1774062420,'rxuxtime':1797824244}").features())
                .singleElement()
                .asString()
                .contains("waterLevelIncTide=2.37", "2026-03-21T03:06");
        assertThat(read(record + "'rxtime':'20260321030700'}").times()).containsExactly("2026-03-21T03:06:00Z");
        assertThat(read(record + "'hardware':'File (RAW)','rxtime':'20261205120000'}")
                        .times())
                .containsExactly("-");
    }

    @Test
    void ourOwnDecodingReadsBack() throws IOException {
        Path log = Checkout.file("examples/harbour.nmea");
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        Decoding.run(new Settings(), new Inputs(InputFormat.KNOWN).addAll(log), json);
        assertThat(json.toString(UTF_8)).contains("\"dewPoint\":null", "\"name\":\"EXAMPLE FERRY 1\"");
        assertThat(Converted.by(Converted.bytes(json.toByteArray())).features())
                .isEqualTo(Converted.by(Conversion.from(log)).features())
                .hasSizeGreaterThan(1000);
    }

    @Test
    void whatCannotBePlacedIsRejectedWithItsCause() throws IOException {
        Summary summary = read(
                        LIBAIS.replace("31", "11") + "'water_level':1}",
                        "{'id':8,'mmsi':1,'dac':1,'fi':26,'reports':[{'level':2.37,'vdatum':0}]}",
                        SCALED + "'watertemp':0.0,'preciptype':'reserved','salinity':0.0,'ice':'no'}")
                .summary();
        assertThat(summary.rejected()).containsExactly(entry("uncertain-record", 3L));
        assertThat(summary.toString())
                .contains("input:1: libais leaves the time out", "without their site and time", "cut short");
    }

    @Test
    void scaledGpsdIsWarnedOfOnce() throws IOException {
        assertThat(read(SCALED + "'waterlevel':1}", SCALED + "'waterlevel':2}")
                        .summary()
                        .warnings())
                .filteredOn(warning -> warning.contains("gpsdecode -u"))
                .hasSize(1);
    }

    @Test
    void limits() throws IOException {
        assertThatThrownBy(() -> read("[".repeat(101))).hasMessageContainingAll("input:1", "depth", "100");
        assertThatThrownBy(() -> read("[{'a':'" + "x".repeat(1_000_001) + "'}]"))
                .hasMessageContainingAll("length", "1000000");
        assertThatThrownBy(() -> read("[{'a':[" + "1,".repeat(500_001) + "1]}]"))
                .hasMessageContaining("limit of 500000 values");
        assertThatThrownBy(() -> read("[" + LIBAIS)).hasMessageContaining("cut short");
        assertThat(read(LIBAIS + "'ice':1}", " ".repeat(17 << 20)).summary().rejected())
                .containsExactly(entry("line-too-long", 1L));
    }
}

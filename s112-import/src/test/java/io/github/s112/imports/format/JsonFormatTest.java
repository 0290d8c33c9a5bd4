package io.github.s112.imports.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.io.formats.ReadOptions;
import io.github.s112.io.json.JsonRecord;
import io.github.s112.io.json.JsonRecordReader;
import io.github.s112.model.Attribute;
import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.testing.RecordingSink;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.math.BigInteger;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Made-up records in each decoder's form, with the faults that the decoder is known for. */
class JsonFormatTest {
    private static final TableOptions TABLE = TableOptions.NONE
            .withSourceId("1")
            .withDatum(VerticalDatum.MEAN_LOWER_LOW_WATER)
            .withUnit(TableOptions.LevelUnit.FT)
            .withTimezone(ZoneOffset.UTC);
    private static final JsonFormat FORMAT = new JsonFormat(new JsonRecordReader() {
        @Override
        public boolean reads(JsonRecord record) {
            return record.has("geometry");
        }

        @Override
        public void read(String file, JsonRecord record, JsonRecord collection, ReportSink sink) {
            sink.skip("features", 1);
        }
    });
    private static final String NOAA = "{'metadata':{'id':'9','name':'Pier','lat':'47.6','lon':'-122.3'},";
    private static final String GPSD =
            "{'class':'AIS','type':8,'mmsi':2320999,'dac':1,'fid':31,'timestamp':'21T03:06Z',";
    private static final String SCALED = GPSD + "'scaled':true,'lat':50.8025,'lon':-1.1113,";
    private static final String LIBAIS =
            "{'id':8,'mmsi':2320999,'dac':1,'fi':31,'x':-1.1113,'y':50.8025,'utc_day':21,'utc_hour':3,'utc_min':6,";
    private static final String CATCHER =
            "{'type':8,'mmsi':2320999,'dac':1,'fid':31,'scaled':true,'lat':50.8025,'lon':-1.1113,'day':21,'hour':3,'minute':6,";

    private static RecordingSink read(String... json) throws IOException {
        return RecordingSink.read(
                FORMAT.reader(ReadOptions.NONE.with(TABLE)),
                String.join("\n", json).replace('\'', '"'));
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

    /** Lines are rebuilt ahead of their turn on other threads, and the items of an array are not. */
    @Test
    void recordsThatArePreparedAheadSayTheSameInTheSameOrder() throws IOException {
        List<String> kinds = List.of(
                SCALED + "'waterlevel':1.5}",
                CATCHER + "'salinity':34}",
                CATCHER + "'salinity':34,'rxtime':'no time'}",
                LIBAIS + "'water_level':99}",
                "{'type':1,'mmsi':5}",
                "{'mmsi':5,'inner':" + LIBAIS + "'water_level':2}}");
        List<String> records =
                IntStream.range(0, 3000).mapToObj(i -> kinds.get(i % 6)).toList();
        RecordingSink lines = read(String.join("\n", records));

        assertThat(lines.reports).hasSize(1500);
        assertThat(lines.rejections).hasSize(1000);
        assertThat(lines.leftOut).hasSize(500);
        RecordingSink array = read("[" + String.join(",\n", records) + "]");
        assertThat(List.of(lines.features(), lines.rejections, lines.leftOut, lines.skipped, lines.warnings))
                .isEqualTo(List.of(array.features(), array.rejections, array.leftOut, array.skipped, array.warnings));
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
            assertThat(read(json).all(Attribute.WATER_LEVEL_INC_TIDE)).containsExactly("1", "2");
        }
    }

    @Test
    void whatCannotBePlacedIsRejectedWithItsCause() throws IOException {
        RecordingSink sink = read(
                LIBAIS.replace("31", "11") + "'water_level':1}",
                "{'id':8,'mmsi':1,'dac':1,'fi':26,'reports':[{'level':2.37,'vdatum':0}]}",
                SCALED + "'watertemp':0.0,'preciptype':'reserved','salinity':0.0,'ice':'no'}");
        assertThat(sink.reasons()).hasSize(3).containsOnly(Reason.UNCERTAIN_RECORD);
        assertThat(sink.rejections.toString())
                .contains("libais leaves the time out", "without their site and time", "cut short");
    }

    @Test
    void scaledGpsdIsWarnedOfOnce() throws IOException {
        assertThat(read(SCALED + "'waterlevel':1}", SCALED + "'waterlevel':2}").warnings)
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
        assertThat(read(LIBAIS + "'ice':1}", " ".repeat(17 << 20)).reasons()).containsExactly(Reason.LINE_TOO_LONG);
    }

    @Test
    void noaasLevelsAndPredictions() throws IOException {
        RecordingSink sink = read(
                NOAA
                        + "'data':[{'t':'2026-03-21 03:06','v':'10.0','s':'0.01','f':'0,0,0,0','q':'v'},{'t':'2026-03-21 03:12','v':'','s':'','f':'0,0,0,0','q':'p'}]}",
                NOAA + "'predictions':[{'t':'2026-03-21 03:18','v':'5'}]}");
        assertThat(sink.all(Attribute.REPORTED_WATER_LEVEL)).containsExactly("3.048", "-", "1.524");
        assertThat(sink.all(Attribute.DATA_DESCRIPTION)).containsExactly("observed, checked", "-", "predicted");
        assertThat(sink.features().get(0).toString())
                .contains("longitude=-122.3, latitude=47.6", "2026-03-21T03:06:00Z", "stationName=Pier");
    }

    @Test
    void noaasOtherAnswersAreNoLevels() throws IOException {
        assertThat(read(NOAA + "'data':[{'t':'2026-03-21 03:06','v':'10.0','f':'0,0,0'}]}").warnings)
                .singleElement()
                .asString()
                .contains("holds no water levels");
        assertThatThrownBy(() -> read("{'error':{'message':'No data was found'}}"))
                .hasMessageContaining("NOAA sent an error and no data: No data was found");
    }

    @Test
    void theReportsOfSitesAndOfTheSeaway() throws IOException {
        String site = "{'site_id':7,'utc_day':21,'utc_hr':3,'utc_min':6,'report_type':";
        String catcher = "{'type':8,'mmsi':3,'day':21,'hour':3,'minute':6,'water_level_type':0,";
        RecordingSink sink = read(
                "{'id':8,'mmsi':3,'dac':367,'fi':33,'reports':[" + site + "0,'x':-123,'y':46}," + site
                        + "1,'name':'PIER'}," + site + "2,'wind_speed':12,'sensor_type':1}," + site
                        + "3,'type':0,'vdatum':9,'level':237,'sensor_type':1},{'report_type':9}]}",
                catcher + "'dac':367,'fid':33,'site_id':7,'report_type':3,'reference_datum':0,'waterlevel':1.5}",
                catcher
                        + "'dac':316,'fid':1,'message_id':3,'month':3,'station_id':'LOCK','lon':-79.2,'lat':43.1,'reference_datum':1,'waterlevel':174.25}");
        assertThat(sink.reports).extracting(Report::kind).startsWith(Report.Kind.SITE_LOCATION, Report.Kind.SITE_NAME);
        assertThat(sink.all(Attribute.REPORTED_WATER_LEVEL)).containsExactly("2.37", "1.5", "174.25");
        assertThat(sink.all(Attribute.AVERAGE_WIND_SPEED)).startsWith("12");
        assertThat(sink.all(Attribute.DATA_DESCRIPTION)).startsWith("observed, raw", "unknown");
        assertThat(sink.reasons()).containsExactly(Reason.UNCERTAIN_RECORD);
    }

    @Test
    void baseStationsDateAndAidsName() throws IOException {
        RecordingSink sink = read(
                "{'type':4,'mmsi':1,'timestamp':'2026-03-21T03:07:00Z'}",
                "{'id':4,'mmsi':2,'year':2026,'month':3,'day':21,'hour':3,'minute':7,'second':0}",
                "{'type':21,'mmsi':5,'name':'PIER LIGHT','scaled':false,'lon':-600000,'lat':30000000}",
                "{'geometry':{}}",
                "{'class':'VERSION'}");
        assertThat(sink.firstClocks)
                .containsExactly(Instant.parse("2026-03-21T03:07:00Z").getEpochSecond());
        assertThat(sink.reports).singleElement().asString().contains("AID", "longitude=-1, latitude=50", "PIER LIGHT");
        assertThat(sink.skipped).containsKeys("features", "JSON records that are not AIS");
    }

    @Test
    void wholeMessagesComeFromSentencesPayloadsAndData() throws IOException {
        String bits = Wire.fi31(5, Map.of("waterLevelIncTide", 1237));
        String hex = String.format("%076x", new BigInteger(bits.substring(56), 2));
        String json = "{'rxtime':'20260321030700','nmea':['" + Wire.sentence(bits) + "']}\n{'payload':'"
                + Wire.payload(bits) + "','fillBits':0}\n{'type':8,'mmsi':5,'dac':1,'fid':31,'data':'304:" + hex
                + "'}\n" + LIBAIS + "'ice':1}";
        List<String> payloads = new ArrayList<>();
        RecordingSink sink = RecordingSink.read(
                (source, to) -> FORMAT.readMessages(
                        source, 1L << 8, message -> payloads.add(message.bits().armoured()), to),
                json.replace('\'', '"'));
        assertThat(payloads).hasSize(3).containsOnly(Wire.payload(bits));
        assertThat(sink.reasons()).containsExactly(Reason.UNCERTAIN_RECORD);
    }
}

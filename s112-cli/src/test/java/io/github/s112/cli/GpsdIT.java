package io.github.s112.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.ais.applications.MessageDescription;
import io.github.s112.ais.logs.LogScanner;
import io.github.s112.ais.wire.AisMessage;
import io.github.s112.convert.Conversion;
import io.github.s112.model.Attribute;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.testing.Checkout;
import io.github.s112.testing.RecordingSink;
import io.github.s112.testing.Tool;
import io.github.s112.testing.Wire;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares with gpsdecode and libais, run live on the public recordings. */
class GpsdIT {
    /**
     * Each field: our attribute, gpsd's key, decimal places; then lowest code, highest code and offset in FI 31, and in
     * FI 11.
     */
    private static final List<String[]> FIELDS =
            """
        averageWindSpeed wspeed 0 0 126 0 0 120 0
        windGust wgust 0 0 126 0 0 120 0
        windDirection wdir 0 0 359 0 0 359 0
        windGustDirection wgustdir 0 0 359 0 0 359 0
        airTemperature airtemp 1 -600 600 0 0 1200 -600
        relativeHumidity humidity 0 0 100 0 0 100 0
        dewPoint dewpoint 1 -200 500 0 0 700 -200
        airPressure pressure 0 0 402 799 0 400 800
        airPressureTendency pressuretend 0 0 2 1 0 2 1
        horizontalVisibility visibility 1 0 126 0 0 126 0
        waterLevelIncTide waterlevel 2 0 4000 -1000 0 400 -100
        waterLevelTrend leveltrend 0 0 2 1 0 2 1
        surfaceCurrentSpeedIncTide cspeed 1 0 251 0 0 250 0
        surfaceCurrentDirection cdir 0 0 359 0 0 359 0
        currentSpeed2 cspeed2 1 0 251 0 0 250 0
        currentDirection2 cdir2 0 0 359 0 0 359 0
        currentMeasuringLevel2 cdepth2 0 0 30 0 0 30 0
        currentSpeed3 cspeed3 1 0 251 0 0 250 0
        currentDirection3 cdir3 0 0 359 0 0 359 0
        currentMeasuringLevel3 cdepth3 0 0 30 0 0 30 0
        significantWaveHeight waveheight 1 0 251 0 0 250 0
        wavePeriod waveperiod 0 0 60 0 0 60 0
        waveDirection wavedir 0 0 359 0 0 359 0
        swellHeight swellheight 1 0 251 0 0 250 0
        swellPeriod swellperiod 0 0 60 0 0 60 0
        swellDirection swelldir 0 0 359 0 0 359 0
        seaState seastate 0 0 12 1 0 12 1
        waterTemperature watertemp 1 -100 500 0 0 600 -100
        precipitationType preciptype 0 1 5 1 1 5 1
        salinity salinity 1 0 501 0 0 500 0
        ice ice 0 0 1 1 0 1 1
        """.lines().map(line -> line.split(" ")).toList();

    private static final List<Heard> HEARD = new ArrayList<>();

    /** A message as we decode it, and its own sentences, bare and with the talker AI. */
    private record Heard(Map<String, String> ours, String sentences, int bits) {
        boolean is(String fi) {
            return "1".equals(ours.get("dac"))
                    && fi.equals(ours.get("fi"))
                    && ours.get("type").equals("8");
        }
    }

    @BeforeAll
    static void readTheRecordings() throws IOException {
        for (Path log : S112.files(Checkout.shared("data/ais"), ".*\\.nmea")) {
            List<AisMessage> messages = new ArrayList<>();
            new LogScanner("log", MessageDescription.TYPES, messages::add, new RecordingSink())
                    .keepingSentences()
                    .read(new ByteArrayInputStream(Files.readAllBytes(log)));
            Iterator<Map<String, String>> printed =
                    S112.jsonLines(S112.run("decode", log).out()).iterator();
            for (AisMessage message : messages) {
                if (MessageDescription.of(message, EnvironmentalVersion.TOLERANT) != null) {
                    StringBuilder bare = new StringBuilder();
                    for (int i = 0; i < message.sentences().size(); i++) {
                        String[] fields = message.sentences().get(i).split("[,*]");
                        bare.append('!')
                                .append(Wire.checked(
                                        "AIVDM," + message.sentences().size() + "," + (i + 1) + ",1,A," + fields[5]
                                                + "," + fields[6]))
                                .append('\n');
                    }
                    HEARD.add(new Heard(
                            printed.next(), bare.toString(), message.bits().length()));
                }
            }
        }
    }

    private static String sentences(List<Heard> heard) {
        return heard.stream().map(Heard::sentences).collect(Collectors.joining());
    }

    private static String gpsdecode(String sentences) throws IOException {
        return Tool.run(Map.of(), sentences, "gpsdecode", "-u").output();
    }

    private static void assertAgrees(MetHydroDataAISMessage feature, Map<String, String> gpsd) {
        boolean old = gpsd.get("fid").equals("11");
        AttributeValues values = AttributeValues.of(feature);
        assertThat(Integer.parseInt(feature.sourceID()) + " "
                        + feature.repeatIndicator().orElse(0))
                .isEqualTo(gpsd.get("mmsi") + " " + gpsd.get("repeat"));
        assertThat(feature.latitude())
                .isEqualTo(new BigDecimal(gpsd.get("lat")).divide(BigDecimal.valueOf(60_000), 6, RoundingMode.HALF_UP));
        assertThat(feature.longitude())
                .isEqualTo(new BigDecimal(gpsd.get("lon")).divide(BigDecimal.valueOf(60_000), 6, RoundingMode.HALF_UP));
        assertThat(String.format(
                        Locale.ROOT,
                        "%02dT%02d:%02dZ",
                        feature.timeStamp().day(),
                        feature.timeStamp().hour(),
                        feature.timeStamp().minute()))
                .isEqualTo(gpsd.get("timestamp"));
        assertThat(feature.positionalAccuracy() == 1).isEqualTo("true".equals(gpsd.get("accuracy")));
        // FI 11 runs to 25.0 NM, and S-112 to 12.6 with a flag.
        int visibility = Integer.parseInt(gpsd.get("visibility"));
        boolean beyond = old && visibility > 126 && visibility <= 250;
        assertThat(feature.horizontalVisibilityExceeded()).isEqualTo(beyond || "true".equals(gpsd.get("visgreater")));
        for (String[] field : FIELDS) {
            Attribute attribute = Attribute.ofCode(field[0]).orElseThrow();
            int raw =
                    beyond && attribute == Attribute.HORIZONTAL_VISIBILITY ? 126 : Integer.parseInt(gpsd.get(field[1]));
            int at = old ? 6 : 3;
            BigDecimal expected = raw < Integer.parseInt(field[at]) || raw > Integer.parseInt(field[at + 1])
                    ? null
                    : BigDecimal.valueOf(
                                    raw + Integer.parseInt(field[at + 2]),
                                    old ? Math.min(1, Integer.parseInt(field[2])) : Integer.parseInt(field[2]))
                            .setScale(2);
            assertThat(values.has(attribute) ? values.decimal(attribute).setScale(2) : null)
                    .as("%s of %s", field[0], gpsd)
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource({"31, 350, 140", "11, 346, 100"})
    void everyFieldOfEveryMetHydroMessage(String fi, int fewestBits, int atLeast) throws IOException {
        List<Heard> heard = HEARD.stream()
                .filter(each -> each.is(fi) && each.bits() >= fewestBits)
                .toList();
        List<Map<String, String>> theirs = S112.jsonLines(gpsdecode(sentences(heard))).stream()
                .filter(record -> record.get("timestamp").matches("(?!00)\\d\\dT([01]\\d|2[0-3]):[0-5]\\dZ")
                        && Math.abs(Integer.parseInt(record.get("lat"))) <= 5_400_000)
                .toList();
        List<MetHydroDataAISMessage> ours =
                S112.features(S112.text(sentences(heard)).keepDuplicates());
        assertThat(ours).hasSameSizeAs(theirs).hasSizeGreaterThan(atLeast);
        for (int i = 0; i < ours.size(); i++) {
            assertAgrees(ours.get(i), theirs.get(i));
        }
    }

    @Test
    void gpsdReadsOurSentences() throws IOException {
        List<MetHydroDataAISMessage> features = S112.features(
                S112.text(S112.run("convert", Checkout.shared("data/ais"), S112.EXAMPLE, "-o", "-", "--to", "nmea")
                                .output())
                        .keepDuplicates());
        List<Map<String, String>> theirs = S112.jsonLines(
                gpsdecode(S112.run("convert", Checkout.shared("data/ais"), S112.EXAMPLE, "-o", "-", "--to", "nmea")
                        .output()));
        List<MetHydroDataAISMessage> source = S112.features(Conversion.from(Checkout.shared("data/ais"), S112.EXAMPLE));
        assertThat(theirs).hasSameSizeAs(source).hasSizeGreaterThan(1400);
        for (int i = 0; i < source.size(); i++) {
            // FI 31 holds a position to a thousandth of a minute, which is coarser than an Environmental site's.
            assertThat(features.get(i).geometry().distance(source.get(i).geometry()))
                    .isLessThan(0.000013);
            assertAgrees(
                    source.get(i).toBuilder()
                            .position(features.get(i).geometry())
                            .build(),
                    theirs.get(i));
        }
    }

    /** Each column has our key, gpsd's key, our decimal places, and the codes that we print as null. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[123] | 168 | 4000 | status status 0 15; turnIndicator turn 0 -128; speed speed 1 1023; course course 1 3600; heading heading 0 511; second second 0 60 61 62 63; manoeuvre maneuver 0 0 3; radio radio 0; accuracy; raim",
                "4 | 168 | 500 | fixType epfd 0 0; radio radio 0; accuracy; raim",
                "5 | 424 | 300 | imo imo 0 0; aisVersion ais_version 0; shipType shiptype 0 0; toBow to_bow 0; toStern to_stern 0; toPort to_port 0; toStarboard to_starboard 0; fixType epfd 0 0; draught draught 1 0; name shipname; callSign callsign; destination",
                "21 | 272 | 100 | aidType aid_type 0 0; toBow to_bow 0; toStern to_stern 0; toPort to_port 0; toStarboard to_starboard 0; fixType epfd 0 0; second second 0 60 61 62 63; regional regional 0; name; accuracy; raim; offPosition off_position; virtual virtual_aid"
            })
    void shipsBaseStationsAndAids(String types, int bits, int atLeast, String keys) throws IOException {
        List<Heard> heard = HEARD.stream()
                .filter(each -> each.ours().get("type").matches(types) && each.bits() >= bits)
                .toList();
        List<Map<String, String>> theirs = S112.jsonLines(gpsdecode(sentences(heard)));
        assertThat(theirs).hasSameSizeAs(heard).hasSizeGreaterThan(atLeast);
        for (int i = 0; i < heard.size(); i++) {
            Map<String, String> ours = heard.get(i).ours();
            Map<String, String> gpsd = theirs.get(i);
            assertThat(Integer.parseInt(ours.get("mmsi"))).isEqualTo(Integer.parseInt(gpsd.get("mmsi")));
            for (String[] key :
                    Stream.of(keys.split("; ")).map(each -> each.split(" ")).toList()) {
                String expected = gpsd.get(key[Math.min(1, key.length - 1)]).strip();
                if (key.length > 2) {
                    expected = List.of(key).subList(3, key.length).contains(expected)
                            ? ""
                            : new BigDecimal(expected)
                                    .movePointLeft(Integer.parseInt(key[2]))
                                    .stripTrailingZeros()
                                    .toPlainString();
                }
                assertThat(Objects.toString(ours.get(key[0]), ""))
                        .as("%s of %s", key[0], gpsd)
                        .isEqualTo(expected);
            }
            for (String axis : gpsd.containsKey("lat") ? List.of("latitude", "longitude") : List.<String>of()) {
                BigDecimal degrees = new BigDecimal(gpsd.get(axis.substring(0, 3)))
                        .divide(BigDecimal.valueOf(600_000), 6, RoundingMode.HALF_UP);
                assertThat(ours.get(axis))
                        .isEqualTo(
                                degrees.abs().doubleValue() > (axis.equals("latitude") ? 90 : 180)
                                        ? null
                                        : degrees.stripTrailingZeros().toPlainString());
            }
            List<String> timeKeys = gpsd.containsKey("eta")
                    ? List.of("etaMonth", "etaDay", "etaHour", "etaMinute")
                    : gpsd.containsKey("timestamp")
                            ? List.of("year", "month", "day", "hour", "minute", "second")
                            : List.of();
            for (int part = 0; part < timeKeys.size(); part++) {
                int number = Integer.parseInt(
                        gpsd.getOrDefault("eta", gpsd.get("timestamp")).split("\\D")[part]);
                boolean none = timeKeys.get(part).matches("(?i).*(year|month|day)")
                        ? number == 0 || (timeKeys.get(part).endsWith("onth") && number > 12)
                        : number >= (timeKeys.get(part).endsWith("our") ? 24 : 60);
                assertThat(ours.get(timeKeys.get(part))).isEqualTo(none ? null : "" + number);
            }
        }
    }

    private static List<MetHydroDataAISMessage> withoutSpareBits(String input) throws IOException {
        return S112.features(S112.text(input).keepDuplicates()).stream()
                .map(feature -> feature.toBuilder()
                        .clear(Attribute.SPARE)
                        .clear(Attribute.SPARE_END_OF_MESSAGE)
                        .build())
                .toList();
    }

    @Test
    void liveGpsdRecordsGiveWhatTheSentencesGive() throws IOException {
        // gpsd drops FI 11 of under 346 bits.
        String sentences = sentences(HEARD.stream()
                .filter(each -> !each.is("11") || each.bits() >= 346)
                .filter(each -> each.ours().get("type").matches("8|21"))
                .toList());
        assertThat(withoutSpareBits(gpsdecode(sentences)))
                .containsExactlyElementsOf(withoutSpareBits(sentences))
                .hasSizeGreaterThan(500);
    }

    @Test
    void liveLibaisRecordsGiveWhatTheSentencesGive() throws IOException {
        // libais takes 360 bits only, and its stream joins fragments only in the USCG's form.
        String sentences = HEARD.stream()
                .filter(each -> each.is("31") && each.bits() == 360)
                .map(each -> "!" + Wire.checked("AIVDM,1,1,,A," + each.ours().get("payload") + ",0") + "\n")
                .collect(Collectors.joining());
        String json = Tool.run(
                        Map.of(),
                        sentences,
                        "/usr/bin/python3",
                        "-c",
                        "import ais.stream, json, sys\nfor m in ais.stream.decode(sys.stdin): print(json.dumps(m))")
                .output();
        assertThat(withoutSpareBits(json))
                .containsExactlyElementsOf(withoutSpareBits(sentences))
                .hasSizeGreaterThan(100);
    }
}

package io.github.s112.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.github.s112.testing.Checkout;
import io.github.s112.testing.Tool;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Real gauge files, each also read here by a pattern for its own rows, with no code of the product's. */
class GaugeFilesIT {
    private static final String ISO =
            "(?<y>\\d{4})[-/]?(?<mo>\\d\\d)[-/]?(?<d>\\d\\d)(?:\",\"|[T ])?(?<h>\\d\\d):?(?<mi>\\d\\d)";
    private static final String LEVEL = "(?<v>-?\\d+(?:\\.\\d+)?)";
    private static final String PLACE = " --position 10,10";
    private static final String NOAA = "--datum MLLW --unit m --timezone UTC";
    private static final String NOAA_JSON = "\"t\":\"" + ISO + "\", \"v\":\"" + LEVEL;
    private static final String WATERINFO =
            "(?<d>\\d\\d)-(?<mo>\\d\\d)-(?<y>\\d{4});(?<h>\\d\\d):(?<mi>\\d\\d):00;;" + LEVEL;

    /**
     * The file, its options, its rows, the metres in its unit, its hours from UTC, and how many of its levels are not
     * measured.
     */
    static Stream<Arguments> noaasFiles() {
        return Stream.of(
                Arguments.of("noaa-9447130-month.json", NOAA, NOAA_JSON, "1", 0, 15),
                Arguments.of("noaa-9447130-mllw-m-gmt.json", NOAA, NOAA_JSON, "1", 0, 0),
                Arguments.of(
                        "noaa-8720226-stnd-negative.json",
                        "--datum STND --unit m --timezone UTC",
                        NOAA_JSON,
                        "1",
                        0,
                        0),
                Arguments.of("noaa-predictions.json", NOAA + PLACE, NOAA_JSON, "1", 0, 24),
                Arguments.of(
                        "noaa-api-panamacity.csv",
                        "--datum MLLW --unit ft --timezone UTC" + PLACE,
                        ISO + "," + LEVEL,
                        "0.3048",
                        0,
                        -1),
                Arguments.of("noaa-tappy-1.csv", "--datum MLLW" + PLACE, ISO + ":00," + LEVEL, "1", 0, 206),
                Arguments.of(
                        "noaa-web-cedarkey.csv",
                        "--datum MLLW" + PLACE,
                        ISO + "\",\"[^\"]*\",\"" + LEVEL,
                        "0.3048",
                        0,
                        0),
                Arguments.of(
                        "noaa-mayport-old.txt",
                        NOAA + PLACE,
                        "(?<d>\\d\\d)/(?<mo>\\d\\d)/(?<y>\\d{4}) (?<h>\\d\\d):(?<mi>\\d\\d) +" + LEVEL,
                        "1",
                        0,
                        -1));
    }

    static Stream<Arguments> otherFiles() {
        return Stream.of(
                Arguments.of("rws-ddlpy-1.csv", "--timezone +01:00", WATERINFO, "0.01", 1, 144),
                Arguments.of("rws-hydropandas-1.csv", "--timezone +01:00", WATERINFO, "0.01", 1, 0),
                Arguments.of("rws-vlissingen.noos", "--datum NAP --unit m", "(?m)^" + ISO + " +" + LEVEL, "1", 0, 0),
                Arguments.of("meds-halifax.csv", "", ISO + "," + LEVEL, "1", 0, 0),
                Arguments.of("gesla4-derby.txt", "--datum CD", "(?m)^" + ISO + ":00 +(?!-99)" + LEVEL, "1", 0, -1),
                Arguments.of(
                        "kartverket-1.xml",
                        "",
                        "value=\"" + LEVEL + "\" time=\"" + ISO + "[^>]*flag=\"(?:obs|pre|forecast)\"",
                        "0.01",
                        1,
                        -1),
                Arguments.of(
                        "usgs-threemile.rdb",
                        "--datum NAVD-88" + PLACE,
                        ISO + "\\tPST\\t[^\\t]*\\t[^\\t]*\\t" + LEVEL,
                        "0.3048",
                        -8,
                        -1),
                Arguments.of(
                        "usgs-ogc.json",
                        "--datum gauge --column level=value --where parameter_code=00065" + PLACE,
                        "\"00065\",\\s*.*\\s*\"time\":\"" + ISO + ".*\\s*\"value\":\"" + LEVEL,
                        "0.3048",
                        0,
                        0),
                Arguments.of(
                        "shom-dunkerque.json",
                        "--datum CD --unit m --timezone UTC" + PLACE,
                        "\"value\": " + LEVEL + ", \"timestamp\": \"" + ISO,
                        "1",
                        0,
                        1),
                Arguments.of(
                        "uhslc-h820.csv",
                        "--datum STND --unit mm --timezone UTC --column year=#1 --column month=#2 --column day=#3 --column hour=#4 --column level=#5"
                                + PLACE,
                        "(?m)^(?<y>\\d+),(?<mo>\\d+),(?<d>\\d+),(?<h>\\d+)(?<mi>),(?!-32767)" + LEVEL,
                        "0.001",
                        0,
                        -1),
                Arguments.of(
                        "uhslc-erddap.csv",
                        "--datum STND",
                        "(?m)^" + LEVEL + "," + ISO + "(?=:(?<s>\\d\\d))",
                        "0.001",
                        0,
                        0),
                Arguments.of(
                        "bom-broome.csv",
                        "--datum LAT --unit m" + PLACE,
                        "(?<d>\\d\\d)-(?<mo>\\w{3})-(?<y>\\d{4}) (?<h>\\d\\d):(?<mi>\\d\\d), *(?!-9999)" + LEVEL,
                        "1",
                        0,
                        0),
                Arguments.of(
                        "toa5-aquatroll.dat",
                        "--datum STND --timezone UTC --column level=Depth" + PLACE,
                        ISO + ":00\",\\d+,\"[^\"]*\",\"[^\"]*\"," + LEVEL,
                        "0.01",
                        0,
                        0));
    }

    private static List<Map<String, String>> convert(String file, String options) throws IOException {
        Tool result = S112.run(Stream.concat(
                        Stream.of(
                                "convert",
                                Checkout.shared("data/gauges/" + file),
                                "--to",
                                "csv",
                                "-o",
                                "-",
                                "--source-id",
                                "1"),
                        Arrays.stream(options.split(" ", -1)).filter(word -> !word.isEmpty()))
                .toArray());
        assertThat(result.exit()).as(result.err()).isZero();
        assertThat(result.err()).contains(" 0 rejected");
        return CsvReader.builder().ofNamedCsvRecord(result.output()).stream()
                .map(NamedCsvRecord::getFieldsAsMap)
                .filter(row -> !row.get("reportedWaterLevel").isEmpty())
                .toList();
    }

    private static Instant time(Matcher row) {
        String month = row.group("mo");
        return LocalDateTime.of(
                        Integer.parseInt(row.group("y")),
                        month.length() == 3
                                ? "JanFebMarAprMayJunJulAugSepOctNovDec".indexOf(month) / 3 + 1
                                : Integer.parseInt(month),
                        Integer.parseInt(row.group("d")),
                        Integer.parseInt(row.group("h")),
                        Integer.parseInt("0" + row.group("mi")))
                .plusSeconds(row.pattern().pattern().contains("<s>") ? Integer.parseInt(row.group("s")) : 0)
                .toInstant(ZoneOffset.UTC);
    }

    private static String text(Instant time, BigDecimal metres) {
        return time.plusSeconds(30).truncatedTo(ChronoUnit.MINUTES) + " " + metres.setScale(3, RoundingMode.HALF_UP);
    }

    private static List<String> texts(List<Map<String, String>> rows) {
        return rows.stream()
                .map(row ->
                        text(Instant.parse(row.get("observationTime")), new BigDecimal(row.get("reportedWaterLevel"))))
                .toList();
    }

    /** A count of -1 stands for one that the data's README does not give. */
    @ParameterizedTest(name = "{0}")
    @MethodSource({"noaasFiles", "otherFiles"})
    void everyTimeAndLevelIsTheFilesOwn(
            String file, String options, String pattern, BigDecimal unit, int hours, int notMeasured)
            throws IOException {
        List<String> expected = new ArrayList<>();
        for (Matcher row = Pattern.compile(pattern)
                        .matcher(Files.readString(Checkout.shared("data/gauges/" + file), ISO_8859_1));
                row.find(); ) {
            expected.add(text(time(row).minusSeconds(hours * 3600L), new BigDecimal(row.group("v")).multiply(unit)));
        }
        List<Map<String, String>> rows = convert(file, options);
        assertThat(texts(rows)).isNotEmpty().isEqualTo(expected);
        List<Map<String, String>> off = rows.stream()
                .filter(row -> !row.get("dataDescription").startsWith("observed"))
                .toList();
        assertThat(off).allMatch(row -> row.get("waterLevelIncTide").isEmpty());
        if (notMeasured >= 0) {
            assertThat(off).hasSize(notMeasured);
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"noaasFiles", "otherFiles"})
    void theFirstMessageAsksForEveryOptionThatIsNeeded(String file, String options) {
        Tool first = S112.run("convert", Checkout.shared("data/gauges/" + file), "-o", "-");
        assertThat(first.exit()).isEqualTo(2);
        assertThat(("--source-id " + options).split(" ", -1))
                .filteredOn(word -> word.startsWith("--"))
                .allMatch(first.err()::contains);
    }

    @Test
    void kartverketsObservationsAloneAreOnChartDatum() throws IOException {
        assertThat(convert("kartverket-1.xml", ""))
                .filteredOn(row -> !row.get("waterLevelIncTide").isEmpty())
                .hasSize(45);
    }

    @Test
    void ofSeveralSamplesInAMinuteTheNearestIsRead() throws IOException {
        Map<String, Map.Entry<Long, String>> nearest = new TreeMap<>();
        for (Matcher row = Pattern.compile(
                                "(?m)^(?<id>\\d+),(?:[^,]*,){3}" + ISO + ":(?<s>\\d\\d)Z,[^,]*,[^,]*," + LEVEL)
                        .matcher(Files.readString(Checkout.shared("data/gauges/critech-erddap.csv")));
                row.find(); ) {
            Instant minute = time(row).plusSeconds(30).truncatedTo(ChronoUnit.MINUTES);
            nearest.merge(
                    row.group("id") + " " + minute,
                    Map.entry(
                            Duration.between(minute, time(row)).abs().toSeconds(),
                            text(minute, new BigDecimal(row.group("v")))),
                    (one, other) -> other.getKey() < one.getKey() ? other : one);
        }
        assertThat(texts(convert("critech-erddap.csv", "--datum STND --column time=#5")))
                .containsExactlyInAnyOrderElementsOf(
                        nearest.values().stream().map(Map.Entry::getValue).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "noaa-water-temperature.json, holds no water levels",
        "noaa-error.json, NOAA sent an error",
        "usgs-ogc.json, '\"parameter_code\" has'"
    })
    void theMessageHasTheCause(String file, String words) throws IOException {
        Tool result = S112.run("convert", Checkout.shared("data/gauges/" + file), "-o", "-");
        assertThat(result.err()).contains(words);
    }
}

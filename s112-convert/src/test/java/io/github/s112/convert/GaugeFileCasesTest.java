package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.model.Attribute;
import io.github.s112.model.S112Exception;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The made-up gauge files that release 1.1.0 misread, or refused for the wrong cause. */
class GaugeFileCasesTest extends CaseTest {
    private static final Map<String, String> SHORT = Map.of(
            "P", "--position;50,1",
            "N", "--datum;MLLW;--chart-datum;MLLW;--unit;m;--timezone;UTC",
            "CD", "--datum;CD",
            "UTC", "--timezone;UTC");

    GaugeFileCasesTest() {
        super("gauge-files");
    }

    /** Takes options that are separated by semicolons. An option and its value are separated in the same way. */
    private Conversion with(String name, String options) throws IOException {
        Conversion conversion = from(name);
        Deque<String> words = Stream.of(options.split(";"))
                .flatMap(word -> Stream.of(SHORT.getOrDefault(word, word).split(";")))
                .collect(Collectors.toCollection(ArrayDeque::new));
        if (words.remove("W")) {
            conversion.stations(file("aahaven-stations.csv"));
        } else {
            conversion.option("--source-id", "992350001");
        }
        while (words.size() > 1) {
            String flag = words.remove();
            conversion.option(flag, flag.equals("--overrule") ? "true" : words.remove());
        }
        return words.contains("--overrule") ? conversion.option("--overrule", "true") : conversion;
    }

    private Converted read(String name, String options) throws IOException {
        return Converted.by(with(name, options));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kartverket-service.xml       |                                                    | 1.51 1.56 -
            noaa-final-tide.tid          | P;N;--column;level=WL_Value;--good-flags;0         | 2.47 - - -
            noaa-verified-t-flag.txt     | P;N                                                | 2.47 -
            state-column.csv             | P;CD;UTC;--column;level=#3                         | 1.21 - -
            waterinfo-limit-symbol.csv   | W                                                  | 2.21 - -
            kartverket-text-headed.txt   | P;CD;--unit;cm                                     | 1.22 1.25 1.28 -
            kartverket-text.txt          |                                                    | 1.22 1.25 1.28 -
            aligned-blank-cell.txt       | P;CD;--unit;cm                                     | 1.22 1.25 - 1.3
            toa5-7999.dat                | P;CD;UTC                                           | - - -
            zrxp-marker.zrx              | P;CD                                               | 4.12 4.18 - - 4.37
            ioc-two-sensors.json         | P;N;--column;level=slevel;--column;time=stime;--where;sensor=rad | 1.52 1.53
            wind-360.csv                 | P                                                  | 2.31 2.35 2.39
            midnight-without-time.csv    | P;CD;UTC                                           | 1.2 1.25 1.31 1.36
            semicolon-and-space.csv      | P;CD;UTC;--column;date=Datum;--column;time=Tijd;--column;level=Meting | 1.12 0.18 1.2
            comment-taken-as-header.txt  | P;CD;--unit;m;--column;level=Value                 | 4.31 5.87 7.24
            flags-with-comma.csv         | P;N;--column;level=hourly_height;--good-flags;"0,0" | 1.1 1.35 -
            usgs-waterml.json            | CD;--column;level=value;--good-flags;A             | 1.25 1.3
            shom-sources.txt             |                                                    | 4.12 4.2 4.28 4.5 4.9
            usgs-hast.rdb                | P;CD                                               | 1.25 1.28
            bodc-no-residual.txt         |                                                    | 3.16 - -
            bodc-time-flag.txt           |                                                    | 3.16 - 3.3
            """)
    void onlyMeasuredLevelsAreOnChartDatum(String name, String options, String levels) throws IOException {
        Converted result = read(name, Objects.toString(options, ""));
        assertThat(result.levels()).containsExactly(levels.split(" "));
        assertThat(result.summary().rejected()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            prediction-named-as-level.csv     | P;N;--column;level=Pred        | predicted,predicted
            prediction-named-as-level.csv     | P;N;--column;level=AstroTide   | predicted,predicted
            prediction-named-as-level.csv     | P;N;--column;level=wl_prediksi | predicted,predicted
            kartverket-computed-zone.xml      | CD                             | estimated,estimated,predicted
            kartverket-pre.xml                | --good-flags;pre               | observed,observed,predicted
            waterinfo-astronomical-wathte.csv | W                              | predicted,predicted
            """)
    void aComputedLevelIsDescribedAsSuch(String name, String options, String descriptions) throws IOException {
        Converted result = read(name, options);
        assertThat(result.all(Attribute.DATA_DESCRIPTION)).containsExactly(descriptions.split(","));
        assertThat(result.levels()).last().isEqualTo("-");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            noos-empty-first-block.noos | W                                              | a second header
            noaa-daily-mean.csv         | P;N                                            | daily or monthly means
            ioc-two-sensors.json        | P;N;--column;level=slevel;--column;time=stime  | --where
            flags-with-comma.csv        | P;--column;level=hourly_height                 | --good-flags '"0,0"'
            state-column.csv            | P;CD;UTC                                       | prediction=HEADING
            uhslc-twelve-a-line.dat     | P                                              | University of Hawaii
            jma-day-a-line.txt          | P                                              | Japan Meteorological Agency
            rws-dia.dia                 | P                                              | a DIA file
            kartverket-nodata.xml       | P                                              | no sea level data for Inland
            """)
    void aFileIsRefusedForItsTrueCause(String name, String options, String cause) {
        assertThatThrownBy(() -> read(name, options))
                .isInstanceOf(S112Exception.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            waterinfo-limit-symbol.csv | W                                      | 2026-07-21T02:00:00Z
            zrxp-marker.zrx            | P;CD                                   | 2024-03-05T09:00:00Z
            usgs-waterml.json          | CD;--column;level=value;--good-flags;A | 2024-03-15T05:00:00Z
            gesla-local-time.txt       | CD;--timezone;Europe/Berlin            | 2020-07-01T12:00:00Z
            gesla-local-time.txt       | CD;--timezone;Europe/Berlin;--overrule | 2020-07-01T10:00:00Z
            """)
    void theZoneThatAFileDeclaresCountsUnlessItIsOverruled(String name, String options, String time)
            throws IOException {
        assertThat(read(name, options).times()).first().isEqualTo(time);
    }

    @Test
    void hoursMayHaveDecimals() throws IOException {
        assertThat(read(
                                "decimal-hour.txt",
                                "P;N;--column;year=#1;--column;month=#2;--column;day=#3;--column;hour=#4;--column;level=#5")
                        .times())
                .containsExactly("2024-03-15T00:00:00Z", "2024-03-15T01:00:00Z", "2024-03-15T01:30:00Z");
    }

    @Test
    void aDirectionOf360IsNorth() throws IOException {
        assertThat(read("wind-360.csv", "P").all(Attribute.WIND_DIRECTION)).containsExactly("355", "0", "4");
    }

    @Test
    void aHeadingThatIsWrongAboutItsUnitCanBeOverruled() throws IOException {
        String name = "heading-overrules-unit.csv";
        assertThatThrownBy(() -> read(name, "P"))
                .hasMessageNotContaining("--unit")
                .hasMessageNotContaining("--datum");

        String options = "P;--timezone;+01:00;--column;time=#1;--column;level=#2;--good-flags;0;--unit;m";
        assertThat(read(name, options).summary().warnings())
                .anyMatch(line -> line.matches(".*--unit m .* says cm.*--overrule.*"));
        Converted overruled = read(name, options + ";--overrule");
        assertThat(overruled.all(Attribute.REPORTED_WATER_LEVEL)).containsExactly("-0.62", "0.41", "1.73");
        assertThat(overruled.all(Attribute.VERTICAL_DATUM)).allMatch(datum -> datum.startsWith("Danish"));
    }

    @Test
    void anOptionThatThePreambleOverrulesIsNamedWithTheRemedy() throws IOException {
        assertThat(read("gesla-local-time.txt", "CD;--timezone;Europe/Berlin")
                        .summary()
                        .warnings())
                .anyMatch(line -> line.matches(".*--timezone.*UTC.*--overrule.*"));
    }

    @Test
    void aCautionInTheHeaderIsPassedOn() throws IOException {
        assertThat(read("gesla-datum-issues.txt", "CD").summary().warnings())
                .singleElement()
                .asString()
                .contains("Possible datum issues");
    }

    @Test
    void noaasRowsWithNoFlagsMayBeAForecast() throws IOException {
        Converted result = read("noaa-ofs-forecast.json", "N");
        assertThat(result.levels()).containsExactly("1.21", "1.26", "1.3", "1.34");
        assertThat(result.summary().warnings()).anyMatch(line -> line.contains("forecasts have this shape too"));
    }

    @Test
    void theSummarySaysWhichColumnWasTakenAsMeasured() throws IOException {
        assertThat(read("state-column.csv", "P;CD;UTC;--column;level=#3")
                        .summary()
                        .toString())
                .contains("Taken as measured: the column \"Value [m]\".");
        assertThat(read("prediction-named-as-level.csv", "P;N").summary().toString())
                .contains("Taken as predicted, and not as measured: the column \"Pred\".");
    }
}

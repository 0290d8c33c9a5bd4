package io.github.s112.imports.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.github.s112.imports.internal.publishers.Publisher;
import io.github.s112.imports.internal.publishers.Publishers;
import io.github.s112.io.formats.FileStart;
import io.github.s112.io.formats.ReadOptions;
import io.github.s112.io.formats.ReadableFormat;
import io.github.s112.io.json.JsonRecord;
import io.github.s112.io.json.JsonRecordReader;
import io.github.s112.model.Attribute;
import io.github.s112.model.DataDescription;
import io.github.s112.model.S112Exception;
import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.testing.Checkout;
import io.github.s112.testing.RecordingSink;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The made-up files in {@code tables}, each in the shape of some service's. */
class PublishedFilesTest {
    private static RecordingSink read(String name, String options) throws IOException {
        Path file = Checkout.file("s112-import/src/test/resources/tables/" + name);
        ReadOptions given = ReadOptions.NONE.with(options(options));
        ReadableFormat format = name.endsWith(".json")
                ? new JsonFormat(new NoFeatures())
                : name.endsWith(".xml") ? new TideXmlFormat() : new TableFormat();
        String text = Files.readString(file).replace("\ufeff", "");
        assertThat(format.recognise(new FileStart(text), given)).isNotEqualTo(ReadableFormat.Confidence.NONE);
        return RecordingSink.read(format.reader(given), text);
    }

    private static final class NoFeatures implements JsonRecordReader {
        @Override
        public boolean reads(JsonRecord record) {
            return record.has("properties");
        }

        @Override
        public void read(String file, JsonRecord record, JsonRecord collection, ReportSink sink) {
            throw new AssertionError("a gauge's record is no feature");
        }
    }

    /** Reads options in short: at, CD, m, cm, UTC, good:A, where:HEADING=VALUE, ROLE=HEADING. */
    private static TableOptions options(String words) {
        TableOptions options = TableOptions.NONE.withSourceId("1");
        for (String word : words == null ? List.<String>of() : List.of(words.split(", ", -1))) {
            String[] pair = word.replaceFirst("^where:", "").split("=", 2);
            options = switch (word) {
                case "at" -> options.withPosition(BigDecimal.TEN, BigDecimal.ONE);
                case "CD" -> options.withDatum(VerticalDatum.CHART_DATUM);
                case "m", "cm", "mm" -> options.withUnit(TableOptions.LevelUnit.valueOf(word.toUpperCase(Locale.ROOT)));
                case "UTC" -> options.withTimezone(ZoneOffset.UTC);
                default ->
                    word.startsWith("good:")
                            ? options.withGoodFlags(word.substring(5))
                            : word.startsWith("where:")
                                    ? options.withWhere(pair[0], pair[1])
                                    : options.withColumn(pair[0], pair[1]);
            };
        }
        return options;
    }

    /** Returns each level, followed by its quality or its description if it is not a sound measurement. */
    private static String levels(RecordingSink sink) {
        return sink.features().stream()
                .map(feature -> feature.text(Attribute.REPORTED_WATER_LEVEL).orElse("-")
                        + feature.dataDescription()
                                .filter(said -> !said.isObservation())
                                .map(said -> " "
                                        + (said == DataDescription.UNKNOWN
                                                ? feature.waterLevelQuality()
                                                        .orElseThrow()
                                                        .label()
                                                : said.label()))
                                .orElse(""))
                .collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   two-series.csv        | at, where:sensor=RAD | 1.5 |
   refmar.txt            | where:Source=4       | 4.15 | longitude=-4.49, latitude=48.38
   ioc.json              | at, CD, m, UTC, time=stime, level=slevel, where:sensor=prs | 4.1 |
   obs-and-pred-rows.csv | at, CD, cm, UTC      | 0.54 predicted, 0.69, - | 2026-03-21T03:00
   noaa-inferred.json    | CD, m, UTC           | 1.5, 1.6 estimated, 9.7 suspect | stationID=9999999
   noaa-inferred.csv     | at, CD, m, UTC       | 1.5, 1.6 estimated, 9.7 suspect |
   noaa-hourly.csv       | at, CD, m, UTC       | 1.5, 1.6 estimated |
   noaa-web.csv          | at, CD               | 1.5, 1.56, - | observed, checked
   qc-flag.csv           | at                   | 1.5, 9.7 bad, 1.6 predicted |
   quality-numeric.csv   | at                   | 1.5 suspect, 9.7 suspect, 9.6 suspect, 9.5 bad, 9.4 suspect | waterLevelQualityTest=publisher
   quality-numeric.csv   | at, good:1           | 1.5, 9.7 suspect, 9.6 suspect, 9.5 bad, 9.4 suspect |
   erddap-ie.csv         | good:1               | 2.5, 0 suspect | lowest astronomical tide
   smhi.csv              | at, CD, cm, time=#1, level=#2, good:G | 0.14, 2.2 suspect, 0.15 suspect |
   iwls.json             | at, CD, m, level=value, good:1 | 1.074, 7.1 suspect |
   preamble-conflict.csv |                      | 1.91 | longitude=-123.4, latitude=48.4, positionalAccuracy=0, UTCDay=21, UTCHour=11
   preamble-predicted.csv | at                  | 1.91 predicted |
   marker-32767.csv      | at, CD               | 1.96, - |
   marker-9999mm.csv     | at                   | 1.96, 9.999 suspect, -9.999 suspect |
   toa5.dat              | at, CD, UTC          | 1.25, -, - |
   bodc.txt              |                      | 3.163, 9.238 suspect, - | verticalDatum=chart datum
   usgs.rdb              | at, CD               | 1.216 | 2026-01-21T11:00
   uhslc.csv             | at, CD, mm, UTC, year=#1, month=#2, day=#3, hour=#4, level=#5 | 4.647, - | 2026-03-21T03:00
   spaces.txt            | at, CD, m, UTC       | 1.25, 1.3 |
   caris.tid             | at, CD, m, UTC, level=Tide | 1.25, 1.3 |
   dmi.json              | CD, cm, time=observed, level=value | 0.42 | longitude=8.44, latitude=55.46
   csv-wrapped-heading.csv |                    | 1.5 | verticalDatum=chart datum
   title-comma.csv       | at, UTC, time=#1, level=#2, good:0, CD, m | -0.407 |
   time-only.csv         | at, CD, cm, UTC, date=Datum, time=Tijd, level=Meting | 0.69 | 2026-03-21T03:00
   gesla.txt             | CD                   | 1.1, 1.2, 1.3 estimated, 1.4 suspect, 1.5 bad, -, 1.7 suspect | stationName=Madeup
   noos.txt              | CD, m                | 2.5 predicted | longitude=3.5, latitude=51.4
   kartverket.xml        |                      | 0.944, 0.99 suspect, 0.9 predicted | 2026-03-21T02:00
   shom.json             | at, CD, m, UTC       | 2.118, 2.2 forecast | stationID=2
   samples.csv           | at                   | 1.2, 1.4 |
   """)
    void eachFileGivesItsLevels(String file, String options, String levels, String firstFeatureHas) throws IOException {
        RecordingSink sink = read(file, options);
        assertThat(levels(sink)).isEqualTo(levels);
        assertThat(sink.rejections).isEmpty();
        assertThat(sink.features().get(0).toString()).contains(Objects.toString(firstFeatureHas, "sourceID="));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   two-series.csv  | at  | --where HEADING=VALUE & "Sensor" has "prs", "rad"
   refmar.txt      |     | --where & "Source" has "1", "4"
   ioc.json        | time=stime | --where & "sensor" has & --column level=
   two-series.csv  | at, where:Probe=1 | --where names "Probe" & "Sensor"
   noaa-error.csv       | | NOAA sent an error & No data was found
   title-comma.csv | | "Dato (DK normaltid)" & --column level= & --column time= & --position & --good-flags & first row is "21-03-2026 03:00"
   smhi.csv        | | "Datum Tid (UTC)" & --datum & "G", "O", "Y"
   time-only.csv   | | "Datum", "Tijd", "Meting" & date=HEADING & --timezone & --datum
   pegelonline.csv | | "timestamp", "value" & --column level= & --unit & --datum & --timezone
   uhslc.csv       | | no header & "#5"
   dmi.json        | | --column level= & --column time=
   gesla.txt       | | --datum NAME & the file says "Harbour zero of 1980"
   """)
    void theMessageSaysWhatIsWrongOrMissing(String file, String options, String words) {
        assertThatThrownBy(() -> read(file, options))
                .isInstanceOf(S112Exception.class)
                .hasMessageContainingAll(words.split(" & ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   quality-numeric.csv    | at             | the flags "1", "4", "pre" is not known
   qc-flag.csv            | at, good:7     | no level has the flag "7"
   marker-9999mm.csv      | at             | give --missing 9999
   preamble-conflict.csv  | CD, UTC        | --datum and --timezone had no effect
   preamble-predicted.csv | at             | speak of predictions
   noaa-airgap.json       |                | no water levels, but NOAA's air gaps
            noaa-salinity.json     |                | no water levels, but NOAA's salinity
            noaa-daily-mean.json   |                | no water levels, but NOAA's daily means
            bom-wind.csv           | at, CD, m      | not read: "Wind Direction", "Wind Gust", "Wind Speed"
   """)
    void whatWasNotBelievedIsSaid(String file, String options, String words) throws IOException {
        assertThat(read(file, options).warnings).anyMatch(warning -> warning.contains(words));
    }

    @Test
    void rowsThatArePassedOverAreCounted() throws IOException {
        assertThat(read("two-series.csv", "at, where:#2=rad").skipped)
                .containsOnly(entry("rows that were not asked for", 1L));
        assertThat(read("samples.csv", "at").skipped)
                .containsOnly(entry("samples further from their minute than another", 2L));
        assertThat(read("kartverket.xml", null).skipped).containsOnly(entry("effects of the weather", 1L));
    }

    @Test
    void theManualListsThePublishers() throws IOException {
        Checkout.assertGenerated(
                "docs/importing.md",
                "publishers",
                Publishers.ALL.stream()
                        .map(Publisher::description)
                        .map(each -> "| " + each.name() + " | " + each.stated() + " | " + each.keptOff() + " |\n")
                        .collect(Collectors.joining(
                                "", "| Publisher | The file states | Kept off chart datum |\n|---|---|---|\n", "")));
    }

    private static RecordingSink readText(String text, String options) throws IOException {
        ReadableFormat format = text.matches("(?s)[\\[{].*")
                ? new JsonFormat(new NoFeatures())
                : text.startsWith("<") ? new TideXmlFormat() : new TableFormat();
        return RecordingSink.read(
                format.reader(ReadOptions.NONE.with(options(options))),
                text.replace("~", "\n").replace('`', '"'));
    }

    /** A tilde is a line break, and a backtick a quotation mark. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  time,level,type~2026-03-21 03:00,1,observed~2026-03-21 03:06,2,Astronomical~2026-03-21 03:12,3,bad | 1, 2 predicted, 3 bad
  time,level,Air quality~2026-03-21 03:00,1,42 | 1
  Tide table for Madeup~time,level~2026-03-21 03:00,1 | 1 predicted
  Above Lowest Astronomical Tide~time,level~2026-03-21 03:00,1 | 1
  [{`time`:`2026-03-21 03:00`,`level`:1,`predicted`:false},{`time`:`2026-03-21 03:06`,`level`:2,`predicted`:true}] | 1, 2 predicted
  [{`time`:`2026-03-21 03:00`,`level`:1},{`time`:`2026-03-21 03:06`,`level`:2,`more`:{`a`:1}}] | 1, 2
  {`unit`:`ft`,`data`:[{`time`:`2026-03-21 03:00`,`level`:10}]} | 3.048
  <tide><locationdata><data type=`observation` unit=`cm`><waterlevel value=`120` time=`2026-03-21T03:00Z` flag=`pre`/></data></locationdata></tide> | 1.2 predicted
  """)
    void whatAFileSaysElsewhereOfALevelCounts(String text, String levels) throws IOException {
        assertThat(levels(readText(text, "at, CD, m, UTC"))).isEqualTo(levels);
    }

    @Test
    void theAfternoonStaysWithItsTimeBetweenSpaces() throws IOException {
        assertThat(readText("Date Time Level~2026-03-21 01:00 PM 1.10", "at, CD, m, UTC")
                        .all(Attribute.OBSERVATION_TIME))
                .containsExactly("2026-03-21T13:00:00Z");
    }

    @ParameterizedTest
    @CsvSource({
        "refmar.txt, 48.38",
        "gesla.txt, -17.5",
        "preamble-conflict.csv, 48.4",
        "bodc.txt, 57.1",
        "toa5.dat, Madeup"
    })
    void filesThatAreJoinedMustHaveOneHeader(String name, String stated) throws IOException {
        String text = Files.readString(Checkout.file("s112-import/src/test/resources/tables/" + name));
        assertThatThrownBy(() -> readText(text + text.replace(stated, "10"), "at, CD, UTC"))
                .hasMessageContaining("a second header differs");
    }

    @Test
    void anotherPreambleInAPlainTableIsWarnedOf() throws IOException {
        String table = "# unit: m~time,level~2026-03-21 03:00,1~";
        assertThat(readText(table + table, "at, CD, m, UTC").warnings).isEmpty();
        assertThat(readText(table + table.replace(": m", ": ft"), "at, CD, m, UTC").warnings)
                .singleElement()
                .asString()
                .contains("input:4: another table");
    }
}

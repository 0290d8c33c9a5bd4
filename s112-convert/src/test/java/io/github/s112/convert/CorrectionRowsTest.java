package io.github.s112.convert;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.model.Attribute;
import io.github.s112.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How the file of corrections is read, and which station each row is for. */
class CorrectionRowsTest extends CorrectionCase {
    @Test
    void aRowMayUseTheNameThatTheListGives() throws IOException {
        Path list = stations("2320999,,Upper,50,1,,,", "2320999,,Lower,51,1,,,");
        String log = fi31At(50) + fi31At(51) + fi31At(52);

        assertThat(Converted.by(Converted.text(log)
                                .stations(list)
                                .corrections(rows("2320999,,LOWER,2026-03-01,,add,1,Staff check")))
                        .levels())
                .containsExactly("3", "4", "3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        # site | name | the levels of site 1, site 2, site 3 and the FI 31
        2 |        | 2.5 2.8 3.1 1.2
          | bridge | 2.5 2.8 3.1 1.2
        2 | BRIDGE | 2.5 2.8 3.1 1.2
        2 | LOCK   | 2.5 1.8 3.1 1.2
          | Buoy   | 2.5 1.8 3.1 2.2
          |        | 3.5 2.8 4.1 2.2
        """)
    void aRowNamesItsStationAsTheListDoes(String site, String name, String levels) throws IOException {
        Path row = rows("3669999," + Objects.toString(site, "") + "," + Objects.toString(name, "")
                + ",2000-01-01,,add,1,Staff check");
        Path offsets = stations("3669999,1,,,,NAVD-88,0,", "3669999,3,,,,NAVD-88,0,");

        Converted result = Converted.by(Conversion.from(Checkout.file("examples/estuary.nmea"))
                .stations(offsets)
                .corrections(row));

        assertThat(result.levels().stream().filter(level -> !level.equals("-"))).containsExactly(levels.split(" "));
        assertThat(result.summary().warnings().stream().anyMatch(warning -> warning.contains("more than one station")))
                .isEqualTo(site == null && name == null);
    }

    @Test
    void aTableWithOnlyANameIsFoundByItsListedSite() throws IOException {
        Path list = stations("992350012,B7,Bar,50.82,-1.12,gauge,0.8,");

        assertThat(Converted.by(from("mm.csv")
                                .stations(list)
                                .corrections(rows("992350012,B7,,2026-03-01,,add,1,Staff check")))
                        .levels())
                .containsExactly("4");
    }

    @Test
    void theNameOfAnAidCountsAlsoBeforeItIsHeard() throws IOException {
        Path log = Checkout.file("examples/harbour.nmea");
        Path row = rows("992359901,,Harbour Entrance,2026-01-01,,withhold,,Silted");

        for (Conversion conversion : List.of(Conversion.from(log), via(Conversion.from(log), Format.GML))) {
            assertThat(Converted.by(conversion.mmsi(992_359_901).corrections(row))
                            .levels())
                    .isNotEmpty()
                    .containsOnly("-");
        }
        assertThat(Converted.by(Conversion.from(log)
                                .mmsi(992_359_901)
                                .corrections(rows("992359901,,Elsewhere,2026-01-01,,withhold,,Silted")))
                        .summary()
                        .warnings())
                .singleElement()
                .asString()
                .contains("no station that was heard has that site_id and name");
    }

    @Test
    void rowsThatDidNothingAreNamed() throws IOException {
        Path rows = rows(
                "992350005,,,2025-01-01,2025-01-02,withhold,,Last year",
                "992350005,,West Quay,2026-03-01,,withhold,,Misspelt",
                "1,,,2026-03-01,,drop,,Absent",
                "2,,,2026-03-01,,drop,,Absent");

        assertThat(Converted.by(from("maint.csv").corrections(rows)).summary().warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning)
                                .contains("1 correction did nothing", ".csv:3", "heard as East Quay"),
                        warning -> assertThat(warning)
                                .contains("2 corrections did nothing", ".csv:4", ".csv:5", "no report of the station"),
                        warning -> assertThat(warning)
                                .contains("1 correction did nothing", ".csv:2", "between from and to"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1,,,2026-03-01,,add,12,Staff check         | may be in centimetres
        1,,,2026-03-01,,add,-10.001,Staff check    | may be in centimetres
        1,,,2026-03-01,,add,,Staff check           | needs a value in metres
        1,,,2026-03-01,,add,5 cm,Staff check       | is not a number
        1,,,2026-03-01,,add,0,12,Staff check       | more cells than there are headings
        1,,,2026-03-01,,shift-time,1.5,Clock       | whole minutes
        1,,,2026-03-01,,shift-time,1.000,Clock     | thousands separator
        1,,,2026-03-01,,withhold,0.1,Silted        | takes no value
        1,,,2026-03-01,,accept,,Sound              | accept needs a to
        1,,,2026-03-01,,withhold,,                 | needs a reason
        1,,,,2026-03-01,withhold,,Silted           | from is empty
        1,,,2026-03-02,2026-03-01,withhold,,Silted | before
        1,,,2026-02-30,,withhold,,Silted           | is not a UTC time
        1,,,01/03/2026,,withhold,,Silted           | order of day and month
        1,,,2026-03-01,,remove,,Silted             | is not withhold, add, shift-time, accept or drop
        ,,Bar,2026-03-01,,withhold,,Silted         | mmsi
            1,,B\001r,2026-03-01,,withhold,,Silted      | character
        """)
    void aFaultStopsTheRunWithItsLine(String row, String words) throws IOException {
        Path file = rows(row);

        assertThatThrownBy(() -> from("maint.csv").corrections(file).writeTo(folder.resolve("out.gml")))
                .hasMessageContainingAll(".csv:2: ", words, "Correct the file of corrections");
        assertThat(folder.resolve("out.gml")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mmsi,from,to (BST),action,reason",
                "mmsi,from,action,value (cm),reason",
                "mmsi,from,action,reason,latitude",
                "mmsi,from,action",
                "mmsi,from,from,action,reason"
            })
    void aHeaderThatCannotBeTrustedStopsTheRun(String header) throws IOException {
        Path file = Files.writeString(folder.resolve("odd.csv"), header + "\n");

        assertThatThrownBy(() -> Converted.by(from("maint.csv").corrections(file)))
                .hasMessageContainingAll("odd.csv: ", "Correct the file of corrections");
    }

    @Test
    void aFileFromAGermanSpreadsheetIsRead() throws IOException {
        Path file = Files.writeString(
                folder.resolve("german.csv"),
                "Korrekturen\r\n\r\nMMSI;From (UTC);To (UTC);Action;Value;Reason;By\r\n992350005;10.03.2026 09:10;13.03.2026;Add;-0,08;Pegelpr\u00fcfung;AB\r\n",
                ISO_8859_1);

        Converted result = Converted.by(from("maint.csv").corrections(file));

        assertThat(result.levels()).containsExactly("3", "3.05", "3.02");
        assertThat(result.all(Attribute.CORRECTION_REASON)).endsWith("Pegelpr\u00fcfung");
    }

    @Test
    void aRowThatIsThereTwiceOrEndsAtMidnightIsWarnedOf() throws IOException {
        Path file = rows(
                QUAY + "add,0.1,Staff check",
                QUAY + "add,0.1,Staff check",
                "992350005,,,2026-03-10 00:00,2026-03-11 00:00,add,1,Saved by a spreadsheet");

        assertThat(Converted.by(from("maint.csv").corrections(file)).summary().warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains(".csv:3 is the same as line 2"),
                        warning -> assertThat(warning).contains(".csv:4 ends at 00:00"));
    }

    @Test
    void aNameThatASiteSendsLaterIsNotTheFi31s() throws IOException {
        String site =
                "mmsi,site,name,latitude,longitude,Time (UTC),Water level (m above CD)\n2320999,2,Lock,50,1,2026-03-21 03:06,2\n";
        Path log = Files.writeString(folder.resolve("log.nmea"), fi31(300));
        Path table = Files.writeString(folder.resolve("lock.csv"), site);
        Path row = rows("2320999,,Lock,2026-03-01,,add,1,Staff check");

        assertThat(Converted.by(Conversion.from(log, table).corrections(row)).levels())
                .containsExactly("3", "3");
        assertThat(Converted.by(Conversion.from(log).corrections(row)).levels()).containsExactly("4");
    }

    @Test
    void aListedNameThatASiteSendsLaterIsNotTheFi31s() throws IOException {
        String site =
                "mmsi,site,name,latitude,longitude,Time (UTC),Water level (m above CD)\n2320999,2,Lock,50,1,2026-03-21 03:06,2\n";
        Path log = Files.writeString(folder.resolve("log.nmea"), fi31(300));
        Path table = Files.writeString(folder.resolve("lock.csv"), site);
        Path list = stations("2320999,,Lock,,,,,");
        Path row = rows("2320999,,Lock,2026-03-01,,add,1,Staff check");

        assertThat(Converted.by(Conversion.from(log, table).stations(list).corrections(row))
                        .levels())
                .containsExactly("3", "3");
    }

    @Test
    void theSummaryCountsEachReadingOfEachStation() throws IOException {
        String table =
                "mmsi,name,latitude,longitude,Time (UTC),Water level (m above CD)\n1,A,50,1,2026-03-21 03:06,3\n1,B,51,1,2026-03-21 03:06,3\n1,B,51,1,2026-03-21 03:06,3.01\n";
        Summary summary = Converted.by(Converted.text(table).corrections(rows("1,,,2026-03,,withhold,,Silted")))
                .summary();

        assertThat(summary.toString()).contains("withheld 3 levels");
        assertThat(summary.warnings()).noneMatch(warning -> warning.contains("more than one station"));
    }

    @ParameterizedTest
    @CsvSource({"10, '.csv:11.'", "11, '.csv:11, and more.'"})
    void onlyTheFirstRowsThatDidNothingAreNamed(int count, String end) throws IOException {
        Path absent = rows(IntStream.rangeClosed(1, count)
                .mapToObj(mmsi -> mmsi + ",,,2026-03,,drop,,Absent")
                .toArray(String[]::new));

        assertThat(Converted.by(from("maint.csv").corrections(absent)).summary().warnings())
                .singleElement()
                .asString()
                .endsWith(end);
    }
}

package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.testing.Checkout;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code diff} says about two inputs. */
class ComparisonTest extends NetworkCase {
    /** Returns a table of East Quay, with a level of 3 m every ten minutes from 08:00 to 12:00. */
    private static String table() {
        return HEADER
                + IntStream.rangeClosed(0, 24)
                        .mapToObj(i ->
                                QUAY + Instant.parse("2026-03-10T08:00:00Z").plusSeconds(600L * i) + ",3\n")
                        .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            withhold,      | East Quay: 13 levels from 09:00 to 11:00 withheld (2026-03-10)
            add,-0.08      | East Quay: 13 levels from 09:00 to 11:00 changed by up to -0.08 m (2026-03-10)
            drop,          | East Quay: 13 levels from 09:00 to 11:00 removed (2026-03-10)
            shift-time,840 | East Quay: 13 levels from 2026-03-10 23:00 to 2026-03-11 01:00 shifted by 840 min
            accept,        | East Quay: 13 levels from 09:00 to 11:00 now flagged good (2026-03-10)
            add,0.001      | East Quay: 13 levels from 09:00 to 11:00 changed in levelCorrection, correctionReason (2026-03-10)
            """)
    void aCorrectionIsOneLine(String action, String line) throws IOException {
        Path corrections = write(
                "corrections.csv",
                CORRECTIONS + "992350005,,2026-03-10 09:00,2026-03-10 11:00," + action + ",Reason\n");

        assertThat(Comparison.of(
                        Converted.text(table()), Converted.text(table()).corrections(corrections)))
                .hasToString(line + "\nDifferences at 1 station; 12 features unchanged.\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            East Quay   | Town Quay    | renamed
            50.8,       | 50.9,        | moved
            above CD    | above MSL    | off-chart-datum
            992350005   | 992350006    | removed added
            """)
    void aChangedStationIsFollowedWhereItCanBe(String from, String to, String kinds) throws IOException {
        assertThat(Comparison.of(Converted.text(table()), Converted.text(table().replace(from, to)))
                        .differences())
                .allMatch(difference -> difference.count() == 25)
                .extracting(Difference::kind)
                .containsExactlyInAnyOrder(kinds.split(" "));
    }

    @Test
    void theFormatAndTheOrderMakeNoDifference() throws IOException {
        List<MetHydroDataAISMessage> features = Converted.by(Conversion.from(Checkout.file("examples/harbour.nmea")))
                .features();
        Conversion.ofFeatures(features).writeTo(folder.resolve("old.gml"));
        Collections.reverse(features);
        Conversion.ofFeatures(features).writeTo(folder.resolve("new.gpkg"));

        assertThat(Comparison.of(folder.resolve("old.gml"), folder.resolve("new.gpkg")))
                .hasToString("No differences in 1,084 features.\n");
    }

    @Test
    void anUnchangedLevelEndsASpanAndTheLargestChangeIsGiven() throws IOException {
        String scattered = table().replace(":00:00Z,3", ":00:00Z,3.1")
                .replace(":20:00Z,3", ":20:00Z,2.5")
                .replace(":40:00Z,3", ":40:00Z,3.2");
        Comparison comparison = Comparison.of(Converted.text(table()), Converted.text(scattered, "1,x,50,1,never,3\n"));

        assertThat(comparison.differences()).hasSize(13);
        assertThat(comparison.differences().get(1).largestChange()).contains(new BigDecimal("-0.5"));
        assertThat(comparison.differences().get(1).first()).contains(Instant.parse("2026-03-10T08:20:00Z"));
        assertThat(comparison.toString())
                .contains(
                        "3 more spans (3 changed). The largest change of all is -0.5 m.",
                        "Not compared: 1 rejected record of the new input");
        assertThat(json(comparison.toJson()).objects("stations").get(0).text("largestChange"))
                .isEqualTo("-0.5");
    }

    @Test
    void undatedReportsAreComparedByTheirStamps() throws IOException {
        assertThat(Comparison.of(Converted.text(Wire.level(21, 3, 6, 300)), Converted.text(Wire.level(21, 3, 6, 310)))
                        .toString())
                .contains("1 level at 03:06 changed by +0.1 m (day 21)");
    }

    @Test
    void theJsonNeverReplacesAnInput() throws IOException {
        Path before = write("old.csv", table());
        Path after = write("new.csv", table());

        for (Path input : List.of(before, after)) {
            assertThatThrownBy(() -> Comparison.of(before, after).writeJson(input))
                    .hasMessageContaining("is an input");
        }
    }
}

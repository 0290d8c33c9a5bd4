package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a feed remembers, waits for and forgets as its days go by. */
class LiveFeedTest {
    private static final Instant START = Instant.parse("2026-03-21T03:07:00Z");
    private final List<MetHydroDataAISMessage> features = new ArrayList<>();

    private LineFeed feed(String rows) throws IOException {
        return Conversion.ofFeed().stations(MadeUpRows.rows(rows)).push("receiver", features::add);
    }

    private static String site(String report) {
        return Wire.line(Wire.broadcast(MadeUpRows.MMSI, 367, 33, report));
    }

    private static String level(int site) {
        return site(Wire.waterLevel(site, 0, 200, 0, 1));
    }

    private static Instant hour(int hours) {
        return START.plus(Duration.ofHours(hours));
    }

    @Test
    void anObservationWaitsOnlyWhileItHasNoPlace() throws IOException {
        try (LineFeed feed = feed("9,,48,,")) {
            feed.push(level(7), START);
            feed.push(level(8), START);
            assertThat(features).isEmpty();
            feed.push(level(9), START);
            assertThat(features).singleElement().asString().contains("latitude=48");
            feed.push(site(Wire.location(7, 46, -123)), START);
            assertThat(features).hasSize(2).last().asString().contains("latitude=46");
            feed.push(site(Wire.waterLevel(7, 0, 205, 0, 1)), START);
            assertThat(features).hasSize(3);
        }
    }

    @Test
    void anObservationIsGivenUpAfterADay() throws IOException {
        try (LineFeed feed = feed(null)) {
            feed.push(level(7), START);
            for (int hours = 1; hours <= 26; hours++) {
                feed.push(Wire.level(21, 3, 6, 1), hour(hours));
                if (hours == 23) {
                    assertThat(feed.summary().rejected()).isEmpty();
                }
            }
            feed.push(Wire.level(21, 3, 6, 1), hour(27));
            assertThat(feed.summary().rejected()).containsOnly(entry("unlocated-site", 1L));
        }
    }

    @Test
    void anObservationWithNoTimeHasNothingToWaitFor() throws IOException {
        try (LineFeed feed = feed(null)) {
            feed.push(
                    site(Wire.bits(4, 3, 5, 0, 5, 24, 6, 60)
                            + Wire.waterLevel(7, 0, 200, 0, 1).substring(20)),
                    START);
            assertThat(feed.summary().rejected()).containsOnly(entry("no-time", 1L));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "48, 1", "50, 0"})
    void aLevelIsRememberedForTwoDays(int hours, int conflicts) throws IOException {
        try (LineFeed feed = feed(null)) {
            feed.push(Wire.level(21, 3, 6, 100), START);
            feed.push(Wire.level(21, 3, 6, 300), hour(hours));
            assertThat(feed.summary().conflicts()).isEqualTo(conflicts);
        }
    }

    @Test
    void aSitesOldNamesAndMovesAreForgotten() throws IOException {
        try (LineFeed feed = feed(null)) {
            feed.push(site(Wire.location(7, 45, -123)), START);
            for (int day = 1; day <= 6; day++) {
                feed.push(site(Wire.location(7, 46, -123)), hour(24 * day));
                assertThat(feed.summary().warnings()).allMatch(warning -> warning.contains("moved 1 time"));
            }
            feed.push(site(Wire.location(7, 47, -123)), hour(24 * 7));
            feed.flush();
            assertThat(feed.summary().warnings()).last().asString().contains("from 46,-123 to 47,-123");
        }
    }
}

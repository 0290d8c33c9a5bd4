package io.github.s112.convert.internal.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.stages.Pace;
import io.github.s112.convert.internal.stages.StageContext;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.model.Attribute;
import io.github.s112.model.reports.Report;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The limits that keep Environmental sites from filling the memory. All sites are made up. */
class SiteLimitsTest {
    private static final long DAY_SECONDS = 86_400;

    private final List<Report> passed = new ArrayList<>();

    private SiteJoin join(Pace pace) throws IOException {
        return new SiteJoin(
                new StageContext(Settings.DEFAULT, pace, new Tally(Settings.DEFAULT, null, warning -> {})),
                passed::add);
    }

    private static Report report(Report.Kind kind, int mmsi) {
        AttributeValues values = new AttributeValues();
        values.put(Attribute.SOURCE_ID, mmsi);
        values.put(Attribute.SITE_ID, 1);
        values.name(kind == Report.Kind.SITE_NAME ? "Pier" : null);
        return new Report(kind, values, "log", mmsi);
    }

    private static void fill(SiteJoin join) throws IOException {
        for (int mmsi = 1; mmsi <= StationIndex.MAX_STATIONS; mmsi++) {
            join.accept(report(Report.Kind.SITE_NAME, mmsi));
        }
    }

    @Test
    void filesWithTooManySitesAreRefused() throws IOException {
        try (SiteJoin join = join(Pace.FILES)) {
            fill(join);
            join.accept(report(Report.Kind.SITE_NAME, 1));

            assertThatThrownBy(() -> join.accept(report(Report.Kind.SITE_NAME, StationIndex.MAX_STATIONS + 1)))
                    .hasMessageContaining("Environmental sites, which is the limit");
        }
    }

    @Test
    void aFeedForgetsTheOlderHalfOfItsSitesInstead() throws IOException {
        int half = StationIndex.MAX_STATIONS / 2;
        try (SiteJoin join = join(Pace.PUSHED)) {
            fill(join);
            join.accept(report(Report.Kind.SITE_NAME, StationIndex.MAX_STATIONS + 1));
            join.accept(report(Report.Kind.SITE_OBSERVATION, half));
            join.accept(report(Report.Kind.SITE_OBSERVATION, half + 1));
        }

        assertThat(passed).extracting(report -> report.values().name()).containsExactly(null, "Pier");
    }

    private static Moment day(int day) {
        return new Moment(0).minusSeconds(-day * DAY_SECONDS);
    }

    @Test
    void aTimelineForgetsWhatIsTwoDaysOlderThanItsSecondNewestEntry() {
        Timeline<Integer> timeline = new Timeline<>();
        Stream.of(9, 1, 100, 7, 8).forEach(day -> timeline.add(day(day), day));

        timeline.forgetOld();

        assertThat(timeline.values()).containsExactly(8, 9, 100);
    }

    @Test
    void anEntryHoldsFromItsOwnMoment() {
        Timeline<Integer> timeline = new Timeline<>();
        Stream.of(1, 2, 3).forEach(day -> timeline.add(day(day), day));

        assertThat(timeline.around(day(1))).extracting(Timeline.Entry::value).containsExactly(1, 2);
    }
}

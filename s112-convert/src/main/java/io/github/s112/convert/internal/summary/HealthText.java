package io.github.s112.convert.internal.summary;

import io.github.s112.convert.internal.health.LevelCoverage;
import io.github.s112.convert.internal.health.ReportTimes;
import io.github.s112.convert.internal.health.StationHealth;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.stations.StationSummaries;
import io.github.s112.model.text.Counts;
import io.github.s112.model.values.MinuteSpan;
import io.github.s112.model.values.StampCalendar;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Formats the health of an input's stations as text. */
public final class HealthText {
    private static final List<String> HEADINGS =
            List.of("MMSI", "Site", "Name", "Interval", "Complete", "Longest gap", "Stamps", "Levels");

    private HealthText() {}

    static String of(
            List<StationSummaries.Summary> stations, Function<StationSummaries.Summary, StationHealth> health) {
        StringBuilder text = new StringBuilder(TextTable.of(
                HEADINGS,
                stations.stream()
                        .map(station -> row(station, health.apply(station)))
                        .toList(),
                Set.of("Interval", "Complete")));
        for (StationSummaries.Summary station : stations) {
            health.apply(station)
                    .frozen()
                    .ifPresent(report -> text.append("Frozen: " + station.station() + " repeats its report of "
                            + StampCalendar.text(report.stamp(), report.dated()) + " until it is "
                            + length(report.behind()) + " old.\n"));
            health.apply(station)
                    .silence()
                    .ifPresent(minutes -> text.append("Silent: " + station.station() + " is not heard in the last "
                            + length(minutes) + " of the input.\n"));
        }
        String usable = usableLevels(stations, health);
        return usable.isEmpty() ? text.toString() : text + "\n" + usable;
    }

    private static String usableLevels(
            List<StationSummaries.Summary> stations, Function<StationSummaries.Summary, StationHealth> health) {
        List<List<String>> rows = new ArrayList<>();
        for (StationSummaries.Summary summary : stations) {
            StationIndex.Entry station = summary.station();
            health.apply(summary)
                    .coverage()
                    .ifPresent(levels -> rows.add(List.of(
                            station.sourceId(),
                            Objects.toString(station.identity().siteText(), ""),
                            Objects.toString(station.name(), ""),
                            Counts.number(levels.usable()) + " of " + Counts.number(levels.expected()),
                            levels.percent(),
                            gap(levels))));
        }
        return rows.isEmpty()
                ? ""
                : TextTable.of(
                        List.of("MMSI", "Site", "Name", "Usable levels", "Share", "Longest gap in them"),
                        rows,
                        Set.of("Usable levels", "Share"));
    }

    /** Describes the longest time with no usable level. */
    public static String gap(LevelCoverage levels) {
        MinuteSpan gap = levels.gap();
        if (gap == null) {
            return "no gap";
        }
        String start = StampCalendar.text(gap.first(), true).replace(" UTC", "");
        return levels.isGapOpen() ? "none from " + start + " on" : length(gap.last() - gap.first()) + " from " + start;
    }

    private static List<String> row(StationSummaries.Summary summary, StationHealth health) {
        StationIndex.Entry station = summary.station();
        Optional<ReportTimes.Regularity> times = health.regularity();
        return List.of(
                station.sourceId(),
                Objects.toString(station.identity().siteText(), ""),
                Objects.toString(station.name(), ""),
                times.map(each -> length(each.usualInterval())).orElse(""),
                times.map(each -> (int) (100 * each.completeness()) + "%").orElse(""),
                times.map(each -> each.completeness() == 1
                                ? "none"
                                : length(each.longestGap()) + " from "
                                        + StampCalendar.text(each.gapStart(), health.isDated())
                                                .replace(" UTC", ""))
                        .orElse(""),
                health.clockOffset().stream()
                        .mapToObj(HealthText::offset)
                        .findFirst()
                        .orElse(""),
                SummaryText.flags(summary.quality()));
    }

    private static String offset(int behind) {
        return behind == 0 ? "on time" : length(Math.abs(behind)) + (behind > 0 ? " behind" : " ahead");
    }

    private static String length(int minutes) {
        int days = minutes / StampCalendar.DAY;
        int hours = minutes % StampCalendar.DAY / 60;
        return ((days > 0 ? days + " d " : "")
                        + (hours > 0 ? hours + " h " : "")
                        + (days == 0 && minutes % 60 > 0 ? minutes % 60 + " min" : ""))
                .strip();
    }
}

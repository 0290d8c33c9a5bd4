package io.github.s112.convert.internal.summary;

import io.github.s112.convert.internal.health.StationHealth;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.stations.StationSummaries;
import io.github.s112.model.text.Counts;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Formats an input's stations, time span, messages and problems as text. */
public final class InspectionText {
    private static final List<String> HEADINGS = List.of(
            "MMSI",
            "Site",
            "Name",
            "Latitude",
            "Longitude",
            "Reports",
            "First (UTC)",
            "Last (UTC)",
            "Source",
            "Level above chart datum");

    private InspectionText() {}

    /** Returns the text. {@code byFormat} holds the number of features from each source format. */
    public static String of(
            StationSummaries stations,
            Function<StationSummaries.Summary, StationHealth> health,
            Map<String, Long> byFormat,
            Tally tally) {
        StringBuilder text = new StringBuilder(Counts.count(stations.all().size(), "station"));
        text.append(
                stations.first().isPresent()
                        ? ", " + time(stations.first()) + " to " + time(stations.last()) + " UTC\n"
                        : tally.features() > 0 ? ", no dates\n" : "\n");
        byFormat.forEach((format, count) -> text.append("  ")
                .append(Counts.count(count, "feature"))
                .append(" from ")
                .append(format)
                .append('\n'));
        if (!stations.all().isEmpty()) {
            List<StationSummaries.Summary> sorted = stations.all().stream()
                    .sorted(Comparator.comparing(summary -> summary.station().sourceId()))
                    .toList();
            text.append('\n')
                    .append(TextTable.of(
                            HEADINGS,
                            sorted.stream().map(InspectionText::row).toList(),
                            Set.of("Latitude", "Longitude", "Reports")));
            text.append('\n').append(HealthText.of(sorted, health));
        }
        return text + "\n" + tally + "\n";
    }

    private static List<String> row(StationSummaries.Summary summary) {
        StationIndex.Entry station = summary.station();
        String level = summary.lowest()
                .map(lowest -> lowest
                        + summary.highest()
                                .filter(highest -> highest.compareTo(lowest) > 0)
                                .map(highest -> " to " + highest)
                                .orElse("")
                        + " m")
                .orElse(summary.otherLevels() > 0 ? "not on chart datum" : "");
        return List.of(
                station.sourceId(),
                Objects.toString(station.identity().siteText(), ""),
                Objects.toString(station.name(), ""),
                BigDecimal.valueOf(station.place().latitude(), 6).toPlainString(),
                BigDecimal.valueOf(station.place().longitude(), 6).toPlainString(),
                Counts.number(summary.count()),
                time(summary.first()),
                time(summary.last()),
                summary.formats().stream().map(SourceFormat::toString).collect(Collectors.joining(" ")),
                level);
    }

    private static String time(Optional<Instant> time) {
        return time.map(instant -> instant.toString().substring(0, 16).replace('T', ' '))
                .orElse("");
    }
}

package io.github.s112.convert.internal.production;

import io.github.s112.convert.internal.health.LevelCoverage;
import io.github.s112.convert.internal.health.StationState;
import io.github.s112.convert.internal.summary.HealthText;
import io.github.s112.convert.internal.summary.StationJson;
import io.github.s112.convert.internal.summary.SummaryText;
import io.github.s112.convert.internal.summary.TextTable;
import io.github.s112.model.Attribute;
import io.github.s112.model.WaterLevelQuality;
import io.github.s112.model.stations.StationIdentity;
import io.github.s112.model.text.Counts;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.MinuteSpan;
import io.github.s112.model.values.StampCalendar;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The report on a network's stations, as text and as JSON. */
record StationTable(
        MinuteSpan span,
        List<StationState> states,
        List<StationIdentity> unlisted,
        @Nullable Double requiredPercent) {
    private static final int MOST_UNLISTED_NAMED = 5;

    List<StationState> fallingShort() {
        return states.stream().filter(this::fallsShort).toList();
    }

    private boolean fallsShort(StationState state) {
        return requiredPercent != null && state.percent() < requiredPercent;
    }

    String text() {
        if (states.isEmpty()) {
            return "No station has levels " + span + ".\n";
        }
        StringBuilder text = new StringBuilder("Stations " + span + ":\n");
        text.append(TextTable.of(
                        List.of(
                                "MMSI",
                                "Site",
                                "Name",
                                "Usable levels",
                                "Share",
                                "Longest gap",
                                "Flagged",
                                "Last usable level"),
                        states.stream().map(StationTable::row).toList(),
                        Set.of("Usable levels", "Share"))
                .indent(2));
        line(
                "Absent, with no report in this time: ",
                states.stream()
                        .filter(StationState::isAbsent)
                        .map(StationState::station)
                        .toList(),
                Integer.MAX_VALUE,
                text);
        if (requiredPercent != null) {
            line(
                    "Below the "
                            + BigDecimal.valueOf(requiredPercent)
                                    .stripTrailingZeros()
                                    .toPlainString() + "% that is required: ",
                    fallingShort().stream().map(StationState::station).toList(),
                    Integer.MAX_VALUE,
                    text);
        }
        line("With levels, but not in the station list: ", unlisted, MOST_UNLISTED_NAMED, text);
        return text.toString();
    }

    private static void line(String start, List<StationIdentity> stations, int most, StringBuilder text) {
        if (!stations.isEmpty()) {
            text.append(start)
                    .append(stations.stream()
                            .limit(most)
                            .map(station ->
                                    ValueText.printable(station.name() != null ? station.name() : station.toString()))
                            .collect(Collectors.joining("; ")))
                    .append(
                            stations.size() > most
                                    ? "; and " + Counts.number(stations.size() - most) + " more.\n"
                                    : ".\n");
        }
    }

    private static List<String> row(StationState state) {
        LevelCoverage coverage = state.coverage();
        AttributeValues last = state.lastUsable();
        return Stream.of(
                        state.station().sourceId(),
                        Objects.toString(state.station().siteText(), ""),
                        Objects.toString(state.station().name(), ""),
                        state.isAbsent()
                                ? "ABSENT"
                                : Counts.number(state.usable())
                                        + (coverage == null ? "" : " of " + Counts.number(coverage.expected())),
                        coverage == null ? state.isAbsent() ? "0%" : "unknown" : coverage.percent(),
                        coverage == null ? "" : HealthText.gap(coverage),
                        SummaryText.flags(new TreeMap<>(Map.of(
                                WaterLevelQuality.SUSPECT, state.suspect(), WaterLevelQuality.BAD, state.bad()))),
                        last == null
                                ? ""
                                : last.decimal(Attribute.WATER_LEVEL_INC_TIDE).setScale(2, RoundingMode.UNNECESSARY)
                                        + " m at "
                                        + StampCalendar.text(last.minute(), true)
                                                .replace(" UTC", ""))
                .map(ValueText::printable)
                .toList();
    }

    void addTo(Map<String, Object> json) {
        json.put("from", time(span.first()));
        json.put("to", time(span.last()));
        json.put("stations", states.stream().map(this::json).toList());
        json.put("unlistedStations", unlisted.stream().map(StationJson::of).toList());
    }

    private Map<String, Object> json(StationState state) {
        Map<String, Object> json = StationJson.of(state.station());
        json.put("absent", state.isAbsent());
        json.put("usableLevels", state.usable());
        LevelCoverage coverage = state.coverage();
        if (coverage != null) {
            json.put("expectedLevels", coverage.expected());
            json.put("longestGapMinutes", coverage.gapLength().toMinutes());
            Optional.ofNullable(coverage.gap()).ifPresent(gap -> json.put("longestGapFrom", time(gap.first())));
        }
        json.put("percent", BigDecimal.valueOf(state.percent()).setScale(1, RoundingMode.DOWN));
        json.put("fallsShort", fallsShort(state));
        json.put("suspect", state.suspect());
        json.put("bad", state.bad());
        AttributeValues last = state.lastUsable();
        if (last != null) {
            json.put("lastLevel", last.decimal(Attribute.WATER_LEVEL_INC_TIDE));
            json.put("lastLevelTime", time(last.minute()));
        }
        return json;
    }

    private static String time(int minute) {
        return Instant.ofEpochSecond(60L * minute).toString();
    }
}

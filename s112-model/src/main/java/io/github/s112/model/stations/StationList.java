package io.github.s112.model.stations;

import io.github.s112.model.Attribute;
import io.github.s112.model.Station;
import io.github.s112.model.reports.Report;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Position;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows of the user's station list that speak of a report.
 *
 * <p>A report with a site number or a station text takes the rows with that {@code site_id}. Failing those, a report
 * with a position takes the rows at the nearest listed place, if that is close. Rows with neither a site nor a position
 * speak of everything that the MMSI sends, and come last.
 */
public final class StationList {
    public static final StationList EMPTY = new StationList(List.of());

    private record Row(
            Station station,
            @Nullable String site,
            @Nullable Position place) {}

    private final List<Station> stations;
    private final Map<Integer, List<Row>> byMmsi = new HashMap<>();

    public StationList(List<Station> stations) {
        this.stations = List.copyOf(stations);
        for (Station station : stations) {
            byMmsi.computeIfAbsent(station.mmsi(), unused -> new ArrayList<>())
                    .add(new Row(station, siteKey(station.siteId()), placeOf(station)));
        }
    }

    public static @Nullable Position placeOf(Station station) {
        BigDecimal latitude = station.latitude();
        BigDecimal longitude = station.longitude();
        return latitude == null || longitude == null ? null : Position.of(latitude, longitude);
    }

    /** Returns a site id in the form in which ids are compared: no case, and no zeros before a number. */
    public static @Nullable String siteKey(@Nullable String id) {
        if (id == null || id.isBlank()) {
            return null;
        }
        String key = id.strip().toUpperCase(Locale.ROOT);
        return key.chars().allMatch(Character::isDigit) ? key.replaceFirst("^0+(?=.)", "") : key;
    }

    public List<Station> stations() {
        return stations;
    }

    /** Returns the rows for a report, the most specific first. A station has a row for each of its datums. */
    public List<Station> rowsFor(Report report) {
        AttributeValues values = report.values();
        List<Row> rows = byMmsi.isEmpty() ? null : byMmsi.get(values.get(Attribute.SOURCE_ID));
        if (rows == null) {
            return List.of();
        }
        String site = siteKey(
                values.has(Attribute.SITE_ID)
                        ? values.text(Attribute.SITE_ID)
                        : report.details().siteText());
        List<Station> found = new ArrayList<>();
        rows.stream().filter(row -> site != null && site.equals(row.site)).forEach(row -> found.add(row.station));
        if (found.isEmpty()) {
            List<Row> placed = rows.stream()
                    .filter(row -> row.place != null && (site == null || row.site == null))
                    .toList();
            // With no position to go by, only a list that knows this MMSI at one place can speak, and never for a site.
            Position place = values.hasPosition()
                    ? nearest(placed, Position.of(values))
                    : values.has(Attribute.SITE_ID) ? null : onlyPlace(placed);
            placed.stream()
                    .filter(row ->
                            Objects.equals(row.place, place) && (values.hasPosition() || !namesAnother(row, report)))
                    .forEach(row -> found.add(row.station));
        }
        rows.stream()
                .filter(row -> row.site == null && row.place == null && !namesAnother(row, report))
                .forEach(row -> found.add(row.station));
        return found;
    }

    /** A row that is not tied to the report by site or place must not be that of another, named station. */
    private static boolean namesAnother(Row row, Report report) {
        String name = siteKey(row.station.name());
        return name != null
                && report.details().siteText() != null
                && !name.equals(siteKey(report.details().siteText()))
                && !name.equals(siteKey(report.values().name()));
    }

    private static @Nullable Position nearest(List<Row> rows, Position place) {
        return rows.stream()
                .map(row -> Objects.requireNonNull(row.place))
                .filter(place::isNear)
                .min(Comparator.comparingDouble(place::metresTo))
                .orElse(null);
    }

    private static @Nullable Position onlyPlace(List<Row> rows) {
        return rows.stream().map(Row::place).distinct().count() == 1 ? rows.get(0).place : null;
    }
}

package io.github.s112.imports.internal.table;

import io.github.s112.io.text.CellText;
import io.github.s112.io.text.Numbers;
import io.github.s112.model.Attribute;
import io.github.s112.model.S112Exception;
import io.github.s112.model.Station;
import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.reports.Report;
import io.github.s112.model.stations.StationList;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Position;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads who and where a row is from: out of the table, else the options, else the station list. */
final class StationColumns {
    private static final Pattern WKT = Pattern.compile("(?i)POINT ?Z? ?\\((\\S+) (\\S+?)(?: \\S+)?\\)");
    private final Columns columns;
    private final TableOptions options;
    private final StationList stations;
    private final @Nullable Grid grid;
    private final @Nullable Position given;
    private final Set<String> atGivenPosition = new HashSet<>();
    private final Map<String, Set<Station>> listedByName = new HashMap<>();

    StationColumns(Columns columns, TableOptions options, StationList stations) throws S112Exception {
        this.columns = columns;
        this.options = options;
        this.stations = stations;
        grid = options.crs().isPresent() ? new Grid(options.crs().get()) : null;
        try {
            given = options.latitude().isEmpty()
                    ? null
                    : grid == null
                            ? Numbers.place(
                                    options.latitude().get(),
                                    options.longitude().orElseThrow())
                            : grid.place(
                                    options.latitude().get(),
                                    options.longitude().orElseThrow());
        } catch (IllegalArgumentException e) {
            throw new S112Exception(S112Exception.Kind.OPTIONS, "--position: " + e.getMessage(), e);
        }
        for (Station station : stations.stations()) {
            Stream.of(station.siteId(), station.name())
                    .map(StationList::siteKey)
                    .filter(Objects::nonNull)
                    .forEach(key -> listedByName
                            .computeIfAbsent(key, unused -> new LinkedHashSet<>())
                            .add(station));
        }
    }

    /** Returns whether the table's only positions are on a grid that has not been named. */
    boolean needsGrid() {
        return grid == null && columns.has(Role.NORTHING) && !columns.has(Role.LATITUDE);
    }

    /** Fills in the values, and returns the report with the text that identifies its station. */
    Report read(List<String> cells, Report report) {
        AttributeValues values = report.values();
        String name = columns.name(cells);
        String site = columns.cell(cells, Role.SITE);
        values.name(name);
        if (site.matches("\\d{1,3}([.,]0+)?")
                && columns.heading(Role.SITE).text().matches("(?i)site.?id")
                && CellText.whole("siteID", site) <= Attribute.SITE_ID.domain().max()) {
            values.put(Attribute.SITE_ID, CellText.whole("siteID", site));
        }
        String siteText = !site.isEmpty() ? site : name.isEmpty() ? null : name;
        String mmsi = columns.cell(cells, Role.MMSI);
        CellText.put(
                values, Attribute.SOURCE_ID, mmsi.isEmpty() ? options.sourceId().orElse("") : mmsi);
        Position place = position(cells);
        if (place != null) {
            place.putInto(values);
        }
        if (!listedByName.isEmpty()) {
            String listed = findInList(values, site, name);
            siteText = listed != null ? listed : siteText;
        }
        if (given != null && !values.hasPosition()) {
            given.putInto(values);
            if (atGivenPosition.size() < 2 && siteText != null) {
                atGivenPosition.add(String.valueOf(StationList.siteKey(siteText)));
            }
        }
        return report.with(report.details().withSiteText(siteText));
    }

    /** Returns whether rows of several named stations have only the one position that the option gave. */
    boolean sharesPosition() {
        return atGivenPosition.size() > 1;
    }

    /** A row that names its station finds its MMSI, and its place among that MMSI's, by the list's site_id or name. Returns the site_id that was found, or null. */
    private @Nullable String findInList(AttributeValues values, String site, String name) {
        List<Station> named = Stream.of(site, name)
                .map(StationList::siteKey)
                .map(listedByName::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(Set.of())
                .stream()
                .filter(station ->
                        !values.has(Attribute.SOURCE_ID) || station.mmsi() == values.get(Attribute.SOURCE_ID))
                .toList();
        if (named.stream()
                        .map(station -> Arrays.asList(station.mmsi(), station.siteId(), StationList.placeOf(station)))
                        .distinct()
                        .count()
                != 1) {
            return null;
        }
        Station station = named.get(0);
        values.put(Attribute.SOURCE_ID, station.mmsi());

        Position place = StationList.placeOf(station);
        if (place != null && !values.hasPosition()) {
            place.putInto(values);
        }
        return station.siteId();
    }

    private @Nullable Position position(List<String> cells) {
        boolean byGrid = grid != null && columns.has(Role.NORTHING);
        String north = columns.cell(cells, byGrid ? Role.NORTHING : Role.LATITUDE);
        String east = columns.cell(cells, byGrid ? Role.EASTING : Role.LONGITUDE);
        if (Numbers.isNothing(north) && Numbers.isNothing(east)) {
            return null;
        }
        return grid == null ? columns.place(cells) : grid.place(north, east);
    }

    /** Returns the point that a GIS exported beside the columns, if there is one and it is in degrees. */
    @Nullable
    Position exportedPoint(List<String> cells) {
        Matcher wkt = WKT.matcher(columns.cell(cells, Role.WKT));
        BigDecimal x = Numbers.tryParse(wkt.matches() ? wkt.group(1) : columns.cell(cells, Role.EASTING))
                .orElse(null);
        BigDecimal y = Numbers.tryParse(wkt.matches() ? wkt.group(2) : columns.cell(cells, Role.NORTHING))
                .orElse(null);
        return grid != null
                        || x == null
                        || y == null
                        || x.abs().doubleValue() > 180
                        || y.abs().doubleValue() > 90
                ? null
                : Position.of(y, x);
    }

    boolean isReprojected(List<String> cells) {
        return grid == null
                && !(columns.cell(cells, Role.WKT) + columns.cell(cells, Role.EASTING)).isEmpty()
                && exportedPoint(cells) == null;
    }

    boolean hasPosition(Report report) {
        return report.values().hasPosition()
                || stations.rowsFor(report).stream().anyMatch(row -> row.latitude() != null);
    }

    /** Returns the datum that the list gives for a row's station, if it gives just one. */
    @Nullable
    VerticalDatum listedDatum(Report report) {
        List<VerticalDatum> datums = stations.rowsFor(report).stream()
                .map(Station::datum)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return datums.size() == 1 ? datums.get(0) : null;
    }
}

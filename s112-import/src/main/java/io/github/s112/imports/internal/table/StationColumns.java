package io.github.s112.imports.internal.table;

import io.github.s112.io.options.TableOptionList;
import io.github.s112.io.text.CellText;
import io.github.s112.io.text.Numbers;
import io.github.s112.io.text.SpreadsheetText;
import io.github.s112.model.Attribute;
import io.github.s112.model.S112Exception;
import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.messages.BadValue;
import io.github.s112.model.messages.Failure;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.OptionName;
import io.github.s112.model.stations.HeardStations;
import io.github.s112.model.stations.ListedNames;
import io.github.s112.model.stations.StationIdentity;
import io.github.s112.model.stations.StationList;
import io.github.s112.model.stations.StationMatch;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Position;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a row's station and position. The table has priority, then the options, and then the station list. */
final class StationColumns {
    private static final Pattern WKT = Pattern.compile("(?i)POINT ?Z? ?\\((\\S+) (\\S+?)(?: \\S+)?\\)");
    private final Columns columns;
    private final TableOptions options;
    private final StationList stations;
    private final @Nullable Grid grid;
    private final @Nullable Position given;
    private boolean usedGivenPosition;
    private boolean usedGivenSource;

    private @Nullable StationIdentity lastStation;
    private int lastEra;
    private StationMatch lastMatch = StationMatch.NONE;
    private final Set<String> atGivenPosition = new HashSet<>();
    private final ListedNames listed;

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
        } catch (BadValue e) {
            throw new Failure(
                    S112Exception.Kind.OPTIONS,
                    TableOptionList.POSITION.name().then(": ").then(Message.of(e)),
                    e,
                    List.of());
        }
        listed = new ListedNames(stations);
    }

    /** Returns whether the table has only grid positions, and the user has not named the grid with {@code --crs}. */
    boolean needsGrid() {
        return grid == null && columns.has(Role.NORTHING) && !columns.has(Role.LATITUDE);
    }

    /** Reads a row. If {@code usesPlaceholderMmsi} is true, a row with no MMSI gets the placeholder 000000000. */
    void read(List<String> cells, boolean usesPlaceholderMmsi, AttributeValues values) {
        read(cells, usesPlaceholderMmsi, true, values);
    }

    /** Reads a row. If {@code usesList} is false, the values get nothing from the station list. */
    void read(List<String> cells, boolean usesPlaceholderMmsi, boolean usesList, AttributeValues values) {
        values.name(columns.name(cells));
        String site = columns.cell(cells, Role.SITE);
        String id = columns.cell(cells, Role.STATION_ID);
        if (!site.isEmpty()
                && site.matches("\\d{1,3}([.,]0+)?")
                && columns.heading(Role.SITE).text().matches("(?i)site.?id")
                && CellText.whole("siteID", site) <= Attribute.SITE_ID.domain().max()) {
            values.put(Attribute.SITE_ID, CellText.whole("siteID", site));
        } else if (id.isEmpty()) {
            id = site;
        }
        values.putText(Attribute.STATION_ID, SpreadsheetText.unguard(id));
        String mmsi = columns.cell(cells, Role.MMSI);
        CellText.put(
                values, Attribute.SOURCE_ID, mmsi.isEmpty() ? options.sourceId().orElse("") : mmsi);
        usedGivenSource |= mmsi.isEmpty() || values.get(Attribute.SOURCE_ID) == 0;
        Position place = position(cells);
        if (place != null) {
            place.putInto(values);
        }
        if (usesList) {
            listed.complete(values, given != null);
        }
        if (usesPlaceholderMmsi && !values.has(Attribute.SOURCE_ID)) {
            values.put(Attribute.SOURCE_ID, 0);
        }
        if (given != null && !values.hasPosition()) {
            given.putInto(values);
            usedGivenPosition = true;
            StationIdentity station = StationIdentity.of(values);
            String called = StationIdentity.key(station.siteText() != null ? station.siteText() : station.name());
            if (atGivenPosition.size() < 2 && called != null) {
                atGivenPosition.add(called);
            }
        }
    }

    /** Returns whether the user gave a source or a position, which any row may be the first to need. */
    boolean hasOptions() {
        return options.sourceId().isPresent() || given != null;
    }

    /** Returns which of the options for the source and the position were given, but not needed by any row. */
    List<OptionName> unusedOptions() {
        List<OptionName> unused = new ArrayList<>();
        if (options.sourceId().isPresent() && !usedGivenSource) {
            unused.add(TableOptionList.SOURCE_ID);
        }
        if (given != null && !usedGivenPosition) {
            unused.add(TableOptionList.POSITION);
        }
        return unused;
    }

    /** Returns whether several named stations would all get the single position from {@code --position}. */
    boolean sharesPosition() {
        return atGivenPosition.size() > 1;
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
        if (!columns.has(Role.WKT) && !columns.has(Role.EASTING)) {
            return null;
        }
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

    boolean hasPointNotInDegrees(List<String> cells) {
        return grid == null
                && !(columns.cell(cells, Role.WKT).isEmpty()
                        && columns.cell(cells, Role.EASTING).isEmpty())
                && exportedPoint(cells) == null;
    }

    boolean hasPosition(AttributeValues values) {
        return values.hasPosition() || match(values).place() != null;
    }

    /** Returns the datum that the list gives for a row's station, if it gives just one. */
    @Nullable
    VerticalDatum listedDatum(AttributeValues values) {
        return match(values).onlyDatum();
    }

    private StationMatch match(AttributeValues values) {
        if (stations.rows().isEmpty()) {
            return StationMatch.NONE;
        }
        StationIdentity station = StationIdentity.of(values);
        int era = stations.era(station.mmsi(), values.datedMinute());
        if (!station.equals(lastStation) || era != lastEra) {
            lastStation = station;
            lastEra = era;
            lastMatch = stations.match(station, values.datedMinute(), new HeardStations());
        }
        return lastMatch;
    }
}

package io.github.s112.imports.internal.table;

import io.github.s112.io.formats.Purpose;
import io.github.s112.io.formats.ReadOptions;
import io.github.s112.io.text.CellText;
import io.github.s112.model.Attribute;
import io.github.s112.model.DataDescription;
import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.values.AttributeSet;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The meaning of a table's columns, worked out from its headings, its publisher and the options. */
final class TableLayout {

    final String file;
    final Table table;
    final TableOptions options;
    final ChosenRows rows;
    final Columns columns;
    final TimeColumns times;
    final StationColumns station;
    final Flags flags;
    final boolean needsSource;

    /** Whether rows get their MMSI and position from the station list now. An archive looks them up later. */
    final boolean usesList;

    private final boolean hasReadings;

    /** Whether the lines above the header call the levels predicted. */
    final boolean predictedByPreamble;

    /** Whether the lines above the header speak of daily or monthly means. */
    final boolean meansByPreamble;

    final Preamble preamble;

    /** The markers for a missing level that the user gave. The options also have those that the file declares. */
    final List<String> givenMarkers;

    /** The gauge's levels, or null in a table of S-112 attributes. */
    final @Nullable LevelColumn level;

    /** The column of predicted levels that stands beside the measured ones, or null. */
    final @Nullable LevelColumn predictions;

    final boolean needsPosition;

    /** Which way the column of levels is measured. */
    final Direction direction;

    enum Direction {
        UP,
        DOWN,
        /** The heading speaks of a distance, and the user has not said that it is measured down from a sensor. */
        IN_DOUBT
    }

    final Map<Attribute, LevelColumn> levelAttributes = new EnumMap<>(Attribute.class);

    TableLayout(String file, Table table, ReadOptions given) throws IOException {
        this.file = file;
        this.table = table;

        options = table.complete(given.table());
        needsSource = !given.purpose().allowsPlaceholderMmsi();
        usesList = given.purpose() != Purpose.ARCHIVE;
        givenMarkers = given.table().missing();
        if (options.overrules()) {
            forgetWhatOptionsGive(table, options);
        }
        rows = new ChosenRows(file, table, options);
        columns = new Columns(rows.headings(), table.addedColumns(), table.columns(options));
        if (options.overrules()) {
            columns.overrule(options);
        }
        preamble = new Preamble(table.preamble());
        hasReadings = columns.attributes().keySet().stream().anyMatch(AttributeSet.READINGS::contains);
        flags = new Flags(columns, options, table.isPublished());
        String above = table.title() + " " + table.preamble();
        boolean saysMeasured = columns.heading(Role.LEVEL).text().matches("(?is).*(observed|measured|verified).*");
        predictedByPreamble = Vocabulary.speaksOfPredictions(above) && !columns.has(Role.PREDICTION) && !saysMeasured;
        meansByPreamble = Vocabulary.speaksOfMeans(above);
        times = new TimeColumns(
                columns, options, options.overrules() && options.timezone().isPresent() ? null : preamble.zone());
        station = new StationColumns(columns, options, given.stations());

        needsPosition = given.purpose() != Purpose.PREDICTIONS;
        boolean wantsPredictions = given.purpose() == Purpose.PREDICTIONS && columns.has(Role.PREDICTION);
        int index = columns.index(columns.has(Role.LEVEL) && !wantsPredictions ? Role.LEVEL : Role.PREDICTION);
        level = index < 0 || columns.attributes().containsKey(Attribute.WATER_LEVEL_INC_TIDE)
                ? null
                : new LevelColumn(file, columns, index, options);
        direction = findDirection();
        predictions =
                columns.has(Role.PREDICTION) && index != columns.index(Role.PREDICTION) && direction == Direction.UP
                        ? new LevelColumn(file, columns, columns.index(Role.PREDICTION), options)
                        : null;
        columns.attributes().forEach((attribute, at) -> {
            if (attribute == Attribute.WATER_LEVEL_INC_TIDE || attribute == Attribute.REPORTED_WATER_LEVEL) {
                levelAttributes.put(attribute, new LevelColumn(file, columns, at, options));
            }
        });
    }

    private static void forgetWhatOptionsGive(Table table, TableOptions options) {
        options.unit().ifPresent(unit -> table.forget(Role.UNIT));
        options.datum().ifPresent(datum -> table.forget(Role.DATUM));
        options.timezone().ifPresent(zone -> table.forget(Role.TIMEZONE));
        options.latitude()
                .ifPresent(latitude -> List.of(Role.LATITUDE, Role.LONGITUDE).forEach(table::forget));
    }

    private Direction findDirection() {
        if (level == null) {
            return Direction.UP;
        }
        if (level.heading().saysDistance()) {
            return options.isDownward() ? Direction.DOWN : Direction.IN_DOUBT;
        }
        // The option holds for all files of a run. A table that names its datum has heights above that datum.
        boolean namesDatum = level.heading().datum() != null
                || columns.has(Role.DATUM)
                || columns.attributes().containsKey(Attribute.VERTICAL_DATUM);
        if (!options.isDownward() || namesDatum || level.isComputed()) {
            return Direction.UP;
        }
        // A logger may record both the distance and the level that it calculates from it.
        columns.askForLevelIfAnotherIsADistance();
        return Direction.DOWN;
    }

    /** Returns the unit of a row's levels, or null if the unit is not known. */
    TableOptions.@Nullable LevelUnit unit(List<String> cells) {
        if (level != null) {
            return level.unit(cells);
        }
        if (isGauge()) {
            return options.unit().orElse(null);
        }
        for (LevelColumn column : levelAttributes.values()) {
            if (column.unit(cells) == null) {
                return null;
            }
        }
        return TableOptions.LevelUnit.M;
    }

    /** Returns whether this is a table of gauge levels. That may be true before the column of levels is known. */
    boolean isGauge() {
        return level != null || !hasReadings();
    }

    boolean hasReadings() {
        return hasReadings;
    }

    Flags.Meaning meaningOfFlags(List<String> cells, LevelColumn levels) {
        Flags.Meaning flagged =
                flags.read(cells).and(levels.mayBeMarker(cells) ? Flags.Meaning.SUSPECT : Flags.Meaning.NOTHING);
        boolean predicted =
                levels.isComputed() || (predictedByPreamble && levels.heading().role() != null);
        return predicted ? new Flags.Meaning(DataDescription.PREDICTED, null) : flagged;
    }

    /** Returns the datum that the table or the options give for a row, or else the one in the station list. */
    @Nullable
    VerticalDatum datum(List<String> cells, AttributeValues values) {
        VerticalDatum own = ownDatum(cells);
        return own != null ? own : station.listedDatum(values);
    }

    @Nullable
    VerticalDatum ownDatum(List<String> cells) {
        if (direction == Direction.DOWN) {
            return VerticalDatum.GAUGE;
        }
        String cell = Columns.cell(
                cells, columns.attributes().getOrDefault(Attribute.VERTICAL_DATUM, columns.index(Role.DATUM)));
        if (!cell.isEmpty()) {
            return CellText.datum(cell);
        }
        VerticalDatum stated = level == null ? null : level.heading().datum();
        return stated != null ? stated : options.datum().orElse(null);
    }
}

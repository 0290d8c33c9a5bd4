package io.github.s112.model;

import io.github.s112.model.text.ValueText;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Facts about a gauge table that the table itself does not give. The source, position, datum, unit and time zone are
 * never guessed. If neither the table nor these options give one of them, reading fails with a message that says what
 * to give.
 *
 * <p>Instances are immutable; each {@code with} method returns a changed copy.
 */
public final class TableOptions {
    /** No options: the table must say everything. */
    public static final TableOptions NONE = new TableOptions();

    /** A unit that a table's levels may be in. */
    public enum LevelUnit {
        M("1"),
        CM("0.01"),
        MM("0.001"),
        FT("0.3048");

        private final BigDecimal metres;

        LevelUnit(String metres) {
            this.metres = new BigDecimal(metres);
        }

        /** Returns the exact length of the unit in metres. */
        public BigDecimal metres() {
            return metres;
        }
    }

    /** The order of the parts of a date such as 01/02/2024. */
    public enum DateOrder {
        DMY,
        MDY,
        YMD
    }

    private @Nullable String sourceId;
    private @Nullable BigDecimal latitude;
    private @Nullable BigDecimal longitude;
    private @Nullable VerticalDatum datum;
    private @Nullable LevelUnit unit;
    private @Nullable ZoneId timezone;
    private @Nullable DateOrder dateOrder;
    private @Nullable Charset encoding;
    private @Nullable String crs;
    private @Nullable String sheet;
    private @Nullable String layer;
    private boolean downward;
    private boolean overrule;
    private List<String> missing = List.of();
    private Map<String, String> columns = Map.of();
    private Map<String, String> where = Map.of();
    private List<String> goodFlags = List.of();

    private TableOptions() {}

    private TableOptions with(Consumer<TableOptions> change) {
        TableOptions copy = new TableOptions();
        copy.sourceId = sourceId;
        copy.latitude = latitude;
        copy.longitude = longitude;
        copy.datum = datum;
        copy.unit = unit;
        copy.timezone = timezone;
        copy.dateOrder = dateOrder;
        copy.encoding = encoding;
        copy.crs = crs;
        copy.sheet = sheet;
        copy.layer = layer;
        copy.downward = downward;
        copy.overrule = overrule;
        copy.missing = missing;
        copy.columns = columns;
        copy.where = where;
        copy.goodFlags = goodFlags;
        change.accept(copy);
        return copy;
    }

    /** Gives the MMSI, of at most nine digits, for rows that have none. */
    public TableOptions withSourceId(String mmsi) {
        if (!mmsi.matches("[0-9]{1,9}")) {
            throw new IllegalArgumentException("an MMSI has at most nine digits, not " + ValueText.quoted(mmsi));
        }
        return with(copy -> copy.sourceId = ValueText.padded(Integer.parseInt(mmsi), 9));
    }

    /**
     * Gives the position for rows that have none. The numbers are degrees north and east. With {@link #withCrs}, they
     * are northing and easting instead.
     */
    public TableOptions withPosition(BigDecimal latitude, BigDecimal longitude) {
        return with(copy -> {
            copy.latitude = latitude;
            copy.longitude = longitude;
        });
    }

    /** Gives the datum that the levels are measured from. */
    public TableOptions withDatum(VerticalDatum datum) {
        return with(copy -> copy.datum = datum);
    }

    /** Gives the unit of the levels. */
    public TableOptions withUnit(LevelUnit unit) {
        return with(copy -> copy.unit = unit);
    }

    /**
     * Says that the column of levels is a distance down from a sensor, such as a radar on a bridge. The level is then
     * the negative of the distance, on the datum {@link VerticalDatum#GAUGE}.
     */
    public TableOptions withDownward() {
        return with(copy -> copy.downward = true);
    }

    /**
     * Lets the unit, the datum, the zone and the position of these options win over what a heading or the lines above
     * the header say. Use it for a file that is wrong about itself. What a row itself says still wins.
     */
    public TableOptions withOverrule() {
        return with(copy -> copy.overrule = true);
    }

    /** Gives the time zone for times that do not include one. */
    public TableOptions withTimezone(ZoneId zone) {
        return with(copy -> copy.timezone = zone);
    }

    /** Gives the order of day, month and year. */
    public TableOptions withDateOrder(DateOrder order) {
        return with(copy -> copy.dateOrder = order);
    }

    /** Gives the code page of a file that is not Unicode. */
    public TableOptions withEncoding(Charset charset) {
        return with(copy -> copy.encoding = charset);
    }

    /** Gives the reference system of the positions, such as {@code EPSG:27700}. */
    public TableOptions withCrs(String code) {
        return with(copy -> copy.crs = code);
    }

    /** Names the sheet of a workbook, in any letter case. It is needed only if several hold a table. */
    public TableOptions withSheet(String name) {
        return with(copy -> copy.sheet = name);
    }

    /** Names the layer of a GeoPackage, in any letter case. It is needed only if several hold observations. */
    public TableOptions withLayer(String name) {
        return with(copy -> copy.layer = name);
    }

    /** Adds a marker that stands for a missing level, such as {@code -99}. */
    public TableOptions withMissing(String marker) {
        return with(copy -> copy.missing =
                Stream.concat(missing.stream(), Stream.of(marker)).toList());
    }

    /**
     * Says which column has a role, by the heading of the column. A role is a word such as {@code level} or {@code
     * time}, or an attribute code. The heading {@code #3} stands for the third column.
     */
    public TableOptions withColumn(String role, String heading) {
        Map<String, String> named = new LinkedHashMap<>(columns);
        named.put(role, heading);
        return with(copy -> copy.columns = Collections.unmodifiableMap(named));
    }

    /**
     * Reads only the rows that have the given value in the column with the given heading. If there are conditions on
     * several headings, a row must meet all of them.
     */
    public TableOptions withWhere(String heading, String value) {
        Map<String, String> conditions = new LinkedHashMap<>(where);
        conditions.put(heading, value);
        return with(copy -> copy.where = Collections.unmodifiableMap(conditions));
    }

    /**
     * Names the flags that mean a good measurement. A level whose flag is neither one of these nor a known flag is not
     * put on chart datum.
     */
    public TableOptions withGoodFlags(String... flags) {
        List<String> named = List.of(flags);
        return with(copy -> copy.goodFlags = named);
    }

    /** Returns the values that a row must have, by heading. */
    public Map<String, String> where() {
        return where;
    }

    /** Returns the flags that mean a sound measurement. */
    public List<String> goodFlags() {
        return goodFlags;
    }

    /** Returns the MMSI as nine digits. */
    public Optional<String> sourceId() {
        return Optional.ofNullable(sourceId);
    }

    /** Returns the latitude or northing. */
    public Optional<BigDecimal> latitude() {
        return Optional.ofNullable(latitude);
    }

    /** Returns the longitude or easting. */
    public Optional<BigDecimal> longitude() {
        return Optional.ofNullable(longitude);
    }

    /** Returns the datum of the levels. */
    public Optional<VerticalDatum> datum() {
        return Optional.ofNullable(datum);
    }

    /** Returns the unit of the levels. */
    public Optional<LevelUnit> unit() {
        return Optional.ofNullable(unit);
    }

    /** Returns whether the levels are distances down from a sensor. */
    public boolean isDownward() {
        return downward;
    }

    /** Returns whether these options win over a table's headings and the lines above its header. */
    public boolean overrules() {
        return overrule;
    }

    /** Returns the zone of the times. */
    public Optional<ZoneId> timezone() {
        return Optional.ofNullable(timezone);
    }

    /** Returns the order of day, month and year. */
    public Optional<DateOrder> dateOrder() {
        return Optional.ofNullable(dateOrder);
    }

    /** Returns the code page. */
    public Optional<Charset> encoding() {
        return Optional.ofNullable(encoding);
    }

    /** Returns the reference system of the positions. */
    public Optional<String> crs() {
        return Optional.ofNullable(crs);
    }

    /** Returns the name of the sheet. */
    public Optional<String> sheet() {
        return Optional.ofNullable(sheet);
    }

    /** Returns the name of the layer. */
    public Optional<String> layer() {
        return Optional.ofNullable(layer);
    }

    /** Returns the markers of a missing level. */
    public List<String> missing() {
        return missing;
    }

    /** Returns the headings by role. */
    public Map<String, String> columns() {
        return columns;
    }
}

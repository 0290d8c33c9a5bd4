package io.github.s112.imports.internal.json;

import io.github.s112.io.formats.PointLayer;
import io.github.s112.io.json.JsonRecord;
import io.github.s112.model.S112Exception;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The features of a GeoJSON file whose properties have the user's own names instead of S-112 attribute codes. */
final class GeoJsonLayer implements PointLayer {
    /** Matches EPSG:27700, urn:ogc:def:crs:EPSG::27700 and OGC's web address for it. */
    private static final Pattern EPSG = Pattern.compile("(?i).*EPSG.*?[:/](\\d{4,6})");

    private final String name;
    private final RecordRows rows;
    private @Nullable String statedSystem;
    private boolean isBeyondDegrees;

    GeoJsonLayer(String name, RecordRows rows) {
        this.name = name;
        this.rows = rows;
    }

    boolean isBegun() {
        return statedSystem != null;
    }

    void add(JsonRecord feature, JsonRecord collection) throws IOException {
        String system = Objects.toString(
                collection.record("crs").record("properties").get("name"), collection.has("crs") ? "unnamed" : "");
        if (statedSystem != null && !statedSystem.equals(system)) {
            throw new S112Exception(
                    S112Exception.Kind.CANNOT_RUN,
                    name + ":" + feature.line()
                            + ": a second collection has another reference system. Save each layer as a file of its own.");
        }
        statedSystem = system;
        Map<String, Object> cells = new LinkedHashMap<>();
        flatten("", feature.record("properties"), cells);
        rows.add(new JsonRecord(cells, feature.line()), shape(feature.record("geometry")));
    }

    /**
     * Makes a column, such as {@code meta.type}, for each member of a nested object. Such a member must not be lost,
     * because it may say that a level is predicted.
     */
    private static void flatten(String name, Object value, Map<String, Object> cells) {
        if (value instanceof JsonRecord object) {
            object.fields().forEach((key, member) -> flatten(name.isEmpty() ? key : name + "." + key, member, cells));
        } else if (value instanceof List<?> list && list.stream().anyMatch(JsonRecord.class::isInstance)) {
            for (int i = 0; i < list.size(); i++) {
                flatten(name + "." + (i + 1), list.get(i), cells);
            }
        } else {
            cells.putIfAbsent(name, value);
        }
    }

    private Shape shape(JsonRecord geometry) {
        String type = Objects.toString(geometry.get("type"), "Point");
        List<?> coordinates = geometry.list("coordinates");
        if (type.equalsIgnoreCase("MultiPoint")
                && coordinates.size() == 1
                && coordinates.get(0) instanceof List<?> only) {
            coordinates = only;
        } else if (!type.equalsIgnoreCase("Point")) {
            return Shape.other(
                    type.contains("Line") ? "a line" : type.contains("Polygon") ? "a polygon" : "a collection");
        }
        if (coordinates.size() > 1
                && coordinates.get(0) instanceof BigDecimal x
                && coordinates.get(1) instanceof BigDecimal y) {
            isBeyondDegrees |= Math.abs(x.doubleValue()) > 1000 || Math.abs(y.doubleValue()) > 1000;
            return Shape.point(x, y);
        }
        return coordinates.isEmpty() ? Shape.NONE : Shape.other("damaged");
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<String> headings() {
        return rows.headings();
    }

    /**
     * Returns the layer's reference system, or an empty string if it is not known. GeoJSON without {@code crs} is
     * normally in WGS 84, but we do not assume that if the coordinates are too large to be degrees.
     */
    @Override
    public String system() {
        String stated = Objects.requireNonNull(statedSystem);
        Matcher epsg = EPSG.matcher(stated);
        if (epsg.matches()) {
            return "EPSG:" + epsg.group(1);
        }
        return stated.endsWith("CRS84") || (stated.isEmpty() && !isBeyondDegrees) ? WGS_84 : "";
    }

    @Override
    public void forEach(Visitor visitor) throws IOException {
        rows.forEachWithShape(visitor);
    }
}

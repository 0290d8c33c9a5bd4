package io.github.s112.gis.internal.geopackage;

import io.github.s112.io.files.Failures;
import io.github.s112.io.formats.PointLayer;
import io.github.s112.io.options.TableOptionList;
import io.github.s112.io.text.CellText;
import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.Message;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.TakenOffset;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The description of one layer in a GeoPackage.
 *
 * @param columns the names of the layer's columns, without the geometry column
 * @param geometry the name of the geometry column, if there is one
 * @param geometryType such as POINT; empty for a table with no geometry
 * @param system the reference system, such as EPSG:27700; empty if it has no EPSG code
 */
record Layer(
        String name,
        List<String> columns,
        @Nullable String geometry,
        String geometryType,
        String system,
        String description) {
    private static final String ALL = """
            SELECT c.table_name, g.column_name, upper(coalesce(g.geometry_type_name, '')),
                CASE WHEN upper(s.organization) = 'EPSG' THEN 'EPSG:' || s.organization_coordsys_id ELSE '' END,
                coalesce(c.description, '')
            FROM gpkg_contents c JOIN sqlite_master m ON m.name = c.table_name AND m.type = 'table'
            LEFT JOIN gpkg_geometry_columns g USING (table_name) LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id
            WHERE c.data_type IN ('features', 'attributes') AND c.table_name <> 'layer_styles' ORDER BY c.table_name""";

    static List<Layer> allIn(Database db) throws SQLException {
        List<Layer> layers = new ArrayList<>();
        try (PreparedStatement query = db.prepare(ALL);
                ResultSet rows = query.executeQuery()) {
            while (rows.next()) {
                String name = rows.getString(1);
                String geometry = rows.getString(2);
                layers.add(new Layer(
                        name,
                        columns(db, name, geometry),
                        geometry,
                        rows.getString(3),
                        rows.getString(4),
                        rows.getString(5)));
            }
        }
        return layers;
    }

    private static List<String> columns(Database db, String table, @Nullable String geometry) throws SQLException {
        List<String> columns = new ArrayList<>();
        try (PreparedStatement query = db.prepare("SELECT name FROM pragma_table_info(?) ORDER BY cid");
                ResultSet rows = Database.bind(query, table).executeQuery()) {
            while (rows.next()) {
                columns.add(rows.getString(1));
            }
        }
        columns.removeIf(column -> column.equalsIgnoreCase(geometry));
        return columns;
    }

    /**
     * Chooses the layer to read. If the user named none, layers of S-112 features are preferred, then layers of points,
     * and then any layer. There must be only one layer of the preferred kind.
     *
     * <p>Layers are never merged. A second layer is most likely a corrected copy, and merging it with the first would
     * undo the correction.
     */
    static Layer chosen(List<Layer> layers, String file, @Nullable String wanted) throws S112Exception {

        if (wanted != null) {
            return layers.stream()
                    .filter(layer -> layer.name().equalsIgnoreCase(wanted))
                    .findFirst()
                    .orElseThrow(() -> Failures.options(Message.of(file + ": ")
                            .then(TableOptionList.LAYER)
                            .then(" names " + ValueText.quoted(wanted) + ", but the layers are " + names(layers)
                                    + ".")));
        }
        List<Layer> best = Stream.<Predicate<Layer>>of(Layer::holdsFeatures, Layer::mayHoldPoints)
                .map(kind -> layers.stream().filter(kind).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(layers);
        if (best.size() > 1) {
            throw Failures.missingOption(
                    Message.of(
                                    file
                                            + ": the GeoPackage has several layers of observations, which are never merged. Give ")
                            .then(TableOptionList.LAYER.with("NAME"))
                            .then(" with one of " + names(best) + "."),
                    TableOptionList.LAYER,
                    "NAME");
        }
        return best.get(0);
    }

    private static String names(List<Layer> layers) {
        return layers.stream().map(layer -> ValueText.quoted(layer.name())).collect(Collectors.joining(", "));
    }

    boolean holdsFeatures() {
        return CellText.areFeatureColumns(columns);
    }

    private boolean mayHoldPoints() {
        return geometryType.endsWith("POINT") || geometryType.equals("GEOMETRY");
    }

    boolean inDegrees() {
        return system.equals(PointLayer.WGS_84);
    }

    boolean offsetsTaken() {
        return description.contains(TakenOffset.NOTICE);
    }
}

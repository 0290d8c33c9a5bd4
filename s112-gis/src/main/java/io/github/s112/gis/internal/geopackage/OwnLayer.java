package io.github.s112.gis.internal.geopackage;

import io.github.s112.io.formats.PointLayer;
import java.io.IOException;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The rows of a layer that has the user's own columns. Messages give a row's fid in place of a line number. */
record OwnLayer(String name, Database db, Layer layer) implements PointLayer {
    @Override
    public List<String> headings() {
        return layer.columns();
    }

    @Override
    public String system() {
        return layer.system();
    }

    @Override
    public void forEach(Visitor visitor) throws IOException {
        String geometry = layer.geometry() == null ? "NULL" : Database.quoted(layer.geometry());
        String columns = layer.columns().stream()
                .map(column -> ", " + Database.quoted(column))
                .collect(Collectors.joining());
        try (PreparedStatement select = db.prepare("SELECT rowid, " + geometry + columns + " FROM "
                        + Database.quoted(layer.name()) + " ORDER BY rowid");
                ResultSet rows = select.executeQuery()) {
            while (rows.next()) {

                List<String> cells = new ArrayList<>();
                for (int i = 0; i < layer.columns().size(); i++) {
                    cells.add(GeoPackageReader.text(rows.getObject(3 + i)).strip());
                }
                byte[] blob = rows.getBytes(2);
                visitor.feature(cells, blob == null ? Shape.NONE : PointBlob.shape(blob), rows.getLong(1));
            }
        } catch (SQLException e) {
            throw GeoPackageReader.unreadable(name, e);
        }
    }
}

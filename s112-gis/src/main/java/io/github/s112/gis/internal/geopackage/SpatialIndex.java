package io.github.s112.gis.internal.geopackage;

import io.github.s112.model.values.Position;
import java.nio.ByteBuffer;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Builds a layer's R-tree from the leaves up, and writes it directly into the tables where SQLite keeps it. Inserting
 * the points one by one would take longer than all the rest of the export, because thousands of points share each
 * station's position.
 *
 * <p>A node starts with two bytes for the depth, which only the root uses, and two bytes for the number of cells. Each
 * cell has an id and four floats. All numbers are big-endian.
 */
final class SpatialIndex implements AutoCloseable {
    private static final int CELL_BYTES = 24;
    private static final String TRIGGERS = """
        CREATE TRIGGER {r}_insert AFTER INSERT ON {t} WHEN {shaped} BEGIN {put} END;
        CREATE TRIGGER {r}_update1 AFTER UPDATE OF geom ON {t} WHEN OLD.fid = NEW.fid AND {shaped} BEGIN {put} END;
        CREATE TRIGGER {r}_update2 AFTER UPDATE OF geom ON {t} WHEN OLD.fid = NEW.fid AND NOT {shaped} BEGIN {drop} END;
        CREATE TRIGGER {r}_update3 AFTER UPDATE ON {t} WHEN OLD.fid != NEW.fid AND {shaped} BEGIN {drop} {put} END;
        CREATE TRIGGER {r}_update4 AFTER UPDATE ON {t} WHEN OLD.fid != NEW.fid AND NOT {shaped}
          BEGIN DELETE FROM {r} WHERE id IN (OLD.fid, NEW.fid); END;
        CREATE TRIGGER {r}_delete AFTER DELETE ON {t} WHEN OLD.geom NOT NULL BEGIN {drop} END;
        """.replace("{shaped}", "(NEW.geom NOT NULL AND NOT ST_IsEmpty(NEW.geom))")
            .replace("{drop}", "DELETE FROM {r} WHERE id = OLD.fid;")
            .replace(
                    "{put}",
                    "INSERT OR REPLACE INTO {r} VALUES (NEW.fid, ST_MinX(NEW.geom), ST_MaxX(NEW.geom), ST_MinY(NEW.geom), ST_MaxY(NEW.geom));");
    private final Database db;
    private final String layer;
    private final String tree;
    private final int nodeBytes;
    private final PreparedStatement nodes;
    private final PreparedStatement leaves;
    private final PreparedStatement parents;
    /** The node that is being filled at each height. */
    private final List<List<Cell>> open = new ArrayList<>(List.of(new ArrayList<>()));

    private long lastNode = 1;

    private record Cell(long id, float west, float east, float south, float north) {
        Cell with(Cell other) {
            return new Cell(
                    id,
                    Math.min(west, other.west),
                    Math.max(east, other.east),
                    Math.min(south, other.south),
                    Math.max(north, other.north));
        }
    }

    SpatialIndex(Database db, String layer) throws SQLException {
        this.db = db;
        this.layer = layer;
        tree = "rtree_" + layer + "_geom";
        db.run("CREATE VIRTUAL TABLE " + tree + " USING rtree(id, minx, maxx, miny, maxy)");
        try (PreparedStatement root = db.prepare("SELECT length(data) FROM " + tree + "_node");
                ResultSet size = root.executeQuery()) {
            size.next();
            nodeBytes = size.getInt(1);
        }
        nodes = db.prepare("INSERT OR REPLACE INTO " + tree + "_node VALUES (?, ?)");
        leaves = db.prepare("INSERT INTO " + tree + "_rowid SELECT value, ? FROM json_each(?)");
        parents = db.prepare("INSERT INTO " + tree + "_parent SELECT value, ? FROM json_each(?)");
    }

    /** Returns a sort key that usually keeps nearby places together. It interleaves the bits of the two coordinates. */
    static long order(Position place) {
        long key = 0;
        for (int bit = 28; bit >= 0; bit--) {
            key = key << 2
                    | ((place.longitude() + 180_000_000L) >> bit & 1) << 1
                    | ((place.latitude() + 90_000_000L) >> bit & 1);
        }
        return key;
    }

    /** Adds a point. The tree is efficient only if nearby points are added one after another. */
    void add(long fid, Position place) throws SQLException {
        float x = (float) (place.longitude() / 1e6);
        float y = (float) (place.latitude() / 1e6);
        add(0, new Cell(fid, Math.nextDown(x), Math.nextUp(x), Math.nextDown(y), Math.nextUp(y)));
    }

    private void add(int height, Cell cell) throws SQLException {
        if (height == open.size()) {
            open.add(new ArrayList<>());
        }
        if (open.get(height).size() == (nodeBytes - 4) / CELL_BYTES) {
            closeNode(height);
        }
        open.get(height).add(cell);
    }

    private void closeNode(int height) throws SQLException {
        List<Cell> cells = open.get(height);
        Cell first = cells.get(0);
        Cell box = cells.stream()
                .reduce(new Cell(++lastNode, first.west(), first.east(), first.south(), first.north()), Cell::with);
        store(box.id(), height);
        add(height + 1, box);
    }

    private void store(long number, int height) throws SQLException {
        List<Cell> cells = open.get(height);
        ByteBuffer node = ByteBuffer.allocate(nodeBytes)
                .putShort((short) (number == 1 ? height : 0))
                .putShort((short) cells.size());
        StringJoiner ids = new StringJoiner(",", "[", "]");
        for (Cell cell : cells) {
            node.putLong(cell.id())
                    .putFloat(cell.west())
                    .putFloat(cell.east())
                    .putFloat(cell.south())
                    .putFloat(cell.north());
            ids.add(Long.toString(cell.id()));
        }
        Database.bind(nodes, number, node.array()).executeUpdate();
        Database.bind(height == 0 ? leaves : parents, number, ids.toString()).executeUpdate();
        cells.clear();
    }

    /** Writes the root, and the triggers that keep the index up to date when a GIS edits the layer. */
    void finish() throws SQLException {
        for (int height = 0; height < open.size() - 1; height++) {
            closeNode(height);
        }
        store(1, open.size() - 1);
        db.script(TRIGGERS.replace("{r}", tree).replace("{t}", layer));
    }

    @Override
    public void close() throws SQLException {
        nodes.close();
        leaves.close();
        parents.close();
    }
}

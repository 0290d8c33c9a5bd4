package io.github.s112.gis.internal.geopackage;

import io.github.s112.io.text.ColumnType;
import io.github.s112.model.Attribute;
import io.github.s112.model.Profile;
import io.github.s112.model.values.AttributeSet;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Position;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Inserts observations with as few native calls as possible.
 *
 * <p>Binding a parameter costs a native call, and most columns of a row are empty. So each set of attributes that
 * occurs gets its own statement, with only those columns. Running a statement costs a native call too. So a long run of
 * rows with the same set of attributes is inserted with one statement.
 */
final class ObservationRows {
    private static final int MOST_STATEMENTS = 500;
    private static final int ROWS_PER_INSERT = 32;

    private static final Attribute[] ATTRIBUTES = Attribute.values();
    private final Database db;
    private final AttributeSet everything;
    private final Map<Shape, Insert> statements = new HashMap<>();
    private final List<Row> run = new ArrayList<>();
    private AttributeSet ofRun = AttributeSet.ALL;
    private final ColumnType[] types =
            Arrays.stream(ATTRIBUTES).map(ColumnType::of).toArray(ColumnType[]::new);
    private final double[] divisors = Arrays.stream(ATTRIBUTES)
            .mapToDouble(attribute -> Math.pow(10, attribute.domain().precision()))
            .toArray();

    private final Set<Attribute> filled = EnumSet.of(Attribute.MESSAGE_ID, Attribute.DAC, Attribute.FI);
    private int lastMinute;
    private String lastTime = GeoPackageSchema.dateTime(Instant.EPOCH);

    private record Row(AttributeValues values, int station) {}

    private record Shape(AttributeSet attributes, int rows) {}

    private record Insert(List<Attribute> attributes, PreparedStatement statement) {}

    ObservationRows(Database db, Profile profile) {
        this.db = db;
        everything = AttributeSet.of(profile).without(Attribute.MESSAGE_ID, Attribute.DAC, Attribute.FI);
    }

    void add(AttributeValues values, int station) throws SQLException {
        AttributeSet present = values.present(everything);
        if (!present.equals(ofRun)) {
            flush();
            ofRun = present;
        }
        run.add(new Row(values, station));
        if (run.size() == ROWS_PER_INSERT) {
            insert(run);
            run.clear();
        }
    }

    /** Inserts the rows that are held back. */
    void flush() throws SQLException {
        for (Row row : run) {
            insert(List.of(row));
        }
        run.clear();
    }

    private void insert(List<Row> rows) throws SQLException {
        Insert insert = insertFor(ofRun, rows.size());
        PreparedStatement statement = insert.statement;
        int parameter = 1;
        for (Row row : rows) {
            statement.setBytes(parameter++, PointBlob.of(Position.of(row.values())));
            statement.setInt(parameter++, row.station());
            for (Attribute attribute : insert.attributes) {
                statement.setObject(parameter++, row.values().has(attribute) ? cell(row.values(), attribute) : null);
            }
        }
        statement.executeUpdate();
    }

    /** Returns the attributes that have a value in at least one row. */
    Set<Attribute> filled() {
        return filled;
    }

    private Object cell(AttributeValues values, Attribute attribute) {
        int steps = values.get(attribute);
        return switch (types[attribute.ordinal()]) {
            case INTEGER, BOOLEAN -> (Object) steps;
            case REAL -> (Object) (steps / divisors[attribute.ordinal()]);
            case TEXT -> values.text(attribute);
            case DATETIME -> {
                if (steps != lastMinute) {
                    lastMinute = steps;
                    lastTime = GeoPackageSchema.dateTime(values.instant(attribute));
                }
                yield lastTime;
            }
        };
    }

    private Insert insertFor(AttributeSet present, int rows) throws SQLException {
        Insert insert = statements.get(new Shape(present, rows));
        if (insert != null) {
            return insert;
        }
        filled.addAll(present.toList());
        Shape shape = new Shape(statements.size() < MOST_STATEMENTS ? present : everything, rows);
        insert = statements.get(shape);
        if (insert == null) {
            List<Attribute> columns = shape.attributes().toList();
            String names =
                    columns.stream().map(attribute -> ", " + attribute.code()).collect(Collectors.joining());
            String row = "('8', '001', '31', ?, ?" + ", ?".repeat(columns.size()) + ")";
            insert = new Insert(
                    columns,
                    db.prepare(
                            "INSERT INTO " + GeoPackageSchema.OBSERVATIONS + " (messageID, DAC, FI, geom, station_fid"
                                    + names + ") VALUES " + String.join(", ", Collections.nCopies(rows, row))));
            statements.put(shape, insert);
        }
        return insert;
    }
}

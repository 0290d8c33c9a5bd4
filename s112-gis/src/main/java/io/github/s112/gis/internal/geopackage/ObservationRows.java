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
import java.util.stream.IntStream;

/**
 * Inserts observations with as few native calls as possible.
 *
 * <p>Binding a parameter costs a native call, and most columns of a row are empty. So each set of attributes that
 * occurs gets its own statement, with only those columns. Running a statement costs a native call too. So a long run of
 * rows with the same set of attributes is inserted with one statement. A text costs most to bind, so one that all those
 * rows share, such as the datum's name, is bound only once.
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

    private record Shape(AttributeSet attributes, List<Attribute> shared, int rows) {}

    private record Insert(List<Attribute> shared, List<Attribute> ofEachRow, PreparedStatement statement) {}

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
        Insert insert = insertFor(new Shape(ofRun, rows.size() == 1 ? List.of() : sharedTexts(rows), rows.size()));
        PreparedStatement statement = insert.statement;
        int parameter = 1;
        for (Attribute attribute : insert.shared) {
            statement.setObject(parameter++, cell(rows.get(0).values(), attribute));
        }
        for (Row row : rows) {
            statement.setBytes(parameter++, PointBlob.of(Position.of(row.values())));
            statement.setInt(parameter++, row.station());
            for (Attribute attribute : insert.ofEachRow) {
                statement.setObject(parameter++, row.values().has(attribute) ? cell(row.values(), attribute) : null);
            }
        }
        statement.executeUpdate();
    }

    private List<Attribute> sharedTexts(List<Row> rows) {
        List<Attribute> shared = new ArrayList<>();
        for (Attribute attribute : ofRun.toList()) {
            if (types[attribute.ordinal()] == ColumnType.TEXT) {
                String first = rows.get(0).values().text(attribute);
                if (rows.stream().allMatch(row -> row.values().text(attribute).equals(first))) {
                    shared.add(attribute);
                }
            }
        }
        return shared;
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

    private Insert insertFor(Shape wanted) throws SQLException {
        Insert insert = statements.get(wanted);
        if (insert != null) {
            return insert;
        }
        filled.addAll(wanted.attributes().toList());
        Shape shape = statements.size() < MOST_STATEMENTS ? wanted : new Shape(everything, List.of(), wanted.rows());
        insert = statements.get(shape);
        if (insert == null) {
            insert = prepare(shape);
            statements.put(shape, insert);
        }
        return insert;
    }

    /** The shared texts are the parameters ?1, ?2 and so on. SQLite gives each plain ? the next free number. */
    private Insert prepare(Shape shape) throws SQLException {
        List<Attribute> ofEachRow = new ArrayList<>(shape.attributes().toList());
        ofEachRow.removeAll(shape.shared());
        String numbered = IntStream.rangeClosed(1, shape.shared().size())
                .mapToObj(number -> ", ?" + number)
                .collect(Collectors.joining());
        String row = "('8', '001', '31'" + numbered + ", ?, ?" + ", ?".repeat(ofEachRow.size()) + ")";
        String sql = "INSERT INTO " + GeoPackageSchema.OBSERVATIONS + " (messageID, DAC, FI" + names(shape.shared())
                + ", geom, station_fid" + names(ofEachRow) + ") VALUES "
                + String.join(", ", Collections.nCopies(shape.rows(), row));
        return new Insert(shape.shared(), ofEachRow, db.prepare(sql));
    }

    private static String names(List<Attribute> columns) {
        return columns.stream().map(attribute -> ", " + attribute.code()).collect(Collectors.joining());
    }
}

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
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Inserts observations. Binding a parameter costs a native call, and most columns of a row are empty, so each set of
 * attributes that occurs gets a statement with those columns alone.
 */
final class ObservationRows {
    private static final int MOST_STATEMENTS = 500;

    private static final Attribute[] ATTRIBUTES = Attribute.values();
    private final Database db;
    private final AttributeSet everything;
    private final Map<AttributeSet, Insert> byAttributes = new LinkedHashMap<>();
    private final ColumnType[] types =
            Arrays.stream(ATTRIBUTES).map(ColumnType::of).toArray(ColumnType[]::new);
    private final double[] divisors = Arrays.stream(ATTRIBUTES)
            .mapToDouble(attribute -> Math.pow(10, attribute.domain().precision()))
            .toArray();

    private final Set<Attribute> filled = EnumSet.of(Attribute.MESSAGE_ID, Attribute.DAC, Attribute.FI);
    private int lastMinute;
    private String lastTime = GeoPackageSchema.dateTime(Instant.EPOCH);

    private record Insert(List<Attribute> attributes, PreparedStatement statement) {}

    ObservationRows(Database db, Profile profile) {
        this.db = db;
        everything = AttributeSet.of(profile).without(Attribute.MESSAGE_ID, Attribute.DAC, Attribute.FI);
    }

    void add(AttributeValues values, int station) throws SQLException {
        Insert insert = insertFor(values.present(everything));
        PreparedStatement statement = insert.statement;
        statement.setBytes(1, PointBlob.of(Position.of(values)));
        statement.setInt(2, station);
        int parameter = 3;
        for (Attribute attribute : insert.attributes) {
            statement.setObject(parameter++, values.has(attribute) ? cell(values, attribute) : null);
        }
        statement.executeUpdate();
    }

    /** Returns the attributes that some row has. */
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

    private Insert insertFor(AttributeSet present) throws SQLException {
        if (!byAttributes.containsKey(present)) {
            filled.addAll(present.toList());
        }
        AttributeSet attributes =
                byAttributes.size() < MOST_STATEMENTS || byAttributes.containsKey(present) ? present : everything;
        Insert insert = byAttributes.get(attributes);
        if (insert == null) {
            StringBuilder names = new StringBuilder("messageID, DAC, FI, geom, station_fid");
            List<Attribute> columns = attributes.toList();
            columns.forEach(attribute -> names.append(", ").append(attribute.code()));
            insert = new Insert(
                    columns,
                    db.prepare("INSERT INTO " + GeoPackageSchema.OBSERVATIONS + " (" + names
                            + ") VALUES ('8', '001', '31', ?, ?" + ", ?".repeat(columns.size())
                            + ")"));
            byAttributes.put(attributes, insert);
        }
        return insert;
    }
}

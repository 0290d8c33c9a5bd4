package io.github.s112.gis.internal.geopackage;

import io.github.s112.io.text.ColumnType;
import io.github.s112.model.Attribute;
import io.github.s112.model.Profile;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Domain;
import io.github.s112.model.values.Position;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Inserts observations. Binding a parameter costs a native call, and most columns of a row are empty, so each set of
 * attributes that occurs gets a statement with those columns alone.
 */
final class ObservationRows {
    private static final int MOST_STATEMENTS = 500;

    private static final long CONSTANT = AttributeValues.bit(Attribute.MESSAGE_ID)
            | AttributeValues.bit(Attribute.DAC)
            | AttributeValues.bit(Attribute.FI);
    private static final Attribute[] ATTRIBUTES = Attribute.values();
    private final Database db;
    private final long everything;
    private final Map<Long, Insert> byAttributes = new LinkedHashMap<>();
    private final ColumnType[] types =
            Arrays.stream(ATTRIBUTES).map(ColumnType::of).toArray(ColumnType[]::new);
    private final double[] divisors = Arrays.stream(ATTRIBUTES)
            .mapToDouble(attribute -> Math.pow(10, Domain.of(attribute).precision()))
            .toArray();

    private int lastMinute;
    private String lastTime = GeoPackageSchema.dateTime(Instant.EPOCH);

    private record Insert(long attributes, PreparedStatement statement) {}

    ObservationRows(Database db, Profile profile) {
        this.db = db;
        everything = AttributeValues.mask(profile);
    }

    void add(AttributeValues values, int station) throws SQLException {
        Insert insert = insertFor(values.present() & everything);
        PreparedStatement statement = insert.statement;
        statement.setBytes(1, PointBlob.of(Position.of(values)));
        statement.setInt(2, station);
        int parameter = 3;
        for (long left = insert.attributes & ~CONSTANT; left != 0; left &= left - 1) {
            Attribute attribute = ATTRIBUTES[Long.numberOfTrailingZeros(left)];
            statement.setObject(parameter++, values.has(attribute) ? cell(values, attribute) : null);
        }
        statement.executeUpdate();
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

    private Insert insertFor(long present) throws SQLException {
        long attributes =
                byAttributes.size() < MOST_STATEMENTS || byAttributes.containsKey(present) ? present : everything;
        Insert insert = byAttributes.get(attributes);
        if (insert == null) {
            StringBuilder names = new StringBuilder("messageID, DAC, FI, geom, station_fid");
            Arrays.stream(ATTRIBUTES)
                    .filter(attribute -> (attributes & ~CONSTANT & AttributeValues.bit(attribute)) != 0)
                    .forEach(attribute -> names.append(", ").append(attribute.code()));
            insert = new Insert(
                    attributes,
                    db.prepare("INSERT INTO " + GeoPackageSchema.OBSERVATIONS + " (" + names
                            + ") VALUES ('8', '001', '31', ?, ?" + ", ?".repeat(Long.bitCount(attributes & ~CONSTANT))
                            + ")"));
            byAttributes.put(attributes, insert);
        }
        return insert;
    }
}

package io.github.s112.io.text;

import io.github.s112.model.Attribute;
import io.github.s112.model.ValueDomain;

/**
 * The type of an attribute's column in a GIS. Listed values are stored as text, because a numeric code could be
 * mistaken for the code in the AIS message.
 */
public enum ColumnType {
    INTEGER,
    REAL,
    BOOLEAN,
    DATETIME,
    TEXT;

    public static ColumnType of(Attribute attribute) {
        ValueDomain domain = attribute.domain();
        return switch (domain.kind()) {
            case REAL, INTEGER -> domain.precision() == 0 ? INTEGER : REAL;
            case FLAG -> BOOLEAN;
            case DATE_TIME -> DATETIME;
            default -> TEXT;
        };
    }
}

package io.github.s112.model;

/** The S-100 value types that S-112's attributes have. */
public enum ValueType {
    /** A decimal number. The draft gives this type to its whole numbers too. */
    REAL("real"),
    /** A whole number. */
    INTEGER("integer"),
    /** Text, which may have to be digits or one of a few words. */
    TEXT("text"),
    /** One of the attribute's listed values. */
    ENUMERATION("enumeration"),
    /** True or false. */
    BOOLEAN("boolean"),
    /** A date and a time of day, in UTC. */
    DATE_TIME("dateTime");

    private final String catalogueName;

    ValueType(String catalogueName) {
        this.catalogueName = catalogueName;
    }

    /** Returns the name that a feature catalogue uses, such as {@code dateTime}. */
    @Override
    public String toString() {
        return catalogueName;
    }
}

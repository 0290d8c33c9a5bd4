package io.github.s112.model;

/** A unit of measure, with the name and the kind of quantity that an S-100 catalogue gives for it. */
public enum Unit {
    NONE("", "", ""),
    METRE("metre", "m", "length"),
    NAUTICAL_MILE("nautical mile", "NM", "length"),
    KNOT("knot", "kn", "speed"),
    DEGREE("degree", "°", "planeAngle"),
    CELSIUS("degree Celsius", "°C", "temperature"),
    PERCENT("per cent", "%", "otherQuantity"),
    PER_MILLE("part per thousand", "‰", "salinity"),
    HECTOPASCAL("hectopascal", "hPa", "pressure"),
    SECOND("second", "s", "duration"),
    MINUTE("minute", "min", "duration");

    private final String title;
    private final String symbol;
    private final String quantity;

    Unit(String title, String symbol, String quantity) {
        this.title = title;
        this.symbol = symbol;
        this.quantity = quantity;
    }

    /** Returns the name, such as {@code metre}. */
    public String title() {
        return title;
    }

    /** Returns the symbol, such as {@code m}; empty for {@link #NONE}. */
    public String symbol() {
        return symbol;
    }

    /** Returns S-100's word for the kind of quantity, such as {@code length}. */
    public String quantity() {
        return quantity;
    }
}

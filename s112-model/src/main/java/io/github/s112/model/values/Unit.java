package io.github.s112.model.values;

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

    public String title() {
        return title;
    }

    public String symbol() {
        return symbol;
    }

    public String quantity() {
        return quantity;
    }
}

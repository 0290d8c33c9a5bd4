package io.github.s112.gis.internal.geopackage;

/**
 * The symbol for one kind of point.
 *
 * @param condition selects the points
 * @param label the entry in the legend
 * @param fill a colour such as "#0b5fa5", or {@link #HOLLOW}
 * @param outline a colour such as "#0b5fa5"
 */
record Symbol(Condition condition, String label, Shape shape, String fill, String outline, double millimetres) {
    static final String HOLLOW = "";
    static final double OUTLINE_MILLIMETRES = 0.4;

    /** The outline of a symbol. */
    enum Shape {
        CIRCLE,
        SQUARE,
        DIAMOND,
        CROSS
    }
}

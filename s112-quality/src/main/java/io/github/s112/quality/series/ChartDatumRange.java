package io.github.s112.quality.series;

/**
 * The heights at which a tidal station's lowest water lies, if its levels are above chart datum. Chart datum is near
 * the lowest tide. So with a range of 4 m, the lowest level of two weeks lies between -0.9 m and 1.5 m.
 */
public final class ChartDatumRange {
    /** The weather may put the lowest level this far below or above the limits that the range gives. */
    private static final int WEATHER_CM = 30;

    /** The lowest level may be this share of the range below chart datum, as some datums are a mean of low waters. */
    private static final double BELOW_SHARE = 0.15;

    /** The lowest level may be this share of the range above chart datum, as some spring tides are weak. */
    private static final double ABOVE_SHARE = 0.3;

    private ChartDatumRange() {}

    /**
     * Returns how far the lowest level is outside the plausible heights, or 0 if it is plausible. The result is
     * negative if the level is too low. All values are in centimetres.
     */
    public static double excess(double lowest, double range) {
        return Math.max(0, lowest - WEATHER_CM - ABOVE_SHARE * range)
                + Math.min(0, lowest + WEATHER_CM + BELOW_SHARE * range);
    }
}

package io.github.s112.convert;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/** The table of a made-up gauge, East Quay, with a range of about five metres and a level every ten minutes. */
final class MadeUpRecord {
    static final String HEADER = "mmsi,name,latitude,longitude,Time (UTC),";
    static final String QUAY = "992350005,East Quay,50.8,-1.09,";

    private MadeUpRecord() {}

    /** Returns the true level in metres above chart datum, at a number of days after the start of 1 March 2026. */
    static double tide(double day) {
        double turn = 2 * Math.PI * 24 * day;
        return 2.8 + 1.9 * Math.cos(turn / 12.4206) + 0.5 * Math.cos(turn / 12 + 1) + 0.1 * Math.cos(turn / 23.9345);
    }

    /**
     * Returns a row for each step from one day until another. Each has a start, a time, and a cell for each function.
     */
    static String rows(String start, double from, double to, int stepMinutes, DoubleUnaryOperator... metres) {
        StringBuilder rows = new StringBuilder();
        for (long minute = Math.round(1440 * from); minute < Math.round(1440 * to); minute += stepMinutes) {
            rows.append(start).append(MadeUpGauges.START.plusSeconds(60 * minute));
            for (DoubleUnaryOperator level : metres) {
                rows.append(String.format(Locale.ROOT, ",%.2f", level.applyAsDouble(minute / 1440.0)));
            }
            rows.append('\n');
        }
        return rows.toString();
    }

    static String table(double from, double to, DoubleUnaryOperator metres) {
        return HEADER + "Water level (m above CD)\n" + rows(QUAY, from, to, 10, metres);
    }

    /** Returns the tide with a gauge whose zero changes on a day. */
    static DoubleUnaryOperator higherFrom(double from, double metres) {
        return day -> tide(day) + (day >= from ? metres : 0);
    }
}

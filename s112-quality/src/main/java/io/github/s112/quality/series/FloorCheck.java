package io.github.s112.quality.series;

import io.github.s112.quality.internal.tide.Quantiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds a gauge that runs dry. At each low water its levels fall to the same height, the <em>floor</em>, and rest
 * there. The real water is lower, which is the dangerous side for a ship.
 *
 * <p>A real low water is round. It spends half as long within 4 cm of its lowest level as within 16 cm. A rest on a
 * floor is flat, so the two times are nearly equal.
 *
 * <p>The same test, upside down, finds a sensor whose high waters are cut off at its full scale.
 */
final class FloorCheck {
    /** Levels this close to the floor are on it. A dry sensor still varies a little with the air and the mud. */
    private static final int ON_FLOOR_CM = 3;

    /** The flatness of a rest is judged against a band that is this many times as deep as the rest. */
    private static final int WIDE_BAND_FACTOR = 4;

    /** A rest takes at least this share of the time that the water spends in the wide band. */
    private static final double MIN_FLAT_SHARE = 0.75;

    private static final int MIN_REST_MINUTES = 60;
    private static final int MIN_REST_READINGS = 3;

    /** A longer gap between readings hides the shape of a low water. */
    private static final int MAX_GAP_MINUTES = 2 * Stretch.MINUTES_PER_HOUR;

    /** This many rests at one height show a floor. One is enough if the user said that the station dries. */
    private static final int MIN_RESTS = 3;

    /** A ceiling needs more rests, because some real tides stand still at high water. */
    private static final int MIN_CEILING_RESTS = 6;

    /** The water may go below a floor once for each this many rests, because of other faults. */
    private static final int RESTS_PER_EXCEPTION = 4;

    /** Levels that are more than this below the floor show that the sensor can read lower. */
    private static final int BELOW_FLOOR_CM = 8;

    /** The floor is this quantile of the heights of the rests. */
    private static final double FLOOR_QUANTILE = 0.5;

    private final Levels levels;
    private final int side;
    private final int onFloor;

    /** Levels that follow each other and are all at or below some height. Both indexes are included. */
    private record Dip(int first, int last, int lowest) {}

    /** {@code side} is 1 to look for a floor, and -1 to look for a ceiling. */
    private FloorCheck(Levels levels, int side) {
        this.levels = levels;
        this.side = side;
        onFloor = levels.resolution() > ON_FLOOR_CM ? 0 : ON_FLOOR_CM;
    }

    /** Returns whether the gauge has a floor. */
    static boolean findFloor(Levels levels, boolean isKnownToDry) {
        return new FloorCheck(levels, 1).flagRests(isKnownToDry ? 1 : MIN_RESTS, Outcome.DRY);
    }

    static void findCeiling(Levels levels) {
        new FloorCheck(levels, -1).flagRests(MIN_CEILING_RESTS, Outcome.STUCK);
    }

    private int height(int index) {
        return side * levels.level(index);
    }

    private boolean flagRests(int minRests, Outcome outcome) {
        double[] rests = heightsOfRests();
        int floor = (int) Quantiles.of(rests, FLOOR_QUANTILE);
        long onIt = Arrays.stream(rests)
                .filter(height -> Math.abs(height - floor) <= ON_FLOOR_CM)
                .count();
        if (onIt < minRests) {
            return false;
        }
        List<Dip> dips = dipsTo(floor + onFloor);
        List<Dip> dry = dips.stream()
                .filter(dip -> dip.lowest() >= floor - BELOW_FLOOR_CM)
                .toList();
        if (dips.size() - dry.size() > onIt / RESTS_PER_EXCEPTION) {
            return false;
        }
        dry.forEach(dip -> levels.flag(dip.first(), dip.last(), outcome));
        return true;
    }

    /** Returns the height of each flat low water. */
    private double[] heightsOfRests() {
        DoubleStream.Builder heights = DoubleStream.builder();
        int wide = WIDE_BAND_FACTOR * (onFloor + levels.resolution()) - levels.resolution();
        for (int i = 1; i < levels.size(); i++) {
            int lowest = height(i);
            if (lowest < height(i - 1)) {
                int last = edge(i, 1, lowest, wide);
                int first = last < 0 ? -1 : edge(i, -1, lowest + 1, wide - 1);
                if (first >= 0 && isFlat(first, last, lowest)) {
                    heights.add(Quantiles.median(IntStream.rangeClosed(first, last)
                            .mapToDouble(this::height)
                            .toArray()));
                }
                i = Math.max(i, last);
            }
        }
        return heights.build().toArray();
    }

    /**
     * Walks from an index in one direction, and returns the last index before the water rises out of a band. Returns -1
     * if the water first falls below the band, or if the readings end.
     */
    private int edge(int index, int direction, int bottom, int depth) {
        for (int i = index + direction; i >= 0 && i < levels.size(); i += direction) {
            if (height(i) < bottom || Math.abs(levels.minute(i) - levels.minute(i - direction)) > MAX_GAP_MINUTES) {
                break;
            }
            if (height(i) > bottom + depth) {
                return i - direction;
            }
        }
        return -1;
    }

    private boolean isFlat(int first, int last, int lowest) {
        // The very lowest level lies below the rest by the sensor's noise, so the rest gets that much more room.
        int[] resting = IntStream.rangeClosed(first, last)
                .filter(i -> height(i) <= lowest + onFloor + (onFloor > 0 ? 1 : 0))
                .toArray();
        return resting.length >= Math.max(MIN_REST_READINGS, MIN_FLAT_SHARE * (last - first + 1))
                && levels.minute(resting[resting.length - 1]) - levels.minute(resting[0]) >= MIN_REST_MINUTES;
    }

    private List<Dip> dipsTo(int height) {
        List<Dip> dips = new ArrayList<>();
        for (int first = 0, last = 0; first < levels.size(); first = ++last) {
            int lowest = height(first);
            if (lowest <= height) {
                while (last + 1 < levels.size() && height(last + 1) <= height) {
                    lowest = Math.min(lowest, height(++last));
                }
                dips.add(new Dip(first, last, lowest));
            }
        }
        return dips;
    }
}

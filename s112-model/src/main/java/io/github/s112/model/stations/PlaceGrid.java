package io.github.s112.model.stations;

import io.github.s112.model.values.Position;
import java.util.Arrays;

/** Divides the earth into cells of about 450 m, so that a search for nearby places looks at only a few of them. */
final class PlaceGrid {
    /** Positions are in millionths of a degree. */
    private static final int QUARTER_CIRCLE = 90_000_000;

    private static final long FULL_CIRCLE = 360_000_000;
    private static final int ROW_HEIGHT = 4000;

    private PlaceGrid() {}

    static long cellOf(Position place) {
        int row = rowOf(place.latitude());
        int columns = columnsIn(row);
        return cell(row, Math.floorMod(columnOf(place.longitude(), columns), columns));
    }

    /** Returns the cells in which a place can be, if it is within a distance of a given place. */
    static long[] cellsNear(Position place, double metres) {
        int northward = (int) (metres / Position.METRES_PER_STEP) + 1;
        double narrowing = cosine(Math.abs(place.latitude()) + northward);
        long eastward = (long) Math.min(FULL_CIRCLE / 2.0, northward / narrowing + 1);
        long[] cells = new long[4];
        int count = 0;
        for (int row = rowOf(place.latitude() - northward); row <= rowOf(place.latitude() + northward); row++) {
            int columns = columnsIn(row);
            int first = columnOf(place.longitude() - eastward, columns);
            int last = Math.min(columnOf(place.longitude() + eastward, columns), first + columns - 1);
            for (int column = first; column <= last; column++) {
                cells = count < cells.length ? cells : Arrays.copyOf(cells, 2 * count);
                cells[count++] = cell(row, Math.floorMod(column, columns));
            }
        }
        return Arrays.copyOf(cells, count);
    }

    private static long cell(int row, int column) {
        return ((long) row << Integer.SIZE) + column;
    }

    private static int rowOf(int latitude) {
        return Math.floorDiv(latitude, ROW_HEIGHT);
    }

    /** Rows nearer to a pole have fewer cells, so that all cells are about as wide as they are high. */
    private static int columnsIn(int row) {
        return Math.max(1, (int) (cosine(Math.abs(row * ROW_HEIGHT)) * FULL_CIRCLE / ROW_HEIGHT));
    }

    private static int columnOf(long longitude, int columns) {
        return (int) Math.floorDiv(longitude * columns, FULL_CIRCLE);
    }

    private static double cosine(int latitude) {
        return Math.cos(Math.toRadians(Math.min(latitude, QUARTER_CIRCLE) / 1e6));
    }
}

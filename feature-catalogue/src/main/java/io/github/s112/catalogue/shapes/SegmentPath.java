package io.github.s112.catalogue.shapes;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Triangle;

/** The vertices of one segment of a curve, as x and y in turn. Arcs are drawn as short straight lines. */
public final class SegmentPath {
    private static final double METRES_PER_DEGREE = 111_195;
    private static final double DEGREES_PER_STEP = 2;
    private static final double EQUATOR = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 0.00669438;

    /**
     * The limit on the error at an arc's ends, as a fraction of the radius. The ends are not exact, because they are
     * computed on a sphere, from angles given in tenths of a degree.
     */
    private static final double ARC_SLACK = 0.01;

    final double[] xy;
    final double slack;
    final boolean hasUnknownPath;

    private SegmentPath(double[] xy, double slack, boolean hasUnknownPath) {
        this.xy = xy;
        this.slack = slack;
        this.hasUnknownPath = hasUnknownPath;
    }

    public static SegmentPath straight(double[] xy) {
        return new SegmentPath(xy, 0, false);
    }

    /** Returns a curve whose ends are known, but whose path between them is not. */
    public static SegmentPath between(double[] xy) {
        return new SegmentPath(xy, 0, true);
    }

    /** Returns a curve whose path and ends are both unknown. It may miss even its first and last control point. */
    public static SegmentPath near(double[] xy) {
        return new SegmentPath(xy, Double.POSITIVE_INFINITY, true);
    }

    /**
     * Returns an arc around a centre, which is given as longitude and latitude in degrees. The arc starts at {@code
     * bearing} and turns through {@code sweep}, both in degrees. A positive sweep is clockwise.
     */
    public static SegmentPath arc(double[] centre, double metres, double bearing, double sweep) {
        int steps = Math.max(2, (int) Math.ceil(Math.abs(sweep) / DEGREES_PER_STEP));

        double latitude = Math.toRadians(centre[1]);
        double[] xy = new double[2 * (steps + 1)];
        for (int i = 0; i <= steps; i++) {
            double angle = Math.toRadians(bearing + (i == steps && Math.abs(sweep) == 360 ? 0 : sweep * i / steps));
            double reach = metres / curvature(latitude, angle);
            double sine = Math.sin(latitude) * Math.cos(reach) + Math.cos(latitude) * Math.sin(reach) * Math.cos(angle);
            double east = Math.atan2(
                    Math.sin(angle) * Math.sin(reach) * Math.cos(latitude),
                    Math.cos(reach) - Math.sin(latitude) * sine);
            xy[2 * i] = Math.IEEEremainder(centre[0] + Math.toDegrees(east), 360);
            xy[2 * i + 1] = Math.toDegrees(Math.asin(Math.max(-1, Math.min(1, sine))));
        }
        return new SegmentPath(xy, (ARC_SLACK * metres + 1) / METRES_PER_DEGREE, false);
    }

    /** Returns the radius of the sphere that fits WGS 84 best at a latitude, in a direction. */
    private static double curvature(double latitude, double bearing) {
        double flattened = 1 - ECCENTRICITY_SQUARED * Math.pow(Math.sin(latitude), 2);
        double eastwards = EQUATOR / Math.sqrt(flattened);
        double northwards = eastwards * (1 - ECCENTRICITY_SQUARED) / flattened;
        return 1 / (Math.pow(Math.cos(bearing), 2) / northwards + Math.pow(Math.sin(bearing), 2) / eastwards);
    }

    /**
     * Returns a curve that takes the shortest path on the earth from each vertex to the next. A long path bends away
     * from the straight line on the map. So the path counts as unknown if any step spans more than one degree of
     * longitude.
     */
    public static SegmentPath geodesic(double[] xy) {
        return IntStream.range(1, xy.length / 2)
                        .anyMatch(i -> Math.abs(Math.IEEEremainder(xy[2 * i] - xy[2 * i - 2], 360)) > 1)
                ? between(xy)
                : straight(xy);
    }

    /** Returns a series of arcs, each through three points. The last point of one arc is the first of the next. */
    public static SegmentPath throughThreePoints(double[] xy, ReferenceSystem system) {
        if (xy.length % 4 != 2) {
            return between(xy);
        }
        DoubleStream.Builder drawn = DoubleStream.builder();
        for (int i = 0; i + 4 < xy.length; i += 4) {
            // Work in a plane with the first point as its origin. Scale longitudes so that one unit east is as long as
            // one unit north.
            double stretch = system.isInDegrees() ? Math.cos(Math.toRadians(xy[i + 3])) : 1;
            Coordinate[] points = new Coordinate[3];
            for (int k = 0; k < 3; k++) {
                double east = xy[i + 2 * k] - xy[i];
                points[k] = new Coordinate(
                        (system.isInDegrees() ? Math.IEEEremainder(east, 360) : east) * stretch,
                        xy[i + 2 * k + 1] - xy[i + 1]);
            }
            int turn = Orientation.index(points[0], points[1], points[2]);
            if (turn == Orientation.COLLINEAR) {
                return between(xy);
            }
            Coordinate centre = Triangle.circumcentre(points[0], points[1], points[2]);
            for (int k = 0; k < 2; k++) {
                drawn.add(xy[i + 2 * k]).add(xy[i + 2 * k + 1]);
                double from = Angle.angle(centre, points[k]);
                double sweep = Angle.normalizePositive(turn * (Angle.angle(centre, points[k + 1]) - from));
                int steps = (int) Math.ceil(Math.toDegrees(sweep) / DEGREES_PER_STEP);
                for (int step = 1; step < steps; step++) {
                    double angle = from + turn * sweep * step / steps;
                    drawn.add(xy[i] + (centre.x + centre.distance(points[0]) * Math.cos(angle)) / stretch);
                    drawn.add(xy[i + 1] + centre.y + centre.distance(points[0]) * Math.sin(angle));
                }
            }
        }
        return straight(
                drawn.add(xy[xy.length - 2]).add(xy[xy.length - 1]).build().toArray());
    }
}

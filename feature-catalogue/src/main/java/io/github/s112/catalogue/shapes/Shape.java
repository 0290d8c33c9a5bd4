package io.github.s112.catalogue.shapes;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Location;
import io.github.s112.io.bytes.FingerprintSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXY;

/**
 * A geometry, or a part of one. A shape may refer to others that have not been read yet. {@link Shapes} resolves those
 * references.
 */
public final class Shape {
    /** What a shape is, and the primitive of the catalogue that it counts as. */
    public enum Kind {
        POINT("point"),
        POINT_SET("pointSet"),
        /** A run of vertices. */
        SEGMENT("curve"),
        /** A curve with segments of its own. */
        EDGE("curve"),
        /** A composite or an orientable curve. */
        CHAIN("curve"),
        RING(""),
        /** An outer ring, and then its holes. */
        POLYGON("surface"),
        SURFACE("surface"),
        REFERENCE(""),
        /** All the geometries of one feature. */
        FEATURE("");

        private final String primitive;

        Kind(String primitive) {
            this.primitive = primitive;
        }

        public String primitive() {
            return primitive;
        }
    }

    enum State {
        NEW,
        /** The shape's parts are being resolved. If a reference reaches a shape in this state, there is a loop. */
        OPEN,
        /** It refers to an id that has not been read. */
        WAITING,
        SOUND,
        /** It has a finding, or a part that has one, and is not checked further. */
        BROKEN
    }

    /**
     * The position where a curve starts or ends.
     *
     * @param slack the largest possible error, in the units of y; 0 if the dataset gives the position itself
     */
    record End(double x, double y, double slack) {
        boolean meets(End other, ReferenceSystem system) {
            double across = Math.abs(x - other.x);
            if (system.isInDegrees()) {
                across = Math.abs(y) == 90 ? 0 : Math.min(across, Math.abs(360 - across)) * Math.cos(Math.toRadians(y));
            }
            return Math.hypot(across, y - other.y) <= slack + other.slack;
        }
    }

    /** The id that a reference names, the primitive that it must find there, and the check that fails if not. */
    public record Target(String id, String primitive, Check otherwise) {}

    final Kind kind;
    final Location at;
    List<Shape> parts;
    State state = State.NEW;
    ReferenceSystem system = ReferenceSystem.UNSTATED;
    boolean reversed;

    /** True if the path between the vertices is not known, as with a spline. */
    boolean hasUnknownPath;

    @Nullable
    Target target;

    @Nullable
    End start;

    @Nullable
    End end;

    /** Where a segment's vertices are in the {@link VertexStore}. */
    long stored;

    /** The number of vertices, with those of all parts. */
    long size;

    int depth;
    long fingerprint;

    Shape(Kind kind, Location at, List<Shape> parts) {
        this.kind = kind;
        this.at = at;
        this.parts = parts;
    }

    public static Shape point(double x, double y, double z) {
        Shape point = new Shape(Kind.POINT, Location.NOWHERE, List.of());
        point.start = new End(x, y, 0);
        point.state = State.SOUND;
        point.fingerprint = mix(mix(mix(0, x), y), z);
        return point;
    }

    public static Shape of(Kind kind, Location at, List<Shape> parts) {
        return new Shape(kind, at, List.copyOf(parts));
    }

    /** Returns a curve that follows {@code base} in the opposite direction. */
    public static Shape reverseOf(Shape base, Location at) {
        Shape chain = of(Kind.CHAIN, at, List.of(base));
        chain.reversed = true;
        return chain;
    }

    public static Shape reference(Target target, Location at) {
        Shape reference = new Shape(Kind.REFERENCE, at, List.of());
        reference.target = target;
        return reference;
    }

    /** Returns a placeholder for a shape whose fault has already been reported. */
    public static Shape broken(Kind kind) {
        Shape shape = new Shape(kind, Location.NOWHERE, List.of());
        shape.state = State.BROKEN;
        return shape;
    }

    static long mix(long hash, double coordinate) {
        // Adding zero makes -0 and 0 the same.
        return FingerprintSet.mixHigh(hash, Double.doubleToLongBits(coordinate + 0.0));
    }

    public boolean isSound() {
        return state == State.SOUND;
    }

    /** Returns a hash of a sound shape's coordinates, whether they were given inline or by reference. */
    public long fingerprint() {
        return fingerprint;
    }

    /** Returns the point that this shape is or refers to, as x and y; or null if it is no sound point. */
    public @Nullable Coordinate position() {
        if (kind == Kind.REFERENCE && isSound()) {
            return parts.get(0).position();
        }
        return kind == Kind.POINT && start != null ? new CoordinateXY(start.x, start.y) : null;
    }

    End start() {
        return Objects.requireNonNull(start);
    }

    End end() {
        return Objects.requireNonNull(end);
    }

    String text(End place) {
        return system.text(place.x, place.y);
    }
}

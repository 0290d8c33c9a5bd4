package io.github.s112.catalogue.shapes;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.findings.Location;
import io.github.s112.io.bytes.FingerprintSet;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The geometries of one dataset. Each is put together and checked once, as soon as everything that it refers to has
 * been read.
 */
public final class Shapes implements Closeable {
    /** The limit on how deeply shapes may be nested. A reference counts as one level. */
    static final int MOST_DEPTH = 200;

    private final Map<String, Shape> byId = new HashMap<>();
    private final PointTable points = new PointTable();
    private final VertexStore store = new VertexStore();
    private final List<Runnable> waiting = new ArrayList<>();
    private final ShapeReporter reporter;
    private final ShapeChecks checks;
    private final BiConsumer<Location, Shape.Target> notAShape;
    private boolean allRead;
    private boolean tooDeep;

    /** {@code notAShape} is told of each reference whose id belongs to no geometry of the dataset. */
    public Shapes(ShapeReporter reporter, BiConsumer<Location, Shape.Target> notAShape) {
        this.reporter = reporter;
        this.notAShape = notAShape;
        checks = new ShapeChecks(store, reporter);
    }

    /** Returns a segment of two vertices or more. */
    public Shape segment(SegmentPath path, ReferenceSystem system, Location at) {
        double[] xy = path.xy;
        Shape segment = new Shape(Shape.Kind.SEGMENT, at, List.of());
        try {
            segment.stored = store.put(xy);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        segment.size = xy.length / 2;
        segment.system = system;
        segment.hasUnknownPath = path.hasUnknownPath;
        segment.start = new Shape.End(xy[0], xy[1], path.slack);
        segment.end = new Shape.End(xy[xy.length - 2], xy[xy.length - 1], path.slack);
        for (double coordinate : xy) {
            segment.fingerprint = Shape.mix(segment.fingerprint, coordinate);
        }
        segment.state = Shape.State.SOUND;
        return segment;
    }

    /** Registers a shape under its id, so that other shapes can refer to it. */
    public void name(String id, Shape shape) {
        if (shape.kind == Shape.Kind.POINT && shape.isSound()) {
            points.put(id, shape);
        } else {
            byId.putIfAbsent(id, shape);
        }
    }

    public boolean has(String id) {
        return find(id) != null;
    }

    private @Nullable Shape find(String id) {
        Shape shape = byId.get(id);
        return shape != null ? shape : points.get(id);
    }

    /** Checks a shape, and returns true; or returns false if it refers to something that has not been read. */
    public boolean settle(Shape shape) {
        try {
            return settle(shape, 0) != Shape.State.WAITING;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Puts off the check of a shape until the whole dataset has been read. Runs {@code then} after the check. */
    public void settleLater(Shape shape, Runnable then) {
        waiting.add(() -> {
            settle(shape);
            then.run();
        });
    }

    public void finish() {
        allRead = true;
        waiting.forEach(Runnable::run);
    }

    private Shape.State settle(Shape shape, int depth) throws IOException {
        if (shape.state == Shape.State.NEW || (shape.state == Shape.State.WAITING && allRead)) {
            shape.state = Shape.State.OPEN;
            shape.state = depth > MOST_DEPTH ? tooDeep(shape) : assemble(shape, depth);
        }
        return shape.state;
    }

    private Shape.State assemble(Shape shape, int depth) throws IOException {
        Shape.Target target = shape.target;
        if (target != null) {
            Shape found = find(target.id());
            if (found == null && !allRead) {
                return Shape.State.WAITING;
            }
            if (!fits(shape, target, found)) {
                return Shape.State.BROKEN;
            }
            shape.parts = List.of(Objects.requireNonNull(found));
        }
        boolean sound = true;
        for (Shape part : shape.parts) {
            if (settle(part, depth + 1) == Shape.State.WAITING) {
                return Shape.State.WAITING;
            }
            sound &= part.isSound();
        }
        if (!sound) {
            return Shape.State.BROKEN;
        }
        summariseParts(shape);
        return shape.depth > MOST_DEPTH ? tooDeep(shape) : checks.check(shape) ? Shape.State.SOUND : Shape.State.BROKEN;
    }

    private boolean fits(Shape reference, Shape.Target target, @Nullable Shape found) {
        if (found == null) {
            notAShape.accept(reference.at, target);
        } else if (!found.kind.primitive().equals(target.primitive())) {
            reporter.add(reference.at, wrongKind(reference.at, target));
        } else if (found.state == Shape.State.OPEN) {
            reporter.add(
                    reference.at,
                    new Fault(
                                    Check.REFERENCE_LOOP,
                                    "The reference to " + target.id() + " closes a loop: that curve is part of itself.")
                            .found("#" + target.id()));
        } else {
            return true;
        }
        return false;
    }

    /** Returns the fault for a reference that points to the wrong kind of thing. */
    public static Fault wrongKind(Location at, Shape.Target target) {
        return new Fault(
                        target.otherwise(),
                        at.path().substring(at.path().lastIndexOf('/') + 1) + " points to " + target.id()
                                + ", which is no " + target.primitive() + ".")
                .found("#" + target.id());
    }

    /**
     * Reports that shapes are nested too deeply. Reports it only once, because one long chain may pass the limit many
     * times.
     */
    private Shape.State tooDeep(Shape shape) {
        if (!tooDeep) {
            reporter.add(
                    shape.at,
                    new Fault(
                            Check.REFERENCE_LOOP,
                            "Geometries refer to others more than " + MOST_DEPTH / 2
                                    + " deep, which is the limit. They may form a loop."));
        }
        tooDeep = true;
        return Shape.State.BROKEN;
    }

    private static void summariseParts(Shape shape) {
        for (Shape part : shape.parts) {
            shape.size = Math.min(shape.size + part.size, Integer.MAX_VALUE);
            shape.depth = Math.max(shape.depth, part.depth + 1);
            shape.hasUnknownPath |= part.hasUnknownPath;
            shape.system = part.system;
            shape.fingerprint = shape.parts.size() == 1
                    ? part.fingerprint
                    : FingerprintSet.mixLow(shape.fingerprint, part.fingerprint);
        }
        // Give a ring a different fingerprint from the curve that it is made of. Do the same for a reversed curve.
        if (shape.reversed || shape.kind == Shape.Kind.RING) {
            shape.fingerprint = FingerprintSet.mixHigh(shape.fingerprint, shape.kind.ordinal());
        }
        if (!shape.parts.isEmpty()) {
            Shape.End first = shape.parts.get(0).start;
            Shape.End last = shape.parts.get(shape.parts.size() - 1).end;
            shape.start = shape.reversed ? last : first;
            shape.end = shape.reversed ? first : last;
        }
    }

    @Override
    public void close() throws IOException {
        store.close();
    }
}

package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.shapes.Shape;
import io.github.s112.catalogue.types.CompoundType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks an object's envelope and geometries against its type, and then the object as a whole. */
final class ObjectGeometry {
    private final Reporter reporter;
    private final ProductRules product;
    private final Edition edition;
    private final GeometryChecks geometry;
    private final Duplicates duplicates;
    private final List<GeometryChecks.Geometry> found = new ArrayList<>();
    private @Nullable Node empty;

    ObjectGeometry(DatasetContext dataset, GeometryChecks geometry) {
        reporter = dataset.reporter();
        product = dataset.product();
        edition = dataset.edition();
        this.geometry = geometry;
        duplicates = new Duplicates(reporter, geometry.shapes());
    }

    /** Checks a child of an object, and returns false if it is neither an envelope nor a geometry. */
    boolean check(Node child, CompoundType type) {
        boolean wrapsOnePoint = product.has(ProductRules.Encoding.ONE_WRAPPED_POINT);
        if (child.name.equals("geometry")) {
            geometry.structure().refuseText(child);
            empty = child.first == null && child.text.isEmpty() && !child.isNil() ? child : empty;
            for (Node property = child.first; property != null; property = property.next) {
                primitive(property, type);
            }
        } else if (GeometryChecks.isProperty(child) || (wrapsOnePoint && child.name.equals("Point"))) {
            if (wrapsOnePoint && !(child.isS100() && child.name.equals("Point"))) {
                reporter.add(
                        child,
                        new Fault(Check.STRUCTURE, child.name + " must stand within a geometry element.")
                                .found(child.name));
            }
            primitive(child, type);
        } else if (child.isGml() && child.name.equals("boundedBy")) {
            if (edition == Edition.FIFTH && !standsFirst(child)) {
                reporter.add(
                        child,
                        new Fault(Check.STRUCTURE, "boundedBy is out of order.")
                                .found(child.name)
                                .allowed("one, before the attributes"));
            } else {
                geometry.envelope(child, false);
            }
        } else {
            return false;
        }
        return true;
    }

    /**
     * Returns whether boundedBy is the first child. GML's standard properties may come before it, because they have a
     * finding of their own.
     */
    private static boolean standsFirst(Node boundedBy) {
        Node first = Objects.requireNonNull(boundedBy.parent).first;
        while (first != null && first.isGml() && !first.name.equals("boundedBy")) {
            first = first.next;
        }
        return boundedBy.equals(first);
    }

    private void primitive(Node property, CompoundType type) {
        GeometryChecks.Geometry one = geometry.property(property);
        if (one == null) {
            empty = property.attribute("", "nilReason") == null || product.has(ProductRules.Encoding.NOTHING_NIL)
                    ? property
                    : empty;
            return;
        }
        String primitive = one.primitive();
        if (!primitive.isEmpty() && !type.permits(primitive)) {
            reporter.add(
                    property,
                    new Fault(Check.PRIMITIVE, type.code() + " may not have a " + primitive + ".")
                            .found(primitive)
                            .allowed(
                                    type.primitives().isEmpty() ? "noGeometry" : String.join(", ", type.primitives())));
        } else if (product.has(ProductRules.Encoding.ONE_WRAPPED_POINT)
                && !found.isEmpty()
                && reporter.isSound(property)) {
            reporter.add(
                    property,
                    new Fault(Check.PRIMITIVE, type.code() + " has a second point.")
                            .allowed("one point")
                            .remedy("Take this one out."));
        } else if (primitive.equals("surface")
                && found.stream()
                                .filter(other -> other.primitive().equals("surface"))
                                .limit(2)
                                .count()
                        == 1) {
            reporter.add(
                    property, new Fault(Check.SEVERAL_SURFACES, type.code() + " has a second surface.").allowed("one"));
        }
        found.add(one);
    }

    /** {@code excused} is true if a misspelt element seems to stand for the geometry. */
    void endObject(Node object, CompoundType type, boolean excused) {
        if (found.isEmpty() && !type.primitives().isEmpty() && !type.permits("noGeometry") && !excused) {
            reporter.add(
                    object,
                    new Fault(Check.PRIMITIVE, object.name + " has no geometry.")
                            .allowed(String.join(", ", type.primitives())));
        } else if (empty != null && edition == Edition.FIFTH) {
            reporter.add(empty, new Fault(Check.STRUCTURE, empty.name + " is empty.").remedy("Take it out."));
        }
        product.object(object, found.size() == 1 ? found.get(0) : null, geometry.shapes());
        duplicates.check(
                object,
                found.isEmpty()
                        ? null
                        : found.size() == 1
                                ? found.get(0).shape()
                                : Shape.of(
                                        Shape.Kind.FEATURE,
                                        reporter.location(object),
                                        found.stream()
                                                .map(GeometryChecks.Geometry::shape)
                                                .toList()));
        found.clear();
        empty = null;
    }
}

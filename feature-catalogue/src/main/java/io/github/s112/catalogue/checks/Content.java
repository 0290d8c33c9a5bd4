package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The kinds of content that some checks need. A check cannot apply to an object, or a dataset, that lacks its kind. */
enum Content {
    POSITION(Check.COORDINATE, Check.DIMENSION, Check.OUTSIDE_ENVELOPE, Check.DUPLICATE_OBJECT),
    CURVE(
            Check.GAP,
            Check.CURVE_CROSSES,
            Check.REPEATED_VERTEX,
            Check.THIN_LOOP,
            Check.EDGE_TWICE,
            Check.PROFILE_INTERPOLATION),
    ARC(Check.ARC_START, Check.ARC_SWEEP, Check.ARC_RADIUS),
    SURFACE(Check.OPEN_RING, Check.RING_CROSSES, Check.SHELL_DIRECTION, Check.SEVERAL_SURFACES),
    HOLE(Check.HOLE_DIRECTION, Check.HOLE_MEETS_SHELL, Check.HOLE_IN_HOLE, Check.HOLE_OUTSIDE, Check.HOLE_AROUND),
    MASK(Check.MASK_TARGET, Check.MASK_ROLE, Check.MASK_ATTRIBUTE, Check.MASK_FORM),
    LINK(
            Check.MISSING_TARGET,
            Check.LINK_FORM,
            Check.ARCROLE_FORM,
            Check.LINK_ATTRIBUTE,
            Check.NO_TITLE,
            Check.LINK_TITLE,
            Check.NO_ROLE);

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    final List<Check> checks;

    Content(Check... checks) {
        this.checks = List.of(checks);
    }

    /** Returns the checks that are lost if content of this kind is not read at all. */
    Stream<Check> checksIfUnread() {
        Stream<Check> ofItsForm =
                switch (this) {
                    case POSITION ->
                        Stream.of(
                                Check.CRS_ON_POSITION,
                                Check.POSITION_BY_REFERENCE,
                                Check.MULTIPOINT_MEMBER,
                                Check.NO_CRS,
                                Check.MIXED_CRS,
                                Check.CRS_FORM,
                                Check.VERTICAL_CRS,
                                Check.INLINE_AND_REFERENCE,
                                Check.GEOMETRY_ROLE);
                    case CURVE ->
                        Stream.of(
                                Check.NO_SEGMENT, Check.CURVE_INTERPOLATION, Check.CURVE_PART, Check.FOREIGN_PRIMITIVE);
                    case SURFACE ->
                        Stream.of(
                                Check.NO_SHELL,
                                Check.NO_POLYGON,
                                Check.RING_PART,
                                Check.SURFACE_INTERPOLATION,
                                Check.MIXED_INTERPOLATION,
                                Check.POLYGON_INTERPOLATION);
                    case LINK ->
                        Stream.of(
                                Check.FEATURE_SELF_LINK,
                                Check.INFORMATION_SELF_LINK,
                                Check.REPEATED_LINK,
                                Check.LINK_LOOP,
                                Check.TWO_WHOLES);
                    default -> Stream.empty();
                };
        return Stream.concat(checks.stream(), ofItsForm);
    }

    /** Returns the content that a check needs, or null if it applies to any dataset. */
    static @Nullable Content neededBy(Check check) {
        return Stream.of(values())
                .filter(content -> content != POSITION && content.checks.contains(check))
                .findFirst()
                .orElse(null);
    }

    /** Returns the kinds of content in an element and its descendants. */
    static Set<Content> in(Node node) {
        Set<Content> found = EnumSet.noneOf(Content.class);
        add(node, found);
        return found;
    }

    private static void add(Node node, Set<Content> found) {
        switch (node.name) {
            case "pos", "posList", "pointProperty", "multiPointProperty" -> found.add(POSITION);
            case "curveProperty", "Curve", "CompositeCurve", "OrientableCurve", "LineString" ->
                found.addAll(List.of(POSITION, CURVE));
            case "surfaceProperty", "polygonProperty", "Surface", "Polygon" ->
                found.addAll(List.of(POSITION, CURVE, SURFACE));
            case "S100_ArcByCenterPoint", "S100_CircleByCenterPoint" -> found.add(ARC);
            case "interior" -> found.add(HOLE);
            case "maskReference" -> found.add(MASK);
            default -> {}
        }
        if (node.attributes.length > 0 && node.href() != null) {
            found.add(LINK);
        }
        for (Node child = node.first; child != null; child = child.next) {
            add(child, found);
        }
    }
}

package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.findings.Location;
import io.github.s112.catalogue.shapes.Shape;
import io.github.s112.catalogue.shapes.Shapes;
import io.github.s112.catalogue.types.CompoundType;
import io.github.s112.io.bytes.FingerprintSet;
import io.github.s112.model.text.ValueText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The ids of a dataset, and the links to them, whose targets may come later. */
final class Identifiers {
    private final Reporter reporter;
    private final String namespace;
    private final FingerprintSet seen = new FingerprintSet();
    private final Map<String, CompoundType> objects = new HashMap<>();
    private final Set<String> unknownObjects = new HashSet<>();
    private final List<Waiting> waiting = new ArrayList<>();
    private final boolean keepTypes;

    private record Waiting(Location from, String target, Set<String> types, Shape.@Nullable Target geometry) {}

    /** {@code namespace} is that of the id attribute. Types are kept only where the catalogue has associations. */
    Identifiers(Reporter reporter, String namespace, boolean keepTypes) {
        this.reporter = reporter;
        this.namespace = namespace;
        this.keepTypes = keepTypes;
    }

    String of(Node node) {
        return Objects.requireNonNullElse(node.attribute(namespace, "id"), "");
    }

    void declare(Node node, boolean required) {
        String id = of(node);
        String attribute = namespace.isEmpty() ? "id" : "gml:id";
        if (id.isEmpty()) {
            if (required) {
                reporter.add(
                        node,
                        new Fault(Check.STRUCTURE, node.name + " has no " + attribute + ".")
                                .aboutXmlAttribute("id")
                                .remedy("Give it an id of its own."));
            }
        } else if (!isName(id)) {
            find(id, true);
            reporter.add(
                    node,
                    new Fault(Check.STRUCTURE, "The " + attribute + " " + ValueText.quoted(id) + " is not an XML name.")
                            .aboutXmlAttribute("id")
                            .found(id)
                            .allowed("a letter or underscore, then letters, digits, dots, hyphens or underscores")
                            .remedy("Rename it, for instance with a letter in front."));
        } else if (find(id, true)) {
            reporter.add(
                    node,
                    new Fault(
                                    Check.STRUCTURE,
                                    "The " + attribute + " " + ValueText.quoted(id) + " is used earlier too.")
                            .aboutXmlAttribute("id")
                            .found(id)
                            .remedy("Give it an id of its own."));
        }
    }

    static boolean isName(String id) {
        for (int i = 0; i < id.length(); i++) {
            char c = id.charAt(i);
            if (!Character.isLetter(c)
                    && c != '_'
                    && (i == 0
                            || !(Character.isDigit(c)
                                    || c == '.'
                                    || c == '-'
                                    || c == 0xB7
                                    || Character.getType(c) == Character.NON_SPACING_MARK
                                    || Character.getType(c) == Character.COMBINING_SPACING_MARK))) {
                return false;
            }
        }
        return true;
    }

    private boolean find(String id, boolean add) {
        long high = 0;
        long low = 0;
        for (int i = 0; i < id.length(); i++) {
            high = FingerprintSet.mixHigh(high, id.charAt(i));
            low = FingerprintSet.mixLow(low, id.charAt(i));
        }
        return add ? !seen.add(high, low) : seen.contains(high, low);
    }

    void typed(String id, @Nullable CompoundType type) {
        if (keepTypes && type == null) {
            unknownObjects.add(id);
        } else if (keepTypes) {
            objects.putIfAbsent(id, type);
        }
    }

    boolean exists(String id) {
        return find(id, false);
    }

    /** Notes the id of something that could not be checked. Any link to it is taken as sound. */
    void unchecked(String id) {
        find(id, true);
        unknownObjects.add(id);
    }

    boolean isUnchecked(String id) {
        return unknownObjects.contains(id);
    }

    /** Records a link. Its target must have one of the {@code types}, or any type if that set is empty. */
    void refer(Node from, String href, Set<String> types) {
        String target = LinkForm.target(href);
        CompoundType known = objects.get(target);
        if (target != null && (known == null || !known.isOneOf(types))) {
            waiting.add(new Waiting(reporter.location(from), target, types, null));
        }
    }

    /** Notes a reference to a geometry that the dataset does not have. */
    void referToGeometry(Location from, Shape.Target target) {
        waiting.add(new Waiting(from, target.id(), Set.of(), target));
    }

    /** Checks the targets of the waiting links. In an update, a missing target may be in the base dataset. */
    void resolve(boolean update) {
        for (Waiting each : waiting) {
            Fault fault = exists(each.target())
                    ? mismatch(each)
                    : update
                            ? null
                            : new Fault(
                                            Check.MISSING_TARGET,
                                            each.from().path() + " points to " + ValueText.quoted(each.target())
                                                    + ", which is no id in this dataset.")
                                    .found(each.target());
            if (fault != null) {
                reporter.add(each.from(), fault);
            }
        }
    }

    private @Nullable Fault mismatch(Waiting link) {
        CompoundType type = objects.get(link.target());
        if (isUnchecked(link.target())) {
            return null;
        }
        if (link.geometry() != null) {
            return Shapes.wrongKind(link.from(), link.geometry());
        }
        return link.types().isEmpty() || (type != null && type.isOneOf(link.types()))
                ? null
                : new Fault(
                                Check.ASSOCIATION,
                                link.from().path() + " points to " + link.target() + ", which is "
                                        + (type == null
                                                ? "no feature or information object."
                                                : "of type " + type.code() + "."))
                        .found(link.target())
                        .allowed(String.join(", ", new TreeSet<>(link.types())));
    }
}

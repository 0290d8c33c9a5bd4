package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.findings.Location;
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

    private record Waiting(Location from, String target, CompoundType.@Nullable Link link) {}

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
                                .remedy("Give it an id of its own."));
            }
        } else if (!isName(id)) {
            find(id, true);
            reporter.add(
                    node,
                    new Fault(Check.STRUCTURE, "The " + attribute + " " + ValueText.quoted(id) + " is not an XML name.")
                            .found(id)
                            .allowed("a letter or underscore, then letters, digits, dots, hyphens or underscores")
                            .remedy("Rename it, for instance with a letter in front."));
        } else if (find(id, true)) {
            reporter.add(
                    node,
                    new Fault(
                                    Check.STRUCTURE,
                                    "The " + attribute + " " + ValueText.quoted(id) + " is used earlier too.")
                            .found(id)
                            .remedy("Give it an id of its own."));
        }
    }

    private static boolean isName(String id) {
        for (int i = 0; i < id.length(); i++) {
            char c = id.charAt(i);
            if (!Character.isLetter(c)
                    && c != '_'
                    && (i == 0 || !(Character.isDigit(c) || c == '.' || c == '-' || c > 0xB6))) {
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

    /** Returns whether an id that is not known as a geometry's is surely an object's. */
    boolean isObject(String id, boolean allGeometriesKnown) {
        return objects.containsKey(id) || (allGeometriesKnown && find(id, false));
    }

    /** Returns the id that a link points to, or null if it points outside the dataset. */
    static @Nullable String target(String href) {
        String text = href.strip();
        return text.startsWith("#") ? text.substring(1) : text.matches("[^#:/]*") ? text : null;
    }

    /** Notes a link. With a role, its target must be of one of the role's types. */
    void refer(Node from, String href, CompoundType.@Nullable Link link) {
        String target = target(href);
        if (target != null && (link != null || !find(target, false))) {
            waiting.add(new Waiting(reporter.location(from), target, link));
        }
    }

    /** In an update, a target that is not here may be in the base dataset. */
    void resolve(boolean update) {
        for (Waiting each : waiting) {
            CompoundType type = objects.get(each.target());
            CompoundType.Link link = each.link();
            Fault fault = null;
            if (!find(each.target(), false)) {
                fault = update
                        ? null
                        : new Fault(
                                Check.MISSING_TARGET,
                                each.from().path() + " points to " + ValueText.quoted(each.target())
                                        + ", which is no id in this dataset.");
            } else if (link != null
                    && !unknownObjects.contains(each.target())
                    && (type == null || !type.isOneOf(link.targets()))) {
                fault = new Fault(
                                Check.ASSOCIATION,
                                each.from().path() + " points to " + each.target() + ", which is "
                                        + (type == null
                                                ? "no feature or information object."
                                                : "of type " + type.code() + "."))
                        .allowed(String.join(", ", new TreeSet<>(link.targets())));
            }
            if (fault != null) {
                reporter.add(each.from(), fault.found(each.target()));
            }
        }
    }
}

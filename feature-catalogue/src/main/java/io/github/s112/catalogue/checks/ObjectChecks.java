package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.types.Catalogue;
import io.github.s112.catalogue.types.CompoundType;
import io.github.s112.catalogue.types.SimpleAttribute;
import io.github.s112.catalogue.types.Spelling;
import io.github.s112.model.text.ValueText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks features and information objects against their types. */
final class ObjectChecks {

    private static final String UNKNOWN_TYPE = "Not on an object of an unknown type.";

    private final Catalogue catalogue;
    private final Reporter reporter;
    private final Identifiers ids;
    private final GeometryChecks geometry;
    private final LinkChecks links;
    private final ValueChecks values;
    private final ProductRules product;
    private final Edition edition;
    private final ObjectGeometry shapes;
    private final Map<String, Optional<String>> suggestions = new HashMap<>();
    /** The names that this object seems to have misspelt or misplaced. They are not also reported as missing. */
    private final Set<String> misspeltOrMisplaced = new HashSet<>();

    private final List<Shortfall> shortfalls = new ArrayList<>();

    private record Shortfall(Node holder, CompoundType.Slot slot, int count) {}

    ObjectChecks(DatasetContext dataset, GeometryChecks geometry, ValueChecks values) {
        catalogue = dataset.catalogue();
        reporter = dataset.reporter();
        ids = dataset.ids();
        product = dataset.product();
        edition = dataset.edition();
        this.geometry = geometry;
        this.values = values;
        links = new LinkChecks(dataset, this::content);
        shapes = new ObjectGeometry(dataset, geometry);
    }

    /** Checks what had to wait for the end of the dataset. */
    void finish() {
        links.finish();
    }

    void check(Node object) {
        ids.declare(object, true);
        CompoundType type = catalogue.types().get(object.name);
        ids.typed(reporter.object(), type);
        if (type == null && edition == Edition.OLDER && catalogue.associations().containsKey(object.name)) {
            reporter.skip(Check.BINDING, "Not in associations that stand as objects, as they may before Edition 5.");
            return;
        }
        if (type == null || type.isAbstract()) {
            reporter.add(
                    object,
                    type != null
                            ? new Fault(
                                            Check.UNKNOWN_NAME,
                                            object.name + " is abstract, so no object may be of that type.")
                                    .found(object.name)
                                    .remedy("Use one of its subtypes.")
                            : new Fault(
                                            Check.UNKNOWN_NAME,
                                            object.name + " is no type of the " + catalogue.title() + ".")
                                    .found(object.name)
                                    .suggest(nearest(
                                            "", object.name, catalogue.types().keySet())));
            Stream.of(
                            Check.BINDING,
                            Check.VALUE,
                            Check.CODE_AND_LABEL,
                            Check.FORMAT,
                            Check.PRIMITIVE,
                            Check.ASSOCIATION,
                            Check.DUPLICATE_OBJECT)
                    .forEach(check -> reporter.skip(check, UNKNOWN_TYPE));
            Content.in(object).stream()
                    .flatMap(Content::checksIfUnread)
                    .forEach(check -> reporter.skip(check, UNKNOWN_TYPE));
            return;
        }
        misspeltOrMisplaced.clear();
        content(object, type);
        for (Shortfall each : shortfalls) {
            if (!misspeltOrMisplaced.contains(each.slot().name())) {
                reporter.add(
                        each.holder(),
                        new Fault(
                                        Check.BINDING,
                                        each.holder().name
                                                + (each.count() == 0 ? " lacks " : " has only " + each.count() + " of ")
                                                + each.slot().name() + ".")
                                .found(Integer.toString(each.count()))
                                .allowed("at least " + each.slot().lower())
                                .remedy("Add " + each.slot().name() + "."));
            }
        }
        shortfalls.clear();
        links.endObject(object, type, misspeltOrMisplaced);
        shapes.endObject(object, type, misspeltOrMisplaced.contains("geometry"));
    }

    private void content(Node holder, CompoundType type) {
        if (!holder.text.isEmpty()) {
            reporter.add(
                    holder,
                    new Fault(
                                    Check.STRUCTURE,
                                    holder.name + " holds the text " + ValueText.quoted(holder.text)
                                            + ", but may hold only elements.")
                            .found(holder.text)
                            .remedy("Take the text out, or put it into the element that it belongs to."));
            if (holder.first == null) {
                return;
            }
        }
        int[] counts = new int[type.slots().size()];
        int lastRank = 0;
        boolean inOrder = true;
        for (Node child = holder.first; child != null; child = child.next) {
            CompoundType.Slot slot = child.isGml() ? null : type.slots().get(child.name);
            int rank = slot != null ? slot.index() : other(child, holder, type);
            if (slot != null && ++counts[rank] > slot.upper()) {
                reporter.add(
                        child,
                        new Fault(Check.BINDING, child.name + " occurs too often.")
                                .found(Integer.toString(counts[rank]))
                                .allowed("at most " + slot.upper())
                                .remedy("Take this one out."));
                skipValue("Not on an attribute that occurs too often.");
                continue;
            }
            if (slot != null) {
                attribute(child, holder, slot);
            }
            inOrder &= rank < 0 || rank >= lastRank;
            lastRank = Math.max(lastRank, rank);
        }
        if (!inOrder && edition == Edition.FIFTH) {
            order(holder, type);
        }
        for (CompoundType.Slot slot : type.slots().values()) {
            if (counts[slot.index()] < slot.lower()) {
                shortfalls.add(new Shortfall(holder, slot, counts[slot.index()]));
            }
        }
    }

    private void order(Node holder, CompoundType type) {
        Map<Node, Integer> ranks = new HashMap<>();
        int[] counts = new int[type.slots().size()];
        for (Node child : holder.children()) {
            CompoundType.Slot slot = child.isGml() ? null : type.slots().get(child.name);
            ranks.put(
                    child,
                    slot == null
                            ? (child.name.equals("geometry") ? counts.length : -1)
                            : ++counts[slot.index()] > slot.upper() ? -1 : slot.index());
        }
        ElementOrder.check(holder.children(), child -> ranks.getOrDefault(child, -1), Check.STRUCTURE, reporter);
    }

    private void attribute(Node node, Node holder, CompoundType.Slot slot) {
        SimpleAttribute simple = slot.simple();
        CompoundType complex = slot.complex();
        if (!node.namespace.equals(holder.namespace)
                && (product.has(ProductRules.Encoding.QUALIFIED_ATTRIBUTES)
                        || !(node.namespace.isEmpty() || holder.namespace.isEmpty()))) {
            reporter.add(
                    node,
                    new Fault(Check.STRUCTURE, node.name + " is not in the namespace of its object.")
                            .found(node.namespace)
                            .allowed(holder.namespace));
        } else if (node.attributes.length > 0
                && (node.isNil()
                        || (node.attribute("", "nilReason") != null
                                && node.text.isEmpty()
                                && node.first == null
                                && (edition == Edition.OLDER || product.has(ProductRules.Encoding.NOTHING_NIL))))) {
            if (!node.text.isEmpty() || node.first != null) {
                reporter.add(
                        node,
                        new Fault(Check.STRUCTURE, node.name + " is nil, but is not empty.")
                                .aboutNil()
                                .found(node.text));
            } else {
                product.nil(node);
            }
        } else if (simple != null) {
            Fault general = values.check(node, simple, slot.permitted());
            node.isNumber = general == null
                    && (simple.valueType().equals("real") || simple.valueType().equals("integer"));
            Fault fault = product.value(node, general);

            if (fault != null) {
                reporter.add(node, fault);
            }
        } else if (complex != null) {
            content(node, complex);
        }
    }

    /** Checks a child that is no bound attribute, and returns its rank in the order, or -1 if it has none. */
    private int other(Node child, Node holder, CompoundType type) {
        boolean inObject = holder.parent == null;
        if (inObject && shapes.check(child, type)) {
            return child.name.equals("geometry") ? type.slots().size() : -1;
        }
        if (geometry.structure().refuseStandardProperty(child) || (inObject && links.check(child, type))) {
            return -1;
        }
        if (!child.isS100() || !child.name.equals("featureObjectIdentifier")) {
            unbound(child, type);
        } else if (edition == Edition.FIFTH) {
            reporter.add(
                    child,
                    new Fault(Check.STRUCTURE, "featureObjectIdentifier is no part of a feature since Edition 5.")
                            .found(child.name)
                            .remedy("Take it out."));
        }
        return -1;
    }

    private void skipValue(String reason) {
        Stream.of(Check.VALUE, Check.FORMAT).forEach(check -> reporter.skip(check, reason));
    }

    private void unbound(Node child, CompoundType type) {
        skipValue("Not on an attribute that the catalogue does not bind there.");
        if (catalogue.hasAttribute(child.name) && type.isIncomplete()) {
            return;
        }
        if (catalogue.hasAttribute(child.name)) {
            misspeltOrMisplaced.add(child.name);
            CompoundType.Slot home = type.slots().values().stream()
                    .filter(slot ->
                            slot.complex() != null && slot.complex().slots().containsKey(child.name))
                    .findFirst()
                    .orElse(null);
            // If the element around the parts of a complex attribute is missing, report only the first part.
            if (home == null || misspeltOrMisplaced.add(home.name())) {
                reporter.add(
                        child,
                        new Fault(Check.BINDING, child.name + " is not an attribute of " + type.code() + ".")
                                .found(child.name)
                                .remedy(
                                        home == null
                                                ? "Move it to where the catalogue binds it, or take it out."
                                                : "Put it, and its fellows, into " + home.name() + "."));
            }
            return;
        }
        List<String> names = new ArrayList<>(type.slots().keySet());
        names.addAll(type.links().keySet());
        if (type.kind() == CompoundType.Kind.FEATURE) {
            names.add("geometry");
        }
        String meant = nearest(type.code(), child.name, names);
        if (meant != null) {
            misspeltOrMisplaced.add(meant);
        }
        reporter.add(
                child,
                new Fault(Check.UNKNOWN_NAME, child.name + " is not in the " + catalogue.title() + ".")
                        .found(child.name)
                        .suggest(meant));
    }

    /**
     * Returns the known name that is most like a misspelt one, or null. The result is cached, because the same
     * misspelling often occurs in every feature.
     */
    private @Nullable String nearest(String within, String name, Collection<String> names) {
        if (suggestions.size() > 10_000) {
            suggestions.clear();
        }
        return suggestions
                .computeIfAbsent(within + " " + name, unused -> Optional.ofNullable(Spelling.nearest(name, names)))
                .orElse(null);
    }
}

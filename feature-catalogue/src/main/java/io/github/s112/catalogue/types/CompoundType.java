package io.github.s112.catalogue.types;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A complex attribute, an association, an information type or a feature type, with all that it inherits. */
public final class CompoundType {
    private final String code;
    private final ItemText text;
    private final Kind kind;
    private final boolean isAbstract;
    final Map<String, Slot> slots = new LinkedHashMap<>();
    final Map<String, Link> links = new LinkedHashMap<>();
    final Set<String> primitives = new LinkedHashSet<>();
    final Set<String> lineage = new HashSet<>();
    boolean incomplete;
    boolean anyPrimitive;

    /** What a type describes. */
    public enum Kind {
        ATTRIBUTE,
        INFORMATION,
        FEATURE,
        ASSOCIATION
    }

    /** A bound attribute, with its place in the order. An empty set of permitted codes permits all. */
    public record Slot(
            String name,
            int index,
            int lower,
            int upper,
            Set<Integer> permitted,
            @Nullable SimpleAttribute simple,
            @Nullable CompoundType complex) {}

    /**
     * A role, with the types that it may link to. If several associations bind the same role, their bindings are added
     * together.
     *
     * @param directions the direction of each of these associations that joins a whole and its parts
     */
    public record Link(
            String role,
            int lower,
            long upper,
            Set<String> targets,
            Set<String> associations,
            Map<String, Direction> directions) {}

    /** Which way a link of an aggregation or a composition runs. */
    public enum Direction {
        TO_WHOLE,
        TO_PART
    }

    CompoundType(CatalogueXml.Item item, Kind kind) {
        this.kind = kind;
        code = item.code();
        text = item.text();
        isAbstract = kind != Kind.ATTRIBUTE && item.isAbstract.strip().matches("true|1");
    }

    public ItemText text() {
        return text;
    }

    public String code() {
        return code;
    }

    public Kind kind() {
        return kind;
    }

    public boolean isAbstract() {
        return isAbstract;
    }

    /** Returns the attributes by code, in binding order, inherited ones first. */
    public Map<String, Slot> slots() {
        return slots;
    }

    public Map<String, Link> links() {
        return links;
    }

    public Set<String> primitives() {
        return primitives;
    }

    /** Returns whether a primitive is permitted. If the catalogue has misspelt a primitive, all are permitted. */
    public boolean permits(String primitive) {
        return anyPrimitive || primitives.contains(primitive);
    }

    /** Returns whether this type derives from one that the catalogue lacks. If so, it may have unknown bindings. */
    public boolean isIncomplete() {
        return incomplete;
    }

    /** Returns whether this type, or a type that it derives from, has one of the given codes. */
    public boolean isOneOf(Set<String> codes) {
        return !Collections.disjoint(lineage, codes);
    }
}

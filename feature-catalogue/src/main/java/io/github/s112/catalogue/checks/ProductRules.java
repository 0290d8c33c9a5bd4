package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Fault;
import org.jspecify.annotations.Nullable;

/** What one S-100 product asks beyond its catalogue. An instance serves one dataset; by default it asks nothing. */
interface ProductRules {
    /** The ways in which a product's own schema may be stricter than Part 10b, or add to it. */
    enum Encoding {
        /** It has a plain XML encoding beside the GML. */
        PLAIN_XML,
        /** Its one reference system is WGS 84. */
        WGS_84_ONLY,
        /** Objects stand in one members element. */
        MEMBERS_ELEMENT,
        /** Attributes are always in the namespace of their object. */
        QUALIFIED_ATTRIBUTES,
        /** An object has one point, within a geometry element. */
        ONE_WRAPPED_POINT
    }

    default boolean has(Encoding rule) {
        return false;
    }

    /** Checks an attribute that is nil. */
    default void nil(Node attribute) {}

    /** Returns the finding for a simple value, given the catalogue's own or null. */
    default @Nullable Fault value(Node attribute, @Nullable Fault general) {
        return general;
    }

    /** Checks an object whose attributes and geometry have been checked. {@code places} is null if it has no geometry. */
    default void object(Node object, @Nullable CoordinateChecks places) {}
}

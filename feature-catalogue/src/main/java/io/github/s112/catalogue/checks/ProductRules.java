package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.shapes.Shapes;
import org.jspecify.annotations.Nullable;

/**
 * The rules that one S-100 product adds to its catalogue. An instance checks one dataset. The default methods add no
 * rules.
 */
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
        ONE_WRAPPED_POINT,
        /** No attribute may be nil, or have a nilReason. */
        NOTHING_NIL,
        /** It has had no edition but the fifth. */
        FIFTH_EDITION_ONLY,
        /** Its rules find all that its XML schema would. */
        COVERS_ITS_SCHEMA,
        /** Its datasets name the edition of its specification, which is not the version of its catalogue. */
        OWN_EDITION
    }

    default boolean has(Encoding rule) {
        return false;
    }

    /** Checks an attribute that is nil. */
    default void nil(Node attribute) {}

    /**
     * Returns the fault to report for a simple value, or null.
     *
     * @param general the fault that the catalogue's checks found, or null
     */
    default @Nullable Fault value(Node attribute, @Nullable Fault general) {
        return general;
    }

    /** Checks the root or a container of members, without their children. */
    default void container(Node element) {}

    /** Checks a header whose fields have been checked. */
    default void header(Node header) {}

    /**
     * Checks an object whose attributes and geometry have been checked.
     *
     * @param geometry the object's geometry if it has exactly one; otherwise null
     */
    default void object(Node object, GeometryChecks.@Nullable Geometry geometry, Shapes shapes) {}

    /** Ends a dataset. */
    default void finish(Node root, long objects) {}
}

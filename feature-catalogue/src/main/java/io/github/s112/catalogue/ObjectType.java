package io.github.s112.catalogue;

import java.util.List;

/**
 * A feature type or an information type, with all that it inherits.
 *
 * @param code the name of its element in a dataset
 * @param name its name for people to read
 * @param definition what it stands for
 * @param isAbstract whether it is only there for others to derive from
 * @param attributes its attributes in the order of a dataset, inherited ones first
 * @param associations the roles by which it may link to other objects
 * @param primitives the kinds of geometry that it may have, such as {@code point}
 */
public record ObjectType(
        String code,
        String name,
        String definition,
        boolean isAbstract,
        List<AttributeBinding> attributes,
        List<AssociationBinding> associations,
        List<String> primitives) {}

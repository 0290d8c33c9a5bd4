package io.github.s112.catalogue;

import java.util.List;

/**
 * An attribute's place in a type. {@link FeatureCatalogue#attribute(String)} tells what the attribute is.
 *
 * @param code the attribute's code
 * @param multiplicity how often it occurs
 * @param permittedValues the codes of the listed values that are permitted here, rising; empty if all are
 */
public record AttributeBinding(String code, Multiplicity multiplicity, List<Integer> permittedValues) {}

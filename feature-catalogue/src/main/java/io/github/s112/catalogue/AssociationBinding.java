package io.github.s112.catalogue;

import java.util.List;

/**
 * A role by which an object may link to others.
 *
 * @param role the role's code
 * @param multiplicity how many links there are, over all the associations that have the role
 * @param associations the codes of those associations
 * @param targets the codes of the types that may be linked to
 */
public record AssociationBinding(
        String role, Multiplicity multiplicity, List<String> associations, List<String> targets) {}

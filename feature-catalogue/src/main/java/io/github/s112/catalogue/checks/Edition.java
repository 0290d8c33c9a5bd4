package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.io.xml.Namespaces;
import java.util.List;
import java.util.Set;

/** The edition of S-100 whose encoding a dataset has. */
enum Edition {
    /** Editions 3 and 4, which share their namespace. */
    OLDER,
    FIFTH;

    /** The rules of encoding that came with Edition 5. */
    static final Set<Check> EDITION_5_RULES = Set.of(
            Check.STANDARD_PROPERTY,
            Check.PROFILE_INTERPOLATION,
            Check.INLINE_AND_REFERENCE,
            Check.MASK_TARGET,
            Check.MASK_ROLE,
            Check.MASK_ATTRIBUTE,
            Check.MASK_FORM,
            Check.FOREIGN_PRIMITIVE,
            Check.LINK_FORM,
            Check.ARCROLE_FORM,
            Check.LINK_ATTRIBUTE,
            Check.NO_TITLE,
            Check.LINK_TITLE,
            Check.NO_ROLE,
            Check.GEOMETRY_ROLE,
            Check.HEADER,
            Check.NO_CRS,
            Check.CRS_FORM,
            Check.ROOT);

    /** Returns the edition of a dataset, given the namespaces that its root declares. */
    static Edition of(List<String> declared) {
        return !declared.contains(Namespaces.S100) && declared.stream().anyMatch(Edition::isOlder) ? OLDER : FIFTH;
    }

    static boolean isOlder(String namespace) {
        return namespace.contains("s100gml/") && namespace.matches(".*/s100gml/[1-4]\\.\\d.*");
    }
}

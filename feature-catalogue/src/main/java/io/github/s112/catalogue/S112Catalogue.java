package io.github.s112.catalogue;

import io.github.s112.catalogue.types.S112CatalogueXml;
import io.github.s112.model.Profile;

/** S-112's feature catalogue. The draft has none in XML, so this is the toolkit's own, not an IHO publication. */
public final class S112Catalogue {
    private S112Catalogue() {}

    /** Returns a profile's catalogue as S-100 Edition 5.2 XML. */
    public static String xml(Profile profile) {
        return S112CatalogueXml.of(profile);
    }
}

package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.types.Catalogue;

/**
 * What all the checks of one dataset share.
 *
 * @param namespace that of the root
 * @param plain whether the dataset is plain XML, not GML
 */
record DatasetContext(
        Catalogue catalogue,
        ProductRules product,
        Edition edition,
        String namespace,
        boolean plain,
        Reporter reporter,
        Identifiers ids) {}

package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.types.Catalogue;
import io.github.s112.io.xml.Namespaces;
import java.util.List;
import java.util.function.Function;

/** The products that have rules of their own. */
final class Products {
    /** A product and its rules. We recognise the product by a feature type that only its catalogue has. */
    private record Product(String featureType, Function<Reporter, ProductRules> rules) {}

    private static final List<Product> ALL = List.of(new Product(Namespaces.FEATURE, S112Rules::new));

    private Products() {}

    static ProductRules rulesFor(Catalogue catalogue, Reporter reporter) {
        for (Product product : ALL) {
            if (catalogue.types().containsKey(product.featureType())) {
                return product.rules().apply(reporter);
            }
        }
        return new ProductRules() {};
    }
}

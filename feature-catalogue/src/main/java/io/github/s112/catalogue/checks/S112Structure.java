package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.io.xml.Namespaces;
import io.github.s112.model.Attribute;
import io.github.s112.model.ValueDomain;
import java.util.Set;

/** What S-112's own schemas forbid beyond Part 10b. Other products' schemas may allow these things. */
final class S112Structure {
    private static final Set<String> CODE = Set.of("code");

    private S112Structure() {}

    /** Checks the XML attributes of the root or of members. */
    static void container(Node element, Reporter reporter) {
        ProfileGrammar.attributes(
                element,
                element.ordinal == 0 && !element.name.equals(Namespaces.PLAIN_ROOT) ? Set.of("gml:id") : Set.of(),
                reporter);
    }

    static void header(Node header, Reporter reporter) {
        ProfileGrammar.attributes(header, Set.of(), reporter);
        header.children().forEach(field -> ProfileGrammar.attributes(field, Set.of(), reporter));
    }

    static void feature(Node feature, Reporter reporter) {
        boolean hasGmlId = feature.attribute(Namespaces.GML, "id") != null;
        if (feature.attributes.length > 3) {
            ProfileGrammar.attributes(feature, Set.of(hasGmlId ? "gml:id" : "id"), reporter);
        }
        children(feature, reporter);
    }

    /**
     * Checks the children of an element. Skips those that already have a finding, and those that GML's grammar covers.
     */
    private static void children(Node holder, Reporter reporter) {
        for (Node node = holder.first; node != null; node = node.next) {
            if (!reporter.isSound(node)
                    || (node.isGml() && !node.name.equals("geometry"))
                    || GeometryChecks.isProperty(node)) {
                continue;
            }
            if (node.attributes.length > 0 || node.padded != null) {
                value(node, reporter);
            }
            if (!node.name.equals("geometry")) {
                children(node, reporter);
            } else if (!node.namespace.equals(holder.namespace)) {
                reporter.add(
                        node,
                        new Fault(Check.STRUCTURE, "geometry is not in the namespace of its object.")
                                .found(node.namespace)
                                .allowed(holder.namespace));
            }
        }
    }

    /** Spaces around a number or a time do not count, but those around and within text do. */
    private static void value(Node node, Reporter reporter) {
        boolean listed = Attribute.ofCode(node.name)
                .filter(attribute -> attribute.domain().kind() == ValueDomain.Kind.LISTED)
                .isPresent();
        ProfileGrammar.attributes(node, listed ? CODE : Set.of(), reporter);
        if (listed
                && (node.padded != null
                        || node.text.contains("  ")
                        || node.text.chars().anyMatch(c -> c < ' '))) {
            reporter.add(
                    node,
                    ValueChecks.fault(Check.FORMAT, node, "has spaces around it, or too many within")
                            .remedy("Take the spaces out."));
        }
    }
}

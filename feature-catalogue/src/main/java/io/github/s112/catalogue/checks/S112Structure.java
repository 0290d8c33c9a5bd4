package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.model.Attribute;
import io.github.s112.model.ValueDomain;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What S-112's own schemas forbid beyond Part 10b. Other products' schemas may allow these things. */
final class S112Structure {
    private static final Set<String> OF_GEOMETRY = Set.of("id", "srsName", "srsDimension", "axisLabels", "uomLabels");
    private static final Set<String> OF_PROPERTY = Set.of(
            "href", "type", "role", "arcrole", "title", "show", "actuate", "nilReason", "scaleMinimum", "scaleMaximum");

    private S112Structure() {}

    /** Checks a feature and all within it, but for the elements that have a finding already. */
    static void check(Node node, Reporter reporter) {
        if (!reporter.isSound(node) && node.parent != null) {
            return;
        }
        Fault fault = node.padded ? padding(node) : null;
        for (int i = 0; fault == null && i < node.attributes.length; i += 3) {
            if (!allows(node, node.attributes[i + 1])) {
                fault = new Fault(
                                Check.STRUCTURE,
                                node.name + " may not have the XML attribute " + node.attributes[i + 1] + ".")
                        .found(node.attributes[i + 1])
                        .remedy("Take it out.");
            }
        }
        if (fault != null) {
            reporter.add(node, fault);
        }
        for (Node child = node.first; child != null; child = child.next) {
            check(child, reporter);
        }
    }

    private static boolean allows(Node node, String attribute) {
        if (node.parent == null) {
            return attribute.equals("id") || attribute.equals("schemaLocation");
        }
        return switch (node.name) {
            case "Point", "pos", "Envelope", "lowerCorner", "upperCorner" -> OF_GEOMETRY.contains(attribute);
            case "pointProperty", "boundedBy", "informationAssociation", "maskReference" ->
                OF_PROPERTY.contains(attribute);
            default ->
                attribute.equals("code")
                        ? kind(node) == ValueDomain.Kind.LISTED
                        : attribute.startsWith("nil") && node.text.isEmpty();
        };
    }

    private static ValueDomain.@Nullable Kind kind(Node node) {
        return Attribute.ofCode(node.name)
                .map(attribute -> attribute.domain().kind())
                .orElse(null);
    }

    /** Spaces around a number or a time do not count, but those around text do. */
    private static @Nullable Fault padding(Node node) {
        ValueDomain.Kind kind = kind(node);
        return kind == ValueDomain.Kind.DIGITS || kind == ValueDomain.Kind.CHOICE || kind == ValueDomain.Kind.LISTED
                ? ValueChecks.fault(Check.FORMAT, node, "has spaces around it").remedy("Take the spaces out.")
                : null;
    }
}

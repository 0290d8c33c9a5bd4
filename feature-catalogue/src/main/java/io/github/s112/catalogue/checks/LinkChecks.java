package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.types.Catalogue;
import io.github.s112.catalogue.types.CompoundType;
import io.github.s112.io.xml.Namespaces;
import io.github.s112.model.text.Counts;
import io.github.s112.model.text.ValueText;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Checks one object's associations. Whether their targets exist is found at the end of the dataset. */
final class LinkChecks {
    private static final Set<String> GENERIC = Set.of(
            "featureAssociation", "invFeatureAssociation", "informationAssociation", "invInformationAssociation");
    private final Catalogue catalogue;
    private final Reporter reporter;
    private final Identifiers ids;
    private final Map<String, Set<String>> targetsByRole = new HashMap<>();
    private boolean unnamedRole;

    LinkChecks(Catalogue catalogue, Reporter reporter, Identifiers ids) {
        this.catalogue = catalogue;
        this.reporter = reporter;
        this.ids = ids;
    }

    /** Checks an element, and returns false if it is no association. */
    boolean check(Node node, CompoundType type) {
        boolean generic = node.isS100() && GENERIC.contains(node.name);
        String role = generic
                ? lastWord(Objects.requireNonNullElse(
                        node.attribute(Namespaces.XLINK, "arcrole"),
                        Objects.toString(node.attribute(Namespaces.XLINK, "role"), "")))
                : node.name;
        CompoundType.Link link = type.links().get(role);
        if (link == null && !generic && !catalogue.hasRole(role) && !catalogue.hasAssociation(role)) {
            return false;
        }
        String href = node.href();
        if (link == null && (!generic || (catalogue.hasRole(role) && !node.name.startsWith("inv")))) {
            reporter.add(
                    node,
                    new Fault(Check.ASSOCIATION, type.code() + " has no binding with the role " + role + ".")
                            .found(role)
                            .allowed(
                                    type.links().isEmpty()
                                            ? "no association"
                                            : String.join(", ", type.links().keySet())));
            return true;
        }
        unnamedRole |= link == null;
        Set<String> targets = targetsByRole.computeIfAbsent(role, unused -> new HashSet<>());
        if (href == null) {
            targets.add(" " + targets.size());
            if (!node.isNil() && node.attribute("", "nilReason") == null) {
                reporter.add(node, new Fault(Check.MISSING_TARGET, node.name + " has no xlink:href."));
            }
        } else {
            target(node, type, link, href, targets);
        }
        return true;
    }

    private void target(
            Node node, CompoundType type, CompoundType.@Nullable Link link, String href, Set<String> targets) {
        String association = Objects.toString(node.attribute(Namespaces.XLINK, "title"), "");
        boolean named = link != null
                && link.associations().size() > 1
                && link.associations().contains(association);
        String target = Objects.requireNonNullElse(Identifiers.target(href), href);
        if (!targets.add(named ? association + " " + target : target) && link != null) {
            reporter.add(
                    node,
                    new Fault(
                                    Check.REPEATED_LINK,
                                    node.name + " points to " + ValueText.quoted(target) + " a second time.")
                            .found(href));
        } else if (!target.isEmpty() && target.equals(reporter.object())) {
            reporter.add(
                    node,
                    new Fault(
                                    type.kind() == CompoundType.Kind.FEATURE
                                            ? Check.FEATURE_SELF_LINK
                                            : Check.INFORMATION_SELF_LINK,
                                    node.name + " points to the object that holds it.")
                            .found(href));
        } else if (link != null && targets.size() == link.upper() + 1) {
            reporter.add(
                    node,
                    new Fault(Check.ASSOCIATION, node.name + " occurs too often.")
                            .found(href)
                            .allowed("at most " + link.upper()));
        } else {
            ids.refer(node, href, link);
        }
    }

    private static String lastWord(String uri) {
        return uri.substring(Math.max(uri.lastIndexOf('/'), Math.max(uri.lastIndexOf('#'), uri.lastIndexOf(':'))) + 1);
    }

    /** Ends an object. {@code excused} has the names that a misspelt element seems to stand for. */
    void finish(Node object, CompoundType type, Set<String> excused) {
        for (CompoundType.Link link : type.links().values()) {
            int count = targetsByRole.getOrDefault(link.role(), Set.of()).size();
            if (count < link.lower() && !unnamedRole && !excused.contains(link.role())) {
                reporter.add(
                        object,
                        new Fault(
                                        Check.ASSOCIATION,
                                        type.code() + " has " + Counts.count(count, "link") + " with the role "
                                                + link.role() + ".")
                                .found(Integer.toString(count))
                                .allowed("at least " + link.lower() + ", to "
                                        + String.join(", ", new TreeSet<>(link.targets()))));
            }
        }
        targetsByRole.clear();
        unnamedRole = false;
    }
}

package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.findings.Location;
import io.github.s112.catalogue.types.Catalogue;
import io.github.s112.catalogue.types.CompoundType;
import io.github.s112.model.text.Counts;
import io.github.s112.model.text.ValueText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks the associations of each object. Checks that need a link's target wait for the end of the dataset. */
final class LinkChecks {
    private static final Set<String> GENERIC = Set.of(
            "featureAssociation", "invFeatureAssociation", "informationAssociation", "invInformationAssociation");

    private final Catalogue catalogue;
    private final Reporter reporter;
    private final Identifiers ids;
    private final Edition edition;
    private final BiConsumer<Node, CompoundType> attributes;
    private final Map<String, Set<String>> targetsByRole = new HashMap<>();
    private final List<Node> withoutRole = new ArrayList<>();
    private final WholesAndParts wholes = new WholesAndParts();

    /** The associations whose attributes have been seen. Only one of the two ends has to give the attributes. */
    private final Set<Pair> described = new HashSet<>();

    private final Map<Pair, Location> undescribed = new LinkedHashMap<>();

    private record Pair(CompoundType association, Set<String> ends) {}

    /** {@code attributes} checks the content of an element against an association's attributes. */
    LinkChecks(DatasetContext dataset, BiConsumer<Node, CompoundType> attributes) {
        catalogue = dataset.catalogue();
        reporter = dataset.reporter();
        ids = dataset.ids();
        edition = dataset.edition();
        this.attributes = attributes;
    }

    /** Checks an element, and returns false if it is no association. */
    boolean check(Node node, CompoundType type) {
        boolean generic = node.isS100() && GENERIC.contains(node.name);
        String role = generic
                ? LinkForm.lastWord(node.link("arcrole") != null ? node.link("arcrole") : node.link("role"))
                : node.name;
        CompoundType.Link link = type.links().get(role);
        if (link == null
                && !generic
                && !catalogue.hasRole(role)
                && !catalogue.associations().containsKey(role)) {
            return false;
        }
        String href = node.href();
        if (link == null) {
            unbound(node, type, role, generic);
            return true;
        }
        Set<String> targets = targetsByRole.computeIfAbsent(role, unused -> new HashSet<>());
        if (href == null) {
            targets.add(" " + targets.size());
            if (!node.isNil() && node.attribute("", "nilReason") == null) {
                reporter.add(
                        node,
                        new Fault(Check.MISSING_TARGET, node.name + " has no xlink:href.").aboutXmlAttribute("href"));
            }
            return true;
        }
        String association = association(node, link);
        boolean linked = target(node, type, link, association, targets);
        LinkForm.attributes(node, reporter);
        if (node.link("role") == null && node.link("arcrole") == null && reporter.isSound(node)) {
            reporter.add(node, new Fault(Check.NO_ROLE, node.name + " has neither xlink:role nor xlink:arcrole."));
        }
        String target = linked ? LinkForm.target(href) : null;
        content(node, link, association, target);
        CompoundType.Direction direction =
                association == null ? null : link.directions().get(association);
        if (target != null && direction != null) {
            boolean toWhole = direction == CompoundType.Direction.TO_WHOLE;
            wholes.add(
                    toWhole ? reporter.object() : target,
                    toWhole ? target : reporter.object(),
                    reporter.location(node));
            if (catalogue.isComposition(Objects.requireNonNull(association))) {
                wholes.addToComposition(
                        association,
                        toWhole ? reporter.object() : target,
                        toWhole ? target : reporter.object(),
                        reporter.location(node),
                        reporter);
            }
        }
        return true;
    }

    private void unbound(Node node, CompoundType type, String role, boolean generic) {
        String href = node.href();
        if (generic && (!catalogue.hasRole(role) || node.name.startsWith("inv"))) {
            withoutRole.add(node);
            if (href != null && edition == Edition.OLDER) {
                ids.refer(node, href, Set.of());
            }
        } else if (!type.isIncomplete()) {
            reporter.add(
                    node,
                    new Fault(Check.ASSOCIATION, type.code() + " has no binding with the role " + role + ".")
                            .found(role)
                            .allowed(roles(type)));
        }
    }

    private static String roles(CompoundType type) {
        return type.links().isEmpty()
                ? "no association"
                : String.join(", ", type.links().keySet());
    }

    /** Checks a link's title, and returns the code of its association; null if it could be one of several. */
    private @Nullable String association(Node node, CompoundType.Link link) {
        String title = Objects.requireNonNullElse(node.link("title"), "").strip();
        for (String code : link.associations()) {
            CompoundType association = catalogue.associations().get(code);
            if (!title.isEmpty()
                    && (code.equals(title)
                            || (association != null && association.text().name().equalsIgnoreCase(title)))) {
                return code;
            }
        }
        reporter.add(
                node,
                (title.isEmpty()
                                ? new Fault(Check.NO_TITLE, node.name + " has no xlink:title.")
                                        .aboutXmlAttribute("title")
                                : new Fault(
                                                Check.LINK_TITLE,
                                                "No binding has the role " + link.role() + " with the title "
                                                        + ValueText.quoted(title) + ".")
                                        .aboutXmlAttribute("title")
                                        .remedy(
                                                catalogue.types().containsKey(title)
                                                        ? title
                                                                + " is a type of object. The title must name the association, and not the link's target."
                                                        : Check.LINK_TITLE.remedy()))
                        .found(title)
                        .allowed(String.join(", ", new TreeSet<>(link.associations()))));
        return link.associations().size() == 1 ? link.associations().iterator().next() : null;
    }

    /** Runs the checks that do not need the link's target to have been read, and returns whether they pass. */
    private boolean target(
            Node node, CompoundType type, CompoundType.Link link, @Nullable String association, Set<String> targets) {
        String href = Objects.requireNonNull(node.href());
        String target = Objects.requireNonNullElse(LinkForm.target(href), href);
        if (!targets.add(association + " " + target)) {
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
        } else if (targets.size() == link.upper() + 1) {
            reporter.add(
                    node,
                    new Fault(Check.ASSOCIATION, node.name + " occurs too often.")
                            .found(href)
                            .allowed("at most " + link.upper()));
        } else if (LinkForm.href(node, href, Check.LINK_FORM, reporter)) {
            ids.refer(node, href, link.targets());
            return true;
        }
        return false;
    }

    /**
     * Checks the content of a link. A link is either empty, or holds one element that is named after its association
     * and contains the association's attributes.
     */
    private void content(Node node, CompoundType.Link link, @Nullable String code, @Nullable String target) {
        Node holder = node.first;
        CompoundType association = catalogue
                .associations()
                .get(holder != null && link.associations().contains(holder.name) ? holder.name : code);
        if (holder == null && !node.text.isEmpty()) {
            reporter.add(
                    node,
                    new Fault(Check.STRUCTURE, node.name + " holds the stray text " + ValueText.quoted(node.text) + ".")
                            .found(node.text)
                            .remedy("Take it out."));
        } else if (holder != null && association != null && association.slots().containsKey(holder.name)) {
            attributes.accept(node, association);
        } else if (holder != null && association != null && association.code().equals(holder.name)) {
            ids.declare(holder, false);
            attributes.accept(holder, association);
            if (holder.next != null || !node.text.isEmpty()) {
                reporter.add(
                        holder.next != null ? holder.next : node,
                        new Fault(Check.STRUCTURE, node.name + " holds more than its " + holder.name + ".")
                                .remedy("Take the rest out."));
            }
        } else if (holder != null) {
            reporter.add(
                    holder,
                    new Fault(Check.UNKNOWN_NAME, holder.name + " is no association of the role " + link.role() + ".")
                            .found(holder.name)
                            .allowed(String.join(", ", new TreeSet<>(link.associations()))));
        }
        if (association != null
                && target != null
                && edition == Edition.FIFTH
                && !required(association).isEmpty()) {
            Pair pair = new Pair(association, Set.of(reporter.object(), target));
            if (holder != null) {
                described.add(pair);
            } else {
                undescribed.putIfAbsent(pair, reporter.location(node));
            }
        }
    }

    private static String required(CompoundType association) {
        return association.slots().values().stream()
                .filter(slot -> slot.lower() > 0)
                .map(CompoundType.Slot::name)
                .collect(Collectors.joining(", "));
    }

    /**
     * Ends an object.
     *
     * @param excused names that seem to be misspelt in the object, and so are not reported as missing
     */
    void endObject(Node object, CompoundType type, Set<String> excused) {
        // Before Edition 5 a link need not name its role, so it may be the one that seems to be missing.
        boolean mayBeAnyRole = edition == Edition.OLDER && !withoutRole.isEmpty();
        boolean anyMissing = false;
        for (CompoundType.Link link : type.links().values()) {
            int count = targetsByRole.getOrDefault(link.role(), Set.of()).size();
            if (count < link.lower() && !mayBeAnyRole && !excused.contains(link.role())) {
                anyMissing = true;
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
        for (Node link : anyMissing ? List.<Node>of() : withoutRole) {
            reporter.add(
                    link,
                    new Fault(Check.LINK_TITLE, link.name + " names no role of " + type.code() + ".")
                            .found(Objects.requireNonNullElse(link.link("arcrole"), ""))
                            .allowed(roles(type)));
        }
        targetsByRole.clear();
        withoutRole.clear();
    }

    void finish() {
        undescribed.forEach((pair, at) -> {
            if (!described.contains(pair) && pair.ends().stream().allMatch(ids::exists)) {
                String code = pair.association().code();
                reporter.add(
                        at,
                        new Fault(
                                        Check.BINDING,
                                        "The association " + code + " lacks " + required(pair.association()) + ".")
                                .remedy("Put an element " + code + " with its attributes into the link."));
            }
        });
        wholes.check(reporter);
    }
}

package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.findings.Location;
import io.github.s112.catalogue.shapes.Shapes;
import io.github.s112.catalogue.types.Catalogue;
import io.github.s112.catalogue.types.CompoundType;
import io.github.s112.model.text.Counts;
import io.github.s112.model.text.ValueText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks masks and the links from geometries to information, and that each shared geometry is used. */
final class GeometryLinks {
    private static final int MOST_REMEMBERED = 200_000;

    private final Reporter reporter;
    private final Identifiers ids;
    private final Catalogue catalogue;
    private final Shapes shapes;
    private final Map<String, Location> unused = new LinkedHashMap<>();
    private final Set<String> usedBeforeDefined = new HashSet<>();
    private final List<Map.Entry<String, Location>> masks = new ArrayList<>();

    GeometryLinks(Reporter reporter, Identifiers ids, Catalogue catalogue, Shapes shapes) {
        this.reporter = reporter;
        this.ids = ids;
        this.catalogue = catalogue;
        this.shapes = shapes;
    }

    /** Notes a geometry that stands by itself. */
    void shared(Node geometry) {
        String id = ids.of(geometry);
        if (unused.size() >= MOST_REMEMBERED || usedBeforeDefined.size() >= MOST_REMEMBERED) {
            reporter.skip(
                    Check.UNUSED_GEOMETRY,
                    "Not beyond the first " + Counts.number(MOST_REMEMBERED) + " shared geometries.");
        } else if (!id.isEmpty() && !usedBeforeDefined.remove(id)) {
            unused.put(id, reporter.location(geometry));
        }
    }

    /** Notes a reference to a geometry, and returns its id; or null if the href has a finding. */
    @Nullable
    String use(Node property, String href) {
        markUsed(href);
        return LinkForm.href(property, href, Check.LINK_FORM, reporter) ? LinkForm.target(href) : null;
    }

    /** Marks a geometry as used, even if the reference to it has the wrong form. */
    void markUsed(String href) {
        String id = href.substring(href.indexOf('#') + 1).strip();
        if (unused.remove(id) == null && usedBeforeDefined.size() < MOST_REMEMBERED && !ids.exists(id)) {
            usedBeforeDefined.add(id);
        }
    }

    void mask(Node mask) {
        String href = mask.href();
        String role = Objects.requireNonNullElse(mask.link("role"), "");
        if (href == null) {
            reporter.add(
                    mask, new Fault(Check.MASK_TARGET, "maskReference has no xlink:href.").aboutXmlAttribute("href"));
        } else if (LinkForm.href(mask, href, Check.MASK_FORM, reporter)) {
            String id = Objects.requireNonNull(LinkForm.target(href));
            if (!shapes.has(id)) {
                masks.add(Map.entry(id, reporter.location(mask)));
            }
        }
        if (!LinkForm.lastWord(role).matches("truncated|suppressed")) {
            reporter.add(
                    mask,
                    new Fault(
                                    Check.MASK_ROLE,
                                    role.isEmpty()
                                            ? "maskReference has no xlink:role."
                                            : "maskReference has the role " + ValueText.quoted(role) + ".")
                            .aboutXmlAttribute("role")
                            .found(role)
                            .allowed("truncated or suppressed"));
        }
        String others = IntStream.range(0, mask.attributes.length / 3)
                .mapToObj(i -> mask.attributeName(3 * i))
                .filter(name -> !name.equals("xlink:href") && !name.equals("xlink:role"))
                .collect(Collectors.joining(", "));
        if (!others.isEmpty()) {
            reporter.add(mask, new Fault(Check.MASK_ATTRIBUTE, "maskReference has " + others + ".").found(others));
        }
    }

    /** Checks a geometry's informationAssociation. */
    void information(Node link) {
        String arcrole = link.link("arcrole");
        String href = link.href();
        Set<String> roles = catalogue.informationRoles();
        if (roles.contains(LinkForm.lastWord(arcrole))) {
            LinkForm.attributes(link, reporter);
        } else {
            reporter.add(
                    link,
                    new Fault(
                                    Check.GEOMETRY_ROLE,
                                    arcrole == null
                                            ? "informationAssociation has no xlink:arcrole."
                                            : "informationAssociation has the arcrole " + ValueText.quoted(arcrole)
                                                    + ".")
                            .aboutXmlAttribute("arcrole")
                            .found(Objects.requireNonNullElse(arcrole, ""))
                            .allowed(
                                    roles.isEmpty()
                                            ? "no link to information"
                                            : "an address that ends in " + String.join(", ", roles)));
        }
        if (href == null) {
            reporter.add(
                    link,
                    new Fault(Check.MISSING_TARGET, "informationAssociation has no xlink:href.")
                            .aboutXmlAttribute("href"));
        } else if (LinkForm.href(link, href, Check.LINK_FORM, reporter)) {
            ids.refer(
                    link,
                    href,
                    catalogue.types().values().stream()
                            .filter(type -> type.kind() == CompoundType.Kind.INFORMATION)
                            .map(CompoundType::code)
                            .collect(Collectors.toSet()));
        }
    }

    /**
     * Runs the checks that need the whole dataset. In an update, a geometry may be in the base dataset, or be used by a
     * feature there.
     */
    void finish(boolean update) {
        for (Map.Entry<String, Location> mask : masks) {
            String id = mask.getKey();
            if (!shapes.has(id) && !ids.isUnchecked(id) && (!update || ids.exists(id))) {
                reporter.add(
                        mask.getValue(),
                        new Fault(
                                        Check.MASK_TARGET,
                                        "maskReference points to " + ValueText.quoted(id)
                                                + ", which is no geometry of this dataset.")
                                .found("#" + id));
            }
        }
        if (!update) {
            unused.forEach((id, at) ->
                    reporter.add(at, new Fault(Check.UNUSED_GEOMETRY, "Nothing refers to this geometry.").found(id)));
        }
    }
}

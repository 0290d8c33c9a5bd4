package io.github.s112.catalogue.types;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.findings.Findings;
import io.github.s112.model.text.Counts;
import io.github.s112.model.text.ValueText;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Checks a catalogue by itself. */
public final class CatalogueChecks {
    static final Set<String> PRIMITIVES = Set.of(
            "noGeometry",
            "point",
            "pointSet",
            "curve",
            "surface",
            "coverage",
            "arcByCenterPoint",
            "circleByCenterPoint");

    private final CatalogueXml xml;
    private final CatalogueFaults faults;
    private final Map<String, CatalogueXml.Item> attributes;
    private final Map<String, CatalogueXml.Item> features;
    private final Map<String, CatalogueXml.Item> information;
    private final Set<String> roles;

    /** What was found: a description of the catalogue, and the values in it that have a finding. */
    public record Outcome(String description, Set<String> wrongValues) {}

    private CatalogueChecks(CatalogueXml xml, CatalogueFaults faults) {
        this.xml = xml;
        this.faults = faults;
        attributes = Catalogue.byCode(both(xml.simpleAttributes, xml.complexAttributes));
        features = Catalogue.byCode(xml.featureTypes);
        information = Catalogue.byCode(xml.informationTypes);
        roles = Catalogue.byCode(xml.roles).keySet();
    }

    public static Outcome run(CatalogueXml xml, String file, Findings findings) {
        CatalogueFaults faults = new CatalogueFaults(file, findings, false);
        new CatalogueChecks(xml, faults).run();
        return new Outcome(
                xml.title() + ", with " + Counts.count(xml.featureTypes.size(), "feature type") + " and "
                        + Counts.count(xml.simpleAttributes.size() + xml.complexAttributes.size(), "attribute"),
                faults.values());
    }

    static void gaps(CatalogueXml xml, String file, Findings findings) {
        new CatalogueChecks(xml, new CatalogueFaults(file, findings, true)).run();
    }

    private static List<CatalogueXml.Item> both(List<CatalogueXml.Item> one, List<CatalogueXml.Item> other) {
        return Stream.concat(one.stream(), other.stream()).toList();
    }

    private void run() {
        faults.startItem("the catalogue");
        xml.misspelt.forEach((element, meant) -> faults.add(
                element,
                new Fault(Check.MALFORMED_ITEM, element.value + " is no element of a catalogue.")
                        .found(element.value)
                        .suggest(meant),
                Check.VALUE,
                "this " + meant));
        for (List<CatalogueXml.Item> items : List.of(
                both(xml.simpleAttributes, xml.complexAttributes),
                xml.roles,
                xml.informationAssociations,
                xml.featureAssociations,
                both(xml.informationTypes, xml.featureTypes))) {
            Map<String, CatalogueXml.Item> seen = new HashMap<>();
            for (CatalogueXml.Item item : items) {
                faults.startItem(item.code());
                code(seen, item);
                primitives(item);
                bindings(item);
            }
        }
        xml.simpleAttributes.forEach(new AttributeChecks(faults)::check);
        xml.complexAttributes.forEach(this::checkThatItEnds);
        if (features.isEmpty() && information.isEmpty()) {
            faults.startItem("");
            faults.add(new CatalogueXml.Item(), new Fault(Check.NO_TYPE, "The catalogue defines no type."));
        }
        inheritance(xml.featureTypes, features, information);
        inheritance(xml.informationTypes, information, features);
        inheritance(xml.featureAssociations, Catalogue.byCode(xml.featureAssociations), Map.of());
        inheritance(xml.informationAssociations, Catalogue.byCode(xml.informationAssociations), Map.of());
    }

    private void code(Map<String, CatalogueXml.Item> seen, CatalogueXml.Item item) {
        CatalogueXml.Item first = seen.putIfAbsent(item.code(), item);
        if (!item.code().matches("[A-Za-z]\\w*")) {
            faults.add(
                    item,
                    new Fault(
                                    Check.MALFORMED_ITEM,
                                    "The code " + ValueText.quoted(item.code()) + " is not well formed.")
                            .found(item.code())
                            .allowed("a letter, then letters, digits or underscores"));
        } else if (first != null) {
            faults.add(
                    item,
                    new Fault(
                                    Check.DUPLICATE_CODE,
                                    "The code " + item.code() + " is already used on line " + first.line + ".")
                            .found(item.code()),
                    Check.BINDING,
                    "the second definition");
        } else if (item.code().matches("geometry|Dataset")) {
            faults.add(
                    item,
                    new Fault(Check.RESERVED_NAME, "The code " + item.code() + " is reserved.").found(item.code()),
                    Check.BINDING,
                    "the use");
        }
    }

    private void primitives(CatalogueXml.Item item) {
        for (CatalogueXml.Text primitive : item.permittedPrimitives) {
            String name = primitive.value.strip();
            if (!PRIMITIVES.contains(name)) {
                faults.add(
                        primitive,
                        new Fault(Check.MALFORMED_ITEM, ValueText.quoted(name) + " is not a primitive.")
                                .found(name)
                                .suggest(Spelling.nearest(name, PRIMITIVES)),
                        Check.PRIMITIVE,
                        "the kind of geometry");
            }
        }
    }

    private void bindings(CatalogueXml.Item item) {
        Set<String> bound = new HashSet<>();
        for (CatalogueXml.Binding binding : item.attributes()) {
            multiplicity(binding);
            CatalogueXml.Item attribute = attributes.get(binding.attribute.ref.strip());
            if (attribute == null) {
                faults.add(
                        binding.attribute.line == 0 ? binding : binding.attribute,
                        undefined(binding.attribute.ref, "attribute", attributes.keySet()),
                        Check.VALUE,
                        "that attribute");
            }
            if (attribute != null && !bound.add(attribute.code())) {
                faults.add(
                        binding.attribute,
                        new Fault(Check.DUPLICATE_CODE, attribute.code() + " is bound twice.")
                                .found(attribute.code())
                                .remedy("Bind it once."));
            }
            for (CatalogueXml.Text value : attribute == null ? List.<CatalogueXml.Text>of() : binding.value) {
                if (attribute != null
                        && !Catalogue.byCode(attribute.listedValue).containsKey(value.value.strip())) {
                    faults.add(
                            value,
                            new Fault(
                                            Check.DANGLING_REFERENCE,
                                            "The permitted value " + value.value.strip() + " is not a listed value of "
                                                    + attribute.code() + ".")
                                    .found(value.value.strip()));
                }
            }
        }
        item.role.forEach(role -> refer(role, role.ref, "role", roles));
        item.informationBinding.forEach(binding -> link(binding, xml.informationAssociations));
        item.featureBinding.forEach(binding -> link(binding, xml.featureAssociations));
    }

    private void link(CatalogueXml.Binding binding, List<CatalogueXml.Item> associations) {
        multiplicity(binding);
        refer(
                binding.association.line == 0 ? binding : binding.association,
                binding.association.ref,
                "association",
                Catalogue.byCode(associations).keySet());
        if (binding.role.line != 0) {
            refer(binding.role, binding.role.ref, "role", roles);
        }
        Set<String> own = rolesOf(binding.association.ref.strip(), Catalogue.byCode(associations));
        String role = binding.role.ref.strip();
        if (roles.contains(role) && !own.isEmpty() && !own.contains(role) && roles.containsAll(own)) {
            faults.add(
                    binding.role,
                    new Fault(
                                    Check.DANGLING_REFERENCE,
                                    "The role " + role + " is not one of the association "
                                            + binding.association.ref.strip() + ".")
                            .found(role)
                            .allowed(String.join(", ", own)));
        }
        if (!binding.roleType.strip().matches("|association|aggregation|composition")) {
            faults.add(
                    binding,
                    new Fault(Check.MALFORMED_ITEM, ValueText.quoted(binding.roleType) + " is not a roleType.")
                            .found(binding.roleType)
                            .allowed("association, aggregation or composition"),
                    Check.LINK_LOOP,
                    "the loops");
        }
        if (binding.informationType.isEmpty() && binding.featureType.isEmpty()) {
            faults.add(
                    binding,
                    new Fault(Check.MALFORMED_ITEM, "The binding names no type to link to."),
                    Check.ASSOCIATION,
                    "the targets of the role " + role);
            faults.noteMissing("informationType");
            faults.noteMissing("featureType");
        }
        binding.informationType.forEach(target -> refer(target, target.ref, "information type", information.keySet()));
        binding.featureType.forEach(target -> refer(target, target.ref, "feature type", features.keySet()));
    }

    /** Returns the roles of an association, with those that it inherits. */
    private static Set<String> rolesOf(String code, Map<String, CatalogueXml.Item> associations) {
        Set<String> own = new TreeSet<>();
        Set<String> seen = new HashSet<>();
        for (CatalogueXml.Item each = associations.get(code);
                each != null && seen.add(each.code());
                each = associations.get(each.superType())) {
            each.role.forEach(role -> own.add(role.ref.strip()));
        }
        return own;
    }

    private void multiplicity(CatalogueXml.Binding binding) {
        String upper = binding.multiplicity.upper.strip();
        if (!upper.matches("\\d*")) {
            faults.add(
                    binding,
                    new Fault(
                                    Check.MALFORMED_ITEM,
                                    "The upper bound " + ValueText.quoted(upper) + " is not a whole number.")
                            .found(upper),
                    Check.BINDING,
                    "that multiplicity");
        }
        if (binding.lower() > binding.upper() || CatalogueXml.whole(binding.multiplicity.lower, -1) < 0) {
            faults.add(
                    binding,
                    new Fault(
                                    Check.MALFORMED_ITEM,
                                    "The multiplicity has no lower bound, or one above its upper bound.")
                            .found(binding.multiplicity.lower.strip() + ".." + upper),
                    Check.BINDING,
                    "that multiplicity");
        }
    }

    private void inheritance(
            List<CatalogueXml.Item> items,
            Map<String, CatalogueXml.Item> ownKind,
            Map<String, CatalogueXml.Item> otherKind) {
        Set<String> inReportedLoop = new HashSet<>();
        for (CatalogueXml.Item item : items) {
            faults.startItem(item.code());
            item.subType.stream()
                    .filter(sub -> !otherKind.containsKey(sub.value.strip()))
                    .forEach(sub -> refer(sub, sub.value, "subtype", ownKind.keySet()));
            CatalogueXml.Text parent = item.superType;
            if (parent == null || item.superType().isEmpty()) {
                continue;
            }
            if (!ownKind.containsKey(item.superType()) && otherKind.containsKey(item.superType())) {
                faults.add(
                        parent,
                        new Fault(
                                        Check.MIXED_INHERITANCE,
                                        "Its supertype " + item.superType() + " is of the other kind.")
                                .found(item.superType()),
                        Check.BINDING,
                        "the inherited bindings");
                continue;
            }
            if (!ownKind.containsKey(item.superType())) {
                faults.add(
                        parent,
                        undefined(parent.value, "supertype", ownKind.keySet()),
                        Check.BINDING,
                        "the inherited bindings");
            }
            Set<String> chain = new LinkedHashSet<>();
            CatalogueXml.Item each = item;
            while (each != null && chain.add(each.code())) {
                each = ownKind.get(each.superType());
            }
            if (each != null && each.code().equals(item.code()) && inReportedLoop.addAll(chain)) {
                faults.add(
                        parent,
                        new Fault(
                                        Check.INHERITANCE_LOOP,
                                        "It derives from itself: " + String.join(", ", chain) + ", " + item.code()
                                                + ".")
                                .found(item.superType()));
            }
        }
    }

    /** Checks that a complex attribute need not contain itself. No dataset could then hold a value of it. */
    private void checkThatItEnds(CatalogueXml.Item complex) {
        Set<String> required = new HashSet<>();
        Deque<CatalogueXml.Item> left = new ArrayDeque<>(List.of(complex));
        while (!left.isEmpty()) {
            for (CatalogueXml.Binding binding : left.remove().attributes()) {
                CatalogueXml.Item part = attributes.get(binding.attribute.ref.strip());
                if (part != null && binding.lower() > 0 && required.add(part.code())) {
                    left.add(part);
                }
            }
        }
        if (required.contains(complex.code())) {
            faults.startItem(complex.code());
            faults.add(
                    complex,
                    new Fault(
                                    Check.MALFORMED_ITEM,
                                    complex.code() + " must contain itself, so no value of it can ever end.")
                            .remedy("Make one binding of the loop optional, or take it out."));
        }
    }

    private void refer(CatalogueXml.Located at, String code, String kind, Set<String> defined) {
        if (!defined.contains(code.strip())) {
            faults.add(at, undefined(code, kind, defined));
        }
    }

    private static Fault undefined(String code, String kind, Set<String> defined) {
        return new Fault(
                        Check.DANGLING_REFERENCE,
                        "The " + kind + " " + ValueText.quoted(code.strip()) + " is not defined.")
                .found(code.strip())
                .suggest(Spelling.nearest(code.strip(), defined));
    }
}

package io.github.s112.catalogue.types;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.findings.Findings;
import io.github.s112.catalogue.findings.Location;
import io.github.s112.model.text.Counts;
import io.github.s112.model.text.ValueText;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Checks a catalogue by itself. */
public final class CatalogueChecks {
    private static final Set<String> TEXTS = Set.of("text", "URI", "URL", "URN");
    private static final Set<String> LISTS = Set.of("enumeration", "S100_CodeList");
    private static final Set<String> OTHERS =
            Set.of("boolean", "integer", "real", "date", "time", "dateTime", "S100_TruncatedDate");
    private final CatalogueXml xml;
    private final String file;
    private final Findings findings;
    private final Map<String, CatalogueXml.Item> attributes;
    private final Map<String, CatalogueXml.Item> features;
    private final Map<String, CatalogueXml.Item> information;
    private final Set<String> roles;
    private String current = "";

    private CatalogueChecks(CatalogueXml xml, String file, Findings findings) {
        this.xml = xml;
        this.file = file;
        this.findings = findings;
        attributes = Catalogue.byCode(both(xml.simpleAttributes, xml.complexAttributes));
        features = Catalogue.byCode(xml.featureTypes);
        information = Catalogue.byCode(xml.informationTypes);
        roles = Catalogue.byCode(xml.roles).keySet();
    }

    /** Returns a description of the catalogue. */
    public static String run(CatalogueXml xml, String file, Findings findings) {
        new CatalogueChecks(xml, file, findings).run();
        return xml.title() + ", with " + Counts.count(xml.featureTypes.size(), "feature type") + " and "
                + Counts.count(xml.simpleAttributes.size() + xml.complexAttributes.size(), "attribute");
    }

    private static List<CatalogueXml.Item> both(List<CatalogueXml.Item> one, List<CatalogueXml.Item> other) {
        return Stream.concat(one.stream(), other.stream()).toList();
    }

    private void run() {
        for (List<CatalogueXml.Item> items : List.of(
                both(xml.simpleAttributes, xml.complexAttributes),
                xml.roles,
                xml.informationAssociations,
                xml.featureAssociations,
                both(xml.informationTypes, xml.featureTypes))) {
            Map<String, CatalogueXml.Item> seen = new HashMap<>();
            for (CatalogueXml.Item item : items) {
                current = item.code();
                unique(seen, item, "[A-Za-z]\\w*", "a letter, then letters, digits or underscores");
                bindings(item);
            }
        }
        xml.simpleAttributes.forEach(this::simple);
        inheritance(xml.featureTypes, features, information);
        inheritance(xml.informationTypes, information, features);
        inheritance(xml.featureAssociations, Catalogue.byCode(xml.featureAssociations), Map.of());
        inheritance(xml.informationAssociations, Catalogue.byCode(xml.informationAssociations), Map.of());
    }

    private void unique(Map<String, CatalogueXml.Item> seen, CatalogueXml.Item item, String form, String allowed) {
        CatalogueXml.Item first = seen.putIfAbsent(item.code(), item);
        if (!item.code().matches(form)) {
            report(
                    item,
                    new Fault(
                                    Check.MALFORMED_ITEM,
                                    "The code " + ValueText.quoted(item.code()) + " is not well formed.")
                            .found(item.code())
                            .allowed(allowed));
        } else if (first != null) {
            report(
                    item,
                    new Fault(
                                    Check.DUPLICATE_CODE,
                                    "The code " + item.code() + " is already used on line " + first.line + ".")
                            .found(item.code()));
        }
    }

    private void simple(CatalogueXml.Item item) {
        current = item.code();
        String type = item.valueType();
        Map<String, CatalogueXml.Item> seen = new HashMap<>();
        item.listedValue.forEach(value -> unique(seen, value, "0*[1-9]\\d{0,4}", "a whole number from 1"));
        if (!TEXTS.contains(type) && !LISTS.contains(type) && !OTHERS.contains(type)) {
            report(
                    item.valueType == null ? item : item.valueType,
                    new Fault(Check.MALFORMED_ITEM, ValueText.quoted(type) + " is not a value type.").found(type));
            return;
        }
        if (!item.listedValue.isEmpty() && !LISTS.contains(type)) {
            unsuited(item.listedValue.get(0), "Listed values", type);
        }
        if (item.listedValue.isEmpty() && type.equals("enumeration")) {
            report(item, new Fault(Check.MALFORMED_ITEM, "The enumeration lists no value."));
        }
        CatalogueXml.Constraints limits = item.constraints;
        if (limits == null) {
            return;
        }
        if (!limits.stringLength.isBlank() && !TEXTS.contains(type)) {
            unsuited(limits, "stringLength", type);
        }
        if (!limits.precision.isBlank()
                && !type.equals("real")
                && !(type.equals("integer") && CatalogueXml.whole(limits.precision, -1) == 0)) {
            unsuited(limits, "precision", type);
        }
        if (!limits.textPattern.isBlank() && !TEXTS.contains(type)) {
            unsuited(limits, "textPattern", type);
        } else if (!limits.textPattern.isBlank() && SimpleAttribute.pattern(limits.textPattern) == null) {
            report(
                    limits,
                    new Fault(Check.MALFORMED_ITEM, "The textPattern is not a regular expression.")
                            .found(limits.textPattern));
        }
        if (limits.range != null && !type.equals("integer") && !type.equals("real")) {
            unsuited(limits.range, "range", type);
        } else if (limits.range != null) {
            range(limits.range);
        }
    }

    private void unsuited(CatalogueXml.Located at, String constraint, String type) {
        report(
                at,
                new Fault(Check.CONSTRAINT, constraint + " cannot constrain a value of type " + type + ".")
                        .found(constraint));
    }

    private void range(CatalogueXml.Bounds range) {
        Interval interval = Interval.of(range);
        if (!Interval.CLOSURES.contains(range.closure.strip())) {
            report(
                    range,
                    new Fault(Check.MALFORMED_ITEM, ValueText.quoted(range.closure) + " is not a closure.")
                            .found(range.closure)
                            .suggest(Spelling.nearest(range.closure, Interval.CLOSURES)));
        } else if (interval.lower() != null
                && interval.upper() != null
                && interval.lower().compareTo(interval.upper()) > 0) {
            report(
                    range,
                    new Fault(Check.MALFORMED_ITEM, "No value is in the range " + interval + ".")
                            .found(interval.toString()));
        }
    }

    private void bindings(CatalogueXml.Item item) {
        Set<String> bound = new HashSet<>();
        for (CatalogueXml.Binding binding : item.attributes()) {
            multiplicity(binding);
            CatalogueXml.Item attribute = attributes.get(binding.attribute.ref.strip());
            refer(
                    binding.attribute.line == 0 ? binding : binding.attribute,
                    binding.attribute.ref,
                    "attribute",
                    attributes.keySet());
            if (attribute != null && !bound.add(attribute.code())) {
                report(
                        binding.attribute,
                        new Fault(Check.DUPLICATE_CODE, attribute.code() + " is bound twice.")
                                .found(attribute.code())
                                .remedy("Bind it once."));
            }
            for (CatalogueXml.Text value : attribute == null ? List.<CatalogueXml.Text>of() : binding.value) {
                if (attribute != null
                        && !Catalogue.byCode(attribute.listedValue).containsKey(value.value.strip())) {
                    report(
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
        binding.informationType.forEach(target -> refer(target, target.ref, "information type", information.keySet()));
        binding.featureType.forEach(target -> refer(target, target.ref, "feature type", features.keySet()));
    }

    private void multiplicity(CatalogueXml.Binding binding) {
        if (binding.lower() > binding.upper() || CatalogueXml.whole(binding.multiplicity.lower, -1) < 0) {
            report(
                    binding,
                    new Fault(
                                    Check.MALFORMED_ITEM,
                                    "The multiplicity has no lower bound, or one above its upper bound.")
                            .found(binding.multiplicity.lower.strip() + ".." + binding.multiplicity.upper.strip()));
        }
    }

    private void inheritance(
            List<CatalogueXml.Item> items,
            Map<String, CatalogueXml.Item> ownKind,
            Map<String, CatalogueXml.Item> otherKind) {
        Set<String> inReportedLoop = new HashSet<>();
        for (CatalogueXml.Item item : items) {
            current = item.code();
            item.subType.stream()
                    .filter(sub -> !otherKind.containsKey(sub.value.strip()))
                    .forEach(sub -> refer(sub, sub.value, "subtype", ownKind.keySet()));
            CatalogueXml.Text parent = item.superType;
            if (parent == null || item.superType().isEmpty()) {
                continue;
            }
            if (!ownKind.containsKey(item.superType()) && otherKind.containsKey(item.superType())) {
                report(
                        parent,
                        new Fault(
                                        Check.MIXED_INHERITANCE,
                                        "Its supertype " + item.superType() + " is of the other kind.")
                                .found(item.superType()));
                continue;
            }
            refer(parent, parent.value, "supertype", ownKind.keySet());
            Set<String> chain = new LinkedHashSet<>();
            CatalogueXml.Item each = item;
            while (each != null && chain.add(each.code())) {
                each = ownKind.get(each.superType());
            }
            if (each != null && each.code().equals(item.code()) && inReportedLoop.addAll(chain)) {
                report(
                        parent,
                        new Fault(
                                        Check.INHERITANCE_LOOP,
                                        "It derives from itself: " + String.join(", ", chain) + ", " + item.code()
                                                + ".")
                                .found(item.superType()));
            }
        }
    }

    private void refer(CatalogueXml.Located at, String code, String kind, Set<String> defined) {
        if (!defined.contains(code.strip())) {
            report(
                    at,
                    new Fault(
                                    Check.DANGLING_REFERENCE,
                                    "The " + kind + " " + ValueText.quoted(code.strip()) + " is not defined.")
                            .found(code.strip())
                            .suggest(Spelling.nearest(code.strip(), defined)));
        }
    }

    private void report(CatalogueXml.Located at, Fault fault) {
        findings.add(fault, Location.of(file).at(at.line, at.column).in(current, ""));
    }
}

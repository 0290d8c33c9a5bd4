package io.github.s112.catalogue.types;

import io.github.s112.io.xml.Namespaces;
import io.github.s112.io.xml.XmlDocument;
import io.github.s112.model.Attribute;
import io.github.s112.model.Coded;
import io.github.s112.model.Profile;
import io.github.s112.model.Unit;
import io.github.s112.model.ValueDomain;
import io.github.s112.model.values.AttributeGroup;

/** S-112's feature catalogue as S-100 Edition 5.2 XML, made from the attribute table. */
public final class S112CatalogueXml {

    private final XmlDocument xml = new XmlDocument();

    private S112CatalogueXml() {}

    public static String of(Profile profile) {
        return new S112CatalogueXml().write(profile);
    }

    private String write(Profile profile) {
        xml.open(
                        "S100FC:S100_FC_FeatureCatalogue",
                        "xmlns:S100FC",
                        "http://www.iho.int/S100FC/5.2",
                        "xmlns:S100Base",
                        "http://www.iho.int/S100Base/5.0",
                        "xmlns:S100CI",
                        "http://www.iho.int/S100CI/5.0",
                        "xmlns:S100CD",
                        "http://www.iho.int/S100CD/5.0")
                .leaf("S100FC:name", "S-112 dynamic water level data, " + profile + " profile")
                .leaf(
                        "S100FC:scope",
                        "Weather and water level reports sent over AIS. This is the s112 toolkit's reading of the S-112 draft, not an IHO publication.")
                .leaf("S100FC:fieldOfApplication", "Marine navigation")
                .leaf("S100FC:versionNumber", Namespaces.catalogueVersion(profile))
                .leaf("S100FC:versionDate", "2026-12-21")
                .leaf("S100FC:productId", "S-112")
                .open("S100FC:producer")
                .leaf("S100CI:role", "originator")
                .open("S100CI:party")
                .open("S100CI:CI_Organisation")
                .leaf("S100CI:name", "The s112 project")
                .close(3)
                .leaf("S100FC:classification", "unclassified")
                .open("S100FC:S100_FC_SimpleAttributes");
        profile.attributes().forEach(this::simple);
        xml.close().open("S100FC:S100_FC_ComplexAttributes");
        for (AttributeGroup group : AttributeGroup.values()) {
            item("S100FC:S100_FC_ComplexAttribute", group.title(), group.definition(), group.code());
            group.members().forEach(member -> binding("S100FC:subAttributeBinding", member.code(), true));
            xml.close();
        }
        xml.close().open("S100FC:S100_FC_FeatureTypes");
        item(
                "S100FC:S100_FC_FeatureType",
                "Met/hydro data AIS message",
                Namespaces.FEATURE_DEFINITION,
                Namespaces.FEATURE);
        for (Attribute attribute : profile.attributes()) {
            AttributeGroup group = AttributeGroup.of(attribute);
            if (group == null) {
                binding("S100FC:attributeBinding", attribute.code(), attribute.isRequired());
            } else if (attribute == group.first()) {
                binding("S100FC:attributeBinding", group.code(), true);
            }
        }
        return xml.leaf("S100FC:featureUseType", "geographic")
                .leaf("S100FC:permittedPrimitives", "point")
                .finish();
    }

    private void item(String element, String name, String definition, String code) {
        xml.open(element)
                .leaf("S100FC:name", name)
                .leaf("S100FC:definition", definition)
                .leaf("S100FC:code", code);
    }

    private void simple(Attribute attribute) {
        ValueDomain domain = attribute.domain();
        item("S100FC:S100_FC_SimpleAttribute", attribute.title(), attribute.definition(), attribute.code());
        xml.leaf("S100FC:valueType", attribute.type().toString());
        Unit unit = domain.unit();
        if (unit != Unit.NONE) {
            xml.open("S100FC:uom")
                    .leaf("S100Base:name", unit.title())
                    .leaf("S100Base:symbol", unit.symbol())
                    .close()
                    .leaf("S100FC:quantitySpecification", unit.quantity());
        }
        if (domain.isNumber()) {
            xml.open("S100FC:constraints")
                    .open("S100CD:range")
                    .leaf("S100Base:lowerBound", domain.decimal(domain.min()))
                    .leaf("S100Base:upperBound", domain.decimal(domain.max()))
                    .leaf("S100Base:closure", "closedInterval")
                    .close();
            if (domain.kind() == ValueDomain.Kind.REAL) {
                xml.leaf("S100CD:precision", domain.precision());
            }
            xml.close();
        } else if (domain.kind() == ValueDomain.Kind.TEXT) {
            xml.open("S100FC:constraints")
                    .leaf("S100CD:stringLength", domain.max())
                    .close();
        } else if (domain.kind() == ValueDomain.Kind.LISTED) {
            xml.open("S100FC:listedValues");
            for (Coded value : domain.catalogueValues()) {
                xml.open("S100FC:listedValue")
                        .leaf("S100FC:label", value.label())
                        .leaf("S100FC:definition", value.definition())
                        .leaf("S100FC:code", value.code())
                        .close();
            }
            xml.close();
        }
        domain.pattern()
                .ifPresent(pattern -> xml.open("S100FC:constraints")
                        .leaf("S100CD:textPattern", pattern)
                        .close());
        xml.close();
    }

    private void binding(String element, String code, boolean required) {
        xml.open(element, "sequential", "false")
                .open("S100FC:multiplicity")
                .leaf("S100Base:lower", required ? 1 : 0)
                .leaf("S100Base:upper", 1, "infinite", "false")
                .close()
                .empty("S100FC:attribute", "ref", code)
                .close();
    }
}

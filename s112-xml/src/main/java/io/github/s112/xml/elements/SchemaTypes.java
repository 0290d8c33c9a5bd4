package io.github.s112.xml.elements;

import io.github.s112.io.xml.XmlDocument;
import io.github.s112.model.Attribute;
import io.github.s112.model.Coded;
import io.github.s112.model.Profile;
import io.github.s112.model.ValueDomain;
import io.github.s112.model.values.AttributeGroup;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import javax.xml.XMLConstants;

/** The part of an XML schema that describes the attributes, which is the same for GML and plain XML. */
public final class SchemaTypes {
    private SchemaTypes() {}

    /** Starts a schema for a profile's namespace, with further namespace declarations as name, value pairs. */
    public static XmlDocument start(Profile profile, String... declarations) {
        List<String> attributes =
                new ArrayList<>(List.of("xmlns:xs", XMLConstants.W3C_XML_SCHEMA_NS_URI, "xmlns", profile.namespace()));
        Collections.addAll(attributes, declarations);
        Collections.addAll(attributes, "targetNamespace", profile.namespace(), "elementFormDefault", "qualified");
        return new XmlDocument().open("xs:schema", attributes.toArray(new String[0]));
    }

    /** Writes a named type for each attribute. */
    public static void types(XmlDocument xsd, Profile profile) {
        for (Attribute attribute : profile.attributes()) {
            if (attribute.domain().kind() == ValueDomain.Kind.LISTED) {
                listed(xsd, attribute);
            } else {
                simple(xsd, attribute);
            }
        }
        for (AttributeGroup group : AttributeGroup.values()) {
            document(xsd.open("xs:complexType", "name", group.code() + "Type"), group.definition())
                    .open("xs:sequence");
            group.members().forEach(member -> element(xsd, member.code(), true));
            xsd.close(2);
        }
    }

    /** Writes the feature's attribute elements into an open sequence. */
    public static void elements(XmlDocument xsd, Profile profile) {
        for (Attribute attribute : profile.attributes()) {
            AttributeGroup group = AttributeGroup.of(attribute);
            if (group == null) {
                element(xsd, attribute.code(), attribute.isRequired());
            } else if (attribute == group.first()) {
                element(xsd, group.code(), true);
            }
        }
    }

    public static XmlDocument document(XmlDocument xsd, String text) {
        return xsd.open("xs:annotation").leaf("xs:documentation", text).close();
    }

    private static void element(XmlDocument xsd, String code, boolean required) {
        xsd.empty("xs:element", "name", code, "type", code + "Type", "minOccurs", required ? "1" : "0");
    }

    private static void simple(XmlDocument xsd, Attribute attribute) {
        ValueDomain domain = attribute.domain();
        String base =
                switch (domain.kind()) {
                    case REAL -> "decimal";
                    case INTEGER, FLAG, DATE_TIME -> attribute.type().toString();
                    default -> "string";
                };
        document(
                        xsd.open("xs:simpleType", "name", attribute.code() + "Type"),
                        attribute.definition()
                                + attribute
                                        .unit()
                                        .map(unit -> " Unit: " + unit + ".")
                                        .orElse(""))
                .open("xs:restriction", "base", "xs:" + base);
        if (domain.isNumber()) {
            xsd.empty("xs:minInclusive", "value", domain.decimal(domain.min()).toPlainString())
                    .empty(
                            "xs:maxInclusive",
                            "value",
                            domain.decimal(domain.max()).toPlainString())
                    .empty("xs:fractionDigits", "value", Integer.toString(domain.precision()));
        } else if (domain.kind() == ValueDomain.Kind.TEXT) {
            xsd.empty("xs:maxLength", "value", Integer.toString(domain.max()));
        }
        domain.pattern().ifPresent(pattern -> xsd.empty("xs:pattern", "value", pattern));
        xsd.close(2);
    }

    private static void listed(XmlDocument xsd, Attribute attribute) {
        String code = attribute.code();
        Collection<Coded> values = attribute.domain().catalogueValues();
        xsd.open("xs:simpleType", "name", code + "Label").open("xs:restriction", "base", "xs:string");
        values.forEach(value -> xsd.empty("xs:enumeration", "value", value.label()));
        xsd.close(2).open("xs:simpleType", "name", code + "Code").open("xs:restriction", "base", "xs:integer");
        values.forEach(value -> xsd.empty("xs:enumeration", "value", Integer.toString(value.code())));
        document(xsd.close(2).open("xs:complexType", "name", code + "Type"), attribute.definition())
                .open("xs:simpleContent")
                .open("xs:extension", "base", code + "Label")
                .empty("xs:attribute", "name", "code", "type", code + "Code", "use", "required")
                .close(3);
    }
}

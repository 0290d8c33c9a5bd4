package io.github.s112.xml.format;

import io.github.s112.io.xml.Namespaces;
import io.github.s112.io.xml.XmlDocument;
import io.github.s112.model.Profile;
import io.github.s112.xml.elements.DatasetWriter;
import io.github.s112.xml.elements.SchemaTypes;
import java.time.LocalDate;

/** The schema of the plain XML. It imports nothing, so any validator can use it offline. */
public final class PlainSchema {
    private PlainSchema() {}

    public static String of(Profile profile) {
        XmlDocument xsd = SchemaTypes.start(profile);
        SchemaTypes.types(xsd, profile);
        SchemaTypes.document(xsd.open("xs:complexType", "name", "PointType"), "A WGS 84 position, latitude first.")
                .open("xs:sequence")
                .open("xs:element", "name", "pos")
                .open("xs:simpleType")
                .open("xs:restriction")
                .open("xs:simpleType")
                .empty("xs:list", "itemType", "xs:decimal")
                .close()
                .empty("xs:length", "value", "2")
                .close(4)
                .empty(
                        "xs:attribute",
                        "name",
                        "srsName",
                        "type",
                        "xs:anyURI",
                        "use",
                        "required",
                        "fixed",
                        Namespaces.WGS_84)
                .close();
        SchemaTypes.document(
                        xsd.open("xs:complexType", "name", Namespaces.FEATURE + "Type"), Namespaces.FEATURE_DEFINITION)
                .open("xs:sequence");
        SchemaTypes.elements(xsd, profile);
        xsd.open("xs:element", "name", "geometry")
                .open("xs:complexType")
                .open("xs:sequence")
                .empty("xs:element", "name", "Point", "type", "PointType")
                .close(4)
                .empty("xs:attribute", "name", "id", "type", "xs:ID", "use", "required")
                .close();
        xsd.open("xs:element", "name", Namespaces.PLAIN_ROOT)
                .open("xs:complexType")
                .open("xs:sequence")
                .open("xs:element", "name", DatasetWriter.HEADER)
                .open("xs:complexType")
                .open("xs:sequence");
        for (String field : DatasetWriter.headerFields(Profile.DRAFT, "", "", LocalDate.EPOCH)
                .keySet()) {
            if (field.equals(DatasetWriter.ABSTRACT)) {
                xsd.empty("xs:element", "name", field, "type", "xs:string", "minOccurs", "0");
                continue;
            }
            xsd.empty(
                    "xs:element",
                    "name",
                    field,
                    "type",
                    switch (field) {
                        case "datasetReferenceDate" -> "xs:date";
                        case "updateNumber" -> "xs:nonNegativeInteger";
                        default -> "xs:string";
                    });
        }
        return xsd.close(3)
                .open("xs:element", "name", "members")
                .open("xs:complexType")
                .open("xs:sequence")
                .empty(
                        "xs:element",
                        "name",
                        Namespaces.FEATURE,
                        "type",
                        Namespaces.FEATURE + "Type",
                        "minOccurs",
                        "0",
                        "maxOccurs",
                        "unbounded")
                .finish();
    }
}

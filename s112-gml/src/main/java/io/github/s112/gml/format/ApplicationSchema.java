package io.github.s112.gml.format;

import io.github.s112.io.xml.Namespaces;
import io.github.s112.io.xml.XmlDocument;
import io.github.s112.model.Profile;
import io.github.s112.xml.elements.SchemaTypes;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The GML application schema of a profile, by the conventions of S-100 Part 10b. */
public final class ApplicationSchema {
    private static final String OFFICIAL = Namespaces.OFFICIAL_SCHEMAS + "S100/5.0.0/S100GML/20220620/";
    private static final String LEVELS = "http://www.iho.int/S-100/profile/s100_gmlProfile";

    private static final Map<Profile, String> MADE = new ConcurrentHashMap<>();

    private ApplicationSchema() {}

    public static String of(Profile profile) {
        return MADE.computeIfAbsent(profile, ApplicationSchema::make);
    }

    private static String make(Profile profile) {
        XmlDocument xsd = SchemaTypes.start(
                        profile,
                        "xmlns:gml",
                        Namespaces.GML,
                        "xmlns:S100",
                        Namespaces.S100,
                        "xmlns:s100_profile",
                        LEVELS)
                .open("xs:annotation")
                .open("xs:appinfo", "source", OFFICIAL + "S100_gmlProfileLevels.xsd")
                .leaf("s100_profile:complianceLevel", 1)
                .leaf("s100_profile:gmlProfileSchema", OFFICIAL + "S100_gmlProfile.xsd")
                .close()
                .leaf(
                        "xs:documentation",
                        "S-112, " + profile + " profile. This is the s112 toolkit's schema, not an IHO publication.")
                .close()
                .empty("xs:import", "namespace", Namespaces.S100, "schemaLocation", OFFICIAL + "s100gmlbase.xsd")
                // That schema loads S-100's GML profile. If we named the profile's place too, xjc would load it twice
                // and fail.
                .empty("xs:import", "namespace", Namespaces.GML);
        SchemaTypes.types(xsd, profile);
        SchemaTypes.document(
                xsd.open("xs:complexType", "name", Namespaces.FEATURE + "Type"), Namespaces.FEATURE_DEFINITION);
        extend(xsd, "S100:AbstractFeatureType");
        SchemaTypes.elements(xsd, profile);
        xsd.open("xs:element", "name", "geometry")
                .open("xs:complexType")
                .open("xs:choice")
                .empty("xs:element", "ref", "S100:pointProperty")
                .close(7)
                .empty(
                        "xs:element",
                        "name",
                        Namespaces.FEATURE,
                        "type",
                        Namespaces.FEATURE + "Type",
                        "substitutionGroup",
                        "gml:AbstractFeature")
                .open("xs:group", "name", "MemberObjects")
                .open("xs:choice")
                .empty("xs:element", "ref", Namespaces.FEATURE)
                .close(2)
                .open("xs:complexType", "name", "ThisDatasetType");
        extend(xsd, "S100:DatasetType").open("xs:element", "name", "members").open("xs:complexType");
        return extend(xsd, "gml:AbstractFeatureMemberType")
                .empty("xs:group", "ref", "MemberObjects", "minOccurs", "0", "maxOccurs", "unbounded")
                .close(9)
                .empty("xs:element", "name", "Dataset", "type", "ThisDatasetType")
                .finish();
    }

    private static XmlDocument extend(XmlDocument xsd, String base) {
        return xsd.open("xs:complexContent").open("xs:extension", "base", base).open("xs:sequence");
    }
}

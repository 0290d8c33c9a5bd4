package io.github.s112.gml.format;

import io.github.s112.io.text.ColumnType;
import io.github.s112.io.xml.Namespaces;
import io.github.s112.io.xml.XmlDocument;
import io.github.s112.model.Attribute;
import io.github.s112.model.Profile;
import io.github.s112.model.values.AttributeGroup;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The {@code .gfs} file. Without it GDAL guesses the types, drops an MMSI's leading zeros and leaves times as text. */
final class GdalDescription {
    private static final Map<Profile, String> MADE = new ConcurrentHashMap<>();

    private GdalDescription() {}

    static String of(Profile profile) {
        return MADE.computeIfAbsent(profile, GdalDescription::make);
    }

    private static String make(Profile profile) {
        XmlDocument gfs = new XmlDocument()
                .open("GMLFeatureClassList")
                .open("GMLFeatureClass")
                .leaf("Name", Namespaces.FEATURE)
                .leaf("ElementPath", Namespaces.FEATURE)
                .leaf("GeometryName", "geometry")
                .leaf("GeometryElementPath", "geometry|pointProperty")
                .leaf("GeometryType", 1)
                .leaf("SRSName", Namespaces.WGS_84);
        for (Attribute attribute : profile.attributes()) {

            AttributeGroup group = AttributeGroup.of(attribute);
            gfs.open("PropertyDefn")
                    .leaf("Name", attribute.code())
                    .leaf("ElementPath", (group == null ? "" : group.code() + "|") + attribute.code());
            switch (ColumnType.of(attribute)) {
                case INTEGER -> gfs.leaf("Type", "Integer");
                case REAL -> gfs.leaf("Type", "Real");
                case BOOLEAN -> gfs.leaf("Type", "String").leaf("Subtype", "Boolean");
                case DATETIME -> gfs.leaf("Type", "String").leaf("Subtype", "Datetime");
                case TEXT -> gfs.leaf("Type", "String");
            }
            gfs.close();
        }
        // GDAL refuses the file if an XML declaration comes first.
        String document = gfs.finish();
        return document.substring(document.indexOf('\n') + 1);
    }
}

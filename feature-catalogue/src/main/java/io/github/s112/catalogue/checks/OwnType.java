package io.github.s112.catalogue.checks;

import io.github.s112.io.xml.Namespaces;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamReader;

/**
 * Recognises an {@code xsi:type} that names the type which its element has anyway. Some XML libraries always write one.
 */
final class OwnType {
    /** The types that are not named after their elements. They are GML's, apart from the last. */
    private static final Map<String, String> TYPES = Map.ofEntries(
            Map.entry("boundedBy", "BoundingShapeType"),
            Map.entry("pos", "DirectPositionType"),
            Map.entry("lowerCorner", "DirectPositionType"),
            Map.entry("upperCorner", "DirectPositionType"),
            Map.entry("posList", "DirectPositionListType"),
            Map.entry("segments", "CurveSegmentArrayPropertyType"),
            Map.entry("patches", "SurfacePatchArrayPropertyType"),
            Map.entry("exterior", "AbstractRingPropertyType"),
            Map.entry("interior", "AbstractRingPropertyType"),
            Map.entry("curveMember", "CurvePropertyType"),
            Map.entry("baseCurve", "CurvePropertyType"),
            Map.entry("pointMember", "PointPropertyType"),
            Map.entry(HeaderChecks.NAME, "DataSetIdentificationType"));

    private OwnType() {}

    /** Returns whether an XML attribute of the present element is such a type. {@code isPart} is true for an object. */
    static boolean isNamedBy(XMLStreamReader xml, int attribute, boolean isPart) {
        if (!xml.getAttributeLocalName(attribute).equals("type")
                || !Namespaces.XSI.equals(xml.getAttributeNamespace(attribute))) {
            return false;
        }
        String value = xml.getAttributeValue(attribute).strip();
        int colon = value.indexOf(':');
        String namespace = xml.getNamespaceURI();
        String name = xml.getLocalName();
        boolean hasNamedType = Namespaces.GML.equals(namespace)
                || (Namespaces.S100.equals(namespace)
                        && (Character.isUpperCase(name.charAt(0)) || name.endsWith("Property")))
                || (isPart && Character.isUpperCase(name.charAt(0)));
        String own = TYPES.getOrDefault(name, Character.toUpperCase(name.charAt(0)) + name.substring(1) + "Type");
        return hasNamedType
                && value.substring(colon + 1).equals(own)
                && Objects.equals(namespace, xml.getNamespaceURI(value.substring(0, Math.max(0, colon))));
    }
}

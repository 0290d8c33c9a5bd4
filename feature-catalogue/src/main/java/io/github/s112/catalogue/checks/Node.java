package io.github.s112.catalogue.checks;

import io.github.s112.io.xml.Namespaces;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** An element with its place in the file. One object of a dataset at a time is held as a tree of these. */
final class Node {
    private static final String[] NONE = {};
    final String name;
    final String namespace;
    final int line;
    final int column;
    final @Nullable Node parent;
    /** Without the white space around it. */
    String text = "";

    /** The text as it stands, if there is white space around it and the element has no children. */
    @Nullable
    String padded;

    /**
     * The numbers of a posList, whose text is not kept. If consecutive pos elements were merged into this node, the
     * numbers of all of them.
     */
    @Nullable
    Numbers numbers;

    /** The number of pos elements that were merged into this node, including itself. */
    int run = 1;

    /** Its place among all elements of the document, from 0. */
    int ordinal;

    /** Whether the catalogue makes its text a number. */
    boolean isNumber;

    @Nullable
    Node first;

    @Nullable
    Node next;
    /** Namespace, name and value of each XML attribute in turn. */
    final String[] attributes;

    Node(XMLStreamReader xml, @Nullable Node parent) {
        this.parent = parent;
        name = xml.getLocalName();
        namespace = Objects.requireNonNullElse(xml.getNamespaceURI(), "");
        Location location = xml.getLocation();
        line = location.getLineNumber();
        column = location.getColumnNumber();
        int count = xml.getAttributeCount();
        String[] all = count == 0 ? NONE : new String[3 * count];
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (!OwnType.isNamedBy(xml, i, parent == null)) {
                all[kept++] = Objects.requireNonNullElse(xml.getAttributeNamespace(i), "");
                all[kept++] = xml.getAttributeLocalName(i);
                all[kept++] = xml.getAttributeValue(i);
            }
        }
        attributes = kept == all.length ? all : Arrays.copyOf(all, kept);
    }

    @Nullable
    String attribute(String space, String attribute) {
        for (int i = 0; i < attributes.length; i += 3) {
            if (attributes[i + 1].equals(attribute) && attributes[i].equals(space)) {
                return attributes[i + 2];
            }
        }
        return null;
    }

    @Nullable
    String href() {
        return attribute(Namespaces.XLINK, "href");
    }

    @Nullable
    String link(String attribute) {
        return attribute(Namespaces.XLINK, attribute);
    }

    /** Returns the name of an XML attribute, with the usual prefix of its namespace. */
    String attributeName(int at) {
        String prefix =
                switch (attributes[at]) {
                    case "" -> "";
                    case Namespaces.GML -> "gml:";
                    case Namespaces.XLINK -> "xlink:";
                    case Namespaces.XSI -> "xsi:";
                    case Namespaces.S100 -> "S100:";
                    default -> "{" + attributes[at] + "}";
                };
        return prefix.isEmpty() ? attributes[at + 1] : prefix + attributes[at + 1];
    }

    boolean isNil() {
        String nil = attribute(Namespaces.XSI, "nil");
        return "true".equals(nil) || "1".equals(nil);
    }

    boolean isGml() {
        return namespace.equals(Namespaces.GML);
    }

    boolean isS100() {
        return namespace.equals(Namespaces.S100) || Edition.isOlder(namespace);
    }

    @Nullable
    Node child(String wanted) {
        Node child = first;
        while (child != null && !child.name.equals(wanted)) {
            child = child.next;
        }
        return child;
    }

    List<Node> children() {
        List<Node> children = new ArrayList<>();
        for (Node child = first; child != null; child = child.next) {
            children.add(child);
        }
        return children;
    }

    /** Returns the names from below the object down to this element. */
    String path() {
        return parent == null ? "" : parent.parent == null ? name : parent.path() + "/" + name;
    }
}

package io.github.s112.catalogue.checks;

import io.github.s112.io.threads.Relay;
import io.github.s112.io.xml.XmlInput;
import java.io.IOException;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Cuts a dataset into its top-level parts, and hands them to a second thread to be checked while it parses on. */
final class DatasetParser {
    static final int MAX_ELEMENTS = 500_000;
    static final int MAX_OBJECT_TEXT = 5 * XmlInput.MAX_TEXT_LENGTH;
    private final XMLStreamReader xml;
    private final Relay<Part> relay;
    private int elements;
    private int characters;

    /** A child of the root or of a container of members. A container comes first, with no children; stray text comes as its holder. */
    record Part(Node node, Kind kind) {}

    enum Kind {
        TOP_LEVEL,
        CONTAINER,
        MEMBER,
        STRAY_TEXT
    }

    DatasetParser(XMLStreamReader xml, Relay<Part> relay) {
        this.xml = xml;
        this.relay = relay;
    }

    void parse(Node root) throws XMLStreamException, IOException {
        parts(root, true);
        while (xml.hasNext()) {
            xml.next();
        }
    }

    private void parts(Node holder, boolean top) throws XMLStreamException, IOException {
        for (int event; (event = xml.next()) != XMLStreamConstants.END_ELEMENT; ) {
            if (event == XMLStreamConstants.START_ELEMENT
                    && top
                    && xml.getLocalName().matches("members|i?member")) {
                Node container = new Node(xml, null);
                relay.add(new Part(container, Kind.CONTAINER), 1);
                parts(container, false);
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                elements = 0;
                characters = 0;
                relay.add(new Part(tree(null), top ? Kind.TOP_LEVEL : Kind.MEMBER), elements + characters / 100);
            } else if (isText(event) && !xml.isWhiteSpace() && holder.text.isEmpty()) {
                holder.text = xml.getText().strip();
                relay.add(new Part(holder, Kind.STRAY_TEXT), 1);
            }
        }
    }

    private static boolean isText(int event) {
        return event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA;
    }

    private Node tree(@Nullable Node parent) throws XMLStreamException {
        if (++elements > MAX_ELEMENTS) {
            throw new XMLStreamException(
                    "one object has more than the limit of " + MAX_ELEMENTS + " elements", xml.getLocation());
        }
        Node node = new Node(xml, parent);
        Node last = null;
        StringBuilder pieces = null;
        for (int event; (event = xml.next()) != XMLStreamConstants.END_ELEMENT; ) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                Node child = tree(node);
                if (last == null) {
                    node.first = child;
                } else {
                    last.next = child;
                }
                last = child;
            } else if (isText(event) && (!node.text.isEmpty() || !xml.isWhiteSpace())) {
                characters += xml.getTextLength();
                if (characters > MAX_OBJECT_TEXT) {
                    throw new XMLStreamException(
                            "one object has more than the limit of " + MAX_OBJECT_TEXT + " characters",
                            xml.getLocation());
                }
                if (node.text.isEmpty()) {
                    node.text = xml.getText();
                } else {
                    pieces = pieces == null ? new StringBuilder(node.text) : pieces;
                    XmlInput.appendText(xml, pieces);
                }
            }
        }
        String text = pieces == null ? node.text : pieces.toString();
        node.text = text.trim();
        node.padded = node.text.length() != text.length();
        return node;
    }
}

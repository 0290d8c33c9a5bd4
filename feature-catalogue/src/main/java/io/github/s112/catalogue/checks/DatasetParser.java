package io.github.s112.catalogue.checks;

import io.github.s112.io.threads.Relay;
import io.github.s112.io.xml.XmlInput;
import java.io.IOException;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Splits a dataset into its top-level parts. A second thread checks the parts while parsing continues. */
final class DatasetParser {
    static final int MAX_ELEMENTS = 500_000;
    static final int MAX_OBJECT_TEXT = 5 * XmlInput.MAX_TEXT_LENGTH;

    /** Once an object has this many elements, consecutive pos elements are merged into one node to save memory. */
    private static final int ELEMENTS_BEFORE_RUNS = 10_000;

    private final XMLStreamReader xml;
    private final Relay<Part> relay;
    private final Predicate<Node> isContainer;
    private int ordinal;
    private int elements;
    private int characters;
    private int numbers;
    private int depth;

    /**
     * A child of the root or of a container of members. A container is sent before its members, without children. For
     * stray text, the node is the element that holds the text.
     */
    record Part(Node node, Kind kind) {}

    enum Kind {
        TOP_LEVEL,
        CONTAINER,
        INNER_CONTAINER,
        MEMBER,
        STRAY_TEXT
    }

    DatasetParser(XMLStreamReader xml, Relay<Part> relay, Predicate<Node> isContainer) {
        this.xml = xml;
        this.relay = relay;
        this.isContainer = isContainer;
    }

    void parse(Node root) throws XMLStreamException, IOException {
        parts(root, true);
        while (xml.hasNext()) {
            xml.next();
        }
    }

    private void parts(Node holder, boolean top) throws XMLStreamException, IOException {
        for (int event; (event = xml.next()) != XMLStreamConstants.END_ELEMENT; ) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                Node node = open(null);
                if (isContainer.test(node)) {
                    relay.add(new Part(node, top ? Kind.CONTAINER : Kind.INNER_CONTAINER), 1);
                    parts(node, false);
                } else {
                    elements = 0;
                    characters = 0;
                    numbers = 0;
                    fill(node);
                    relay.add(
                            new Part(node, top ? Kind.TOP_LEVEL : Kind.MEMBER),
                            elements + characters / 100 + numbers / 10);
                }
            } else if (isText(event) && !xml.isWhiteSpace() && holder.text.isEmpty()) {
                holder.text = xml.getText().trim();
                relay.add(new Part(holder, Kind.STRAY_TEXT), 1);
            }
        }
    }

    private static boolean isText(int event) {
        return event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA;
    }

    private Node open(@Nullable Node parent) {
        Node node = new Node(xml, parent);
        node.ordinal = ++ordinal;
        return node;
    }

    private void fill(Node node) throws XMLStreamException {
        within(++elements, MAX_ELEMENTS, "elements");
        Numbers list = node.name.equals("posList") ? new Numbers() : null;
        Node last = null;
        StringBuilder pieces = null;
        for (int event; (event = xml.next()) != XMLStreamConstants.END_ELEMENT; ) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                Node child = open(node);
                failIfNeverClosed(child);
                depth++;
                fill(child);
                depth--;
                if (last == null) {
                    node.first = child;
                    last = child;
                } else if (elements < ELEMENTS_BEFORE_RUNS || !joinRun(last, child)) {
                    last.next = child;
                    last = child;
                }
            } else if (isText(event) && list != null) {
                list.read(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                within(numbers + list.count(), Numbers.MOST, "coordinates");
            } else if (isText(event) && (last == null || !xml.isWhiteSpace())) {
                characters += xml.getTextLength();
                within(characters, MAX_OBJECT_TEXT, "characters");
                if (node.text.isEmpty()) {
                    node.text = xml.getText();
                } else {
                    pieces = pieces == null ? new StringBuilder(node.text) : pieces;
                    XmlInput.appendText(xml, pieces);
                }
            }
        }
        if (list != null) {
            list.endWord();
            numbers += list.count();
            node.numbers = list;
        }
        String text = pieces == null ? node.text : pieces.toString();
        node.text = text.trim();
        node.padded = last == null && node.text.length() != text.length() ? text : null;
    }

    /** If an end tag is missing from every object, each object lies in the one before it. This names that element. */
    private void failIfNeverClosed(Node child) throws XMLStreamException {
        if (depth < XmlInput.MAX_DEPTH / 2) {
            return;
        }
        Node outer = child;
        while (outer.parent != null) {
            outer = outer.parent;
        }
        if (outer.name.equals(child.name)) {
            throw new XMLStreamException(
                    "the element " + outer.name + " on line " + outer.line
                            + " is not closed, so the later ones lie inside it",
                    xml.getLocation());
        }
    }

    /** Merges a pos element into the one before it, unless merging could change a finding. */
    private boolean joinRun(Node run, Node next) throws XMLStreamException {
        if (!isBarePosition(run) || !isBarePosition(next)) {
            return false;
        }
        Numbers all = run.numbers != null ? run.numbers : Numbers.of(run.text);
        Numbers more = Numbers.of(next.text);
        if (all.wrong() != null || more.wrong() != null || all.count() != more.count() * run.run) {
            return false;
        }
        all.addAll(more);
        run.numbers = all;
        run.run++;
        elements--;
        characters -= next.text.length();
        numbers += more.count();
        within(numbers, Numbers.MOST, "coordinates");
        return true;
    }

    private static boolean isBarePosition(Node node) {
        return node.name.equals("pos") && node.isGml() && node.attributes.length == 0 && node.first == null;
    }

    private void within(int count, int limit, String things) throws XMLStreamException {
        if (count > limit) {
            throw new XMLStreamException(
                    "one object has more than the limit of " + limit + " " + things, xml.getLocation());
        }
    }
}

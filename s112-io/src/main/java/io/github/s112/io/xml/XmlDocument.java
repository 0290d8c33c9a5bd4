package io.github.s112.io.xml;

import io.github.s112.model.text.ValueText;
import java.io.StringWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Builds a small, indented XML document. Names are given with their prefixes, and attributes as name, value pairs. */
public final class XmlDocument {
    private final StringWriter text = new StringWriter();
    private final XMLStreamWriter xml;
    private int depth;

    @FunctionalInterface
    private interface Step {
        void run() throws XMLStreamException;
    }

    public XmlDocument() {
        try {
            xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    public XmlDocument open(String name, String... attributes) {
        return write(() -> {
            indent();
            xml.writeStartElement(name);
            attributes(attributes);
            depth++;
        });
    }

    public XmlDocument leaf(String name, Object content, String... attributes) {
        return write(() -> {
            indent();
            xml.writeStartElement(name);
            attributes(attributes);
            xml.writeCharacters(allowed(content.toString()));
            xml.writeEndElement();
        });
    }

    public XmlDocument empty(String name, String... attributes) {
        return write(() -> {
            indent();
            xml.writeEmptyElement(name);
            attributes(attributes);
        });
    }

    public XmlDocument close() {
        return close(1);
    }

    public XmlDocument close(int levels) {
        return write(() -> {
            for (int i = 0; i < levels; i++) {
                depth--;
                indent();
                xml.writeEndElement();
            }
        });
    }

    /** Closes the elements that are still open, and returns the document. */
    public String finish() {
        close(depth).write(xml::flush);
        return text + "\n";
    }

    private void indent() throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
    }

    private void attributes(String... pairs) throws XMLStreamException {
        for (int i = 0; i < pairs.length; i += 2) {
            xml.writeAttribute(pairs[i], allowed(pairs[i + 1]));
        }
    }

    private XmlDocument write(Step step) {
        try {
            step.run();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return this;
    }

    /**
     * Replaces each character that XML does not allow, such as ESC, with a question mark. The JDK's writer does not
     * check for these characters.
     */
    private static String allowed(String text) {
        StringBuilder clean = new StringBuilder();
        text.codePoints()
                .forEach(c -> clean.appendCodePoint(
                        ValueText.isPrintable(c) || c == '\t' || c == '\n' || c == '\r' ? c : '?'));
        return clean.toString();
    }
}

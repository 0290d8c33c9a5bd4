package io.github.s112.io.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import io.github.s112.io.bytes.UnicodeStream;
import io.github.s112.model.text.ValueText;
import java.io.BufferedInputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UnsupportedEncodingException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Opens the XML parsers of this library with safe settings. Nothing is fetched, no entity is expanded, and sizes are
 * limited.
 */
public final class XmlInput {
    public static final int MAX_DEPTH = 100;
    public static final int MAX_TEXT_LENGTH = 10_000_000;

    private static final String TOO_LONG = "a text is longer than the limit of " + MAX_TEXT_LENGTH + " characters";
    private static final XMLInputFactory FACTORY = factory();

    private XmlInput() {}

    private static XMLInputFactory factory() {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, MAX_DEPTH);
        factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, MAX_TEXT_LENGTH);
        factory.setProperty("com.ctc.wstx.lazyParsing", false);
        return factory;
    }

    /** Returns a parser that is positioned at the root element. A document with a DTD is refused. */
    public static XMLStreamReader openAtRoot(InputStream in) throws XMLStreamException {
        return atRoot(FACTORY.createXMLStreamReader(in));
    }

    /**
     * Opens a parser at the root element, for a document with very long texts. A text may be 50 times as long as
     * {@link #MAX_TEXT_LENGTH}, and arrives in pieces. The caller must limit how much of it is kept.
     */
    public static XMLStreamReader openForLongText(InputStream in) throws XMLStreamException {
        XMLInputFactory factory = factory();
        factory.setProperty(XMLInputFactory.IS_COALESCING, false);
        factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, 50 * MAX_TEXT_LENGTH);
        return atRoot(factory.createXMLStreamReader(in));
    }

    /** Opens a parser at the root element, for text that has already been decoded to characters. */
    public static XMLStreamReader openAtRoot(Reader text) throws XMLStreamException {
        return atRoot(FACTORY.createXMLStreamReader(text));
    }

    /**
     * Opens a parser at the root element, and trusts a byte-order mark more than the XML declaration. The two can
     * differ when a shell has saved the file as UTF-16.
     */
    public static XMLStreamReader openAsSaved(InputStream in) throws XMLStreamException, IOException {
        InputStream text = UnicodeStream.of(new BufferedInputStream(in));
        return text instanceof UnicodeStream
                ? atRoot(FACTORY.createXMLStreamReader(new InputStreamReader(text, UTF_8)))
                : openAtRoot(text);
    }

    private static XMLStreamReader atRoot(XMLStreamReader reader) throws XMLStreamException {
        while (reader.next() != XMLStreamConstants.START_ELEMENT) {
            if (reader.getEventType() == XMLStreamConstants.DTD) {
                throw new XMLStreamException("a DTD is not allowed; remove the DOCTYPE", reader.getLocation());
            }
        }
        return reader;
    }

    /** Moves from an element's start to its end. */
    public static void skipElement(XMLStreamReader xml) throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        }
    }

    /** Adds the current piece of text to the earlier pieces of one value, within the limit. */
    public static void appendText(XMLStreamReader xml, StringBuilder text) throws XMLStreamException {
        if (text.length() + xml.getTextLength() > MAX_TEXT_LENGTH) {
            throw new XMLStreamException(TOO_LONG, xml.getLocation());
        }
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
    }

    /** Throws the exception of the underlying stream, if parsing failed because of the stream and not the XML. */
    public static void rethrowReadFailure(XMLStreamException e) throws IOException {
        if (e.getCause() instanceof IOException failure
                && !(failure instanceof CharConversionException)
                && !(failure instanceof UnsupportedEncodingException)) {
            throw failure;
        }
    }

    public static long line(XMLStreamException e) {
        return e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
    }

    /** Returns the parser's message without its location. */
    public static String cause(XMLStreamException e) {
        String message = String.valueOf(e.getMessage())
                .replaceFirst("(?s)^ParseError.*?Message: ", "")
                .replaceFirst("(?s)\\s+at \\[row,col.*", "");
        if (message.contains("Element Depth")) {
            return "elements are nested deeper than the limit of " + MAX_DEPTH;
        }
        if (message.contains("Text size") || message.contains("Text Size")) {
            return TOO_LONG;
        }
        return message.contains("Unexpected EOF") || message.contains("Unexpected end of input")
                ? "the file is cut short"
                : ValueText.printable(message.substring(0, Math.min(300, message.length())))
                        .replaceFirst("\\.$", "");
    }
}

package io.github.s112.catalogue.internal;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The one way in which XML is parsed: nothing is fetched, no entity is expanded, and sizes are bounded. */
public final class XmlInput {
    public static final int MAX_DEPTH = 100;
    public static final int MAX_TEXT_LENGTH = 10_000_000;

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

    /** Returns a parser that stands on the root element. A document with a DTD is refused. */
    public static XMLStreamReader openAtRoot(InputStream in) throws XMLStreamException {
        XMLStreamReader reader = FACTORY.createXMLStreamReader(in);
        while (reader.next() != XMLStreamConstants.START_ELEMENT) {
            if (reader.getEventType() == XMLStreamConstants.DTD) {
                throw new XMLStreamException("a DTD is not allowed; remove the DOCTYPE", reader.getLocation());
            }
        }
        return reader;
    }
}

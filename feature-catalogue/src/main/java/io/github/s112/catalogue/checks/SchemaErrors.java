package io.github.s112.catalogue.checks;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.XMLFilterImpl;

/** Passes a document to a schema's validator, and reports each of its errors that has no finding yet. */
final class SchemaErrors extends XMLFilterImpl {
    private static final Pattern ATTRIBUTE = Pattern.compile("[aA]ttribute '([^']*)'");

    private final String ownPrefix;
    private final Known known;
    private final BiConsumer<SAXParseException, String> report;
    private final Deque<Integer> open = new ArrayDeque<>(List.of(-1));
    private int next;
    private int element;
    private boolean atStart;

    /**
     * The reason why a value is wrong. The validator sends two errors for one bad value: first the reason, and then the
     * element or attribute that has the value. We keep the first and join it to the second.
     */
    private String pendingReason = "";

    /** The faults that the other checks have found: faulty elements in a dataset, or wrong values in a catalogue. */
    record Known(ExplainedFaults faults, Set<String> values) {}

    /** Creates the filter. Its messages leave out the document's own {@code namespace} from names. */
    SchemaErrors(String namespace, Known known, BiConsumer<SAXParseException, String> report) {
        ownPrefix = "\"" + namespace + "\":";
        this.known = known;
        this.report = report;
    }

    @Override
    public void startElement(String uri, String name, String written, Attributes attributes) throws SAXException {
        element = next++;
        atStart = true;
        super.startElement(uri, name, written, attributes);
        open.push(element);
    }

    @Override
    public void endElement(String uri, String name, String written) throws SAXException {
        element = open.pop();
        atStart = false;
        super.endElement(uri, name, written);
    }

    @Override
    public void error(SAXParseException e) {
        String message = String.valueOf(e.getMessage());
        String words = message.replaceFirst("^cvc-[\\w.-]+: ", "").replace(ownPrefix, "");
        if (message.matches("(?s)cvc-\\w+-valid.*")) {
            pendingReason = words + " ";
            return;
        }
        String all = pendingReason + words;
        pendingReason = "";
        if (!isExplained(message) && known.values().stream().noneMatch(value -> all.contains("'" + value + "'"))) {
            report.accept(e, all);
        }
    }

    private boolean isExplained(String message) {
        ExplainedFaults faults = known.faults();
        if (message.startsWith("cvc-complex-type.2.4") || message.startsWith("cvc-elt.1")) {
            return atStart
                    ? faults.explainsPlace(element, open.element())
                    : (faults.explainsPlace(element, element) || faults.explainsValue(element));
        }
        Matcher attribute = ATTRIBUTE.matcher(message);
        if (message.startsWith("cvc-elt.3")) {
            return faults.explainsAttribute(element, "nil") || faults.explainsValue(element);
        }
        if (message.startsWith("cvc-type.3.1.1")) {
            return faults.explainsAttribute(element, message.replaceFirst("(?s).*attribute, '([^']*)'.*", "$1"));
        }
        return (atStart && attribute.find())
                ? faults.explainsAttribute(element, attribute.group(1))
                : faults.explainsValue(element);
    }

    @Override
    public void fatalError(SAXParseException e) throws SAXException {
        throw e;
    }
}

package io.github.s112.xml.elements;

import io.github.s112.io.formats.Source;
import io.github.s112.io.threads.Interruption;
import io.github.s112.io.xml.Namespaces;
import io.github.s112.io.xml.XmlInput;
import io.github.s112.model.Attribute;
import io.github.s112.model.Coded;
import io.github.s112.model.Profile;
import io.github.s112.model.S112Exception;
import io.github.s112.model.ValueDomain;
import io.github.s112.model.messages.BadValue;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.AttributeGroup;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Position;
import io.github.s112.model.values.TakenOffset;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads the features of an S-112 dataset, in GML or plain XML, wherever in the document they stand. */
public final class DatasetReader {
    /**
     * How far a point may be from the position attributes, in millionths of a degree. This is half a step of FI 31's
     * positions.
     */
    private static final int POINT_TOLERANCE_MICRODEGREES = 8;

    private static final Pattern CODE = Pattern.compile("[0-9]{1,9}");

    private final XMLStreamReader xml;
    private final String file;
    private final LongFunction<String> placeOfLine;
    private final ReportSink sink;
    private final Map<String, Position> sharedPoints = new HashMap<>();
    private final String root;
    private boolean isS112;
    private boolean offsetsTaken;
    private int depth;
    private int membersDepth = -1;
    private AttributeValues values = new AttributeValues();
    private final Set<Attribute> seen = EnumSet.noneOf(Attribute.class);
    private @Nullable Position point;
    private @Nullable String fault;
    private long faultLine;

    /**
     * Opens a dataset at its root. Its stream is not closed.
     *
     * @param placeOfLine gives the words with which a failure names a line
     */
    DatasetReader(Source source, LongFunction<String> placeOfLine, ReportSink sink) throws IOException {
        this.placeOfLine = placeOfLine;
        file = source.name();
        this.sink = sink;
        try {
            xml = XmlInput.openAsSaved(source.stream());
        } catch (XMLStreamException e) {
            throw unreadable(placeOfLine, e);
        }
        root = xml.getName().toString();
        isS112 = Profile.ofNamespace(String.valueOf(xml.getNamespaceURI())).isPresent();
    }

    public static void read(Source source, ReportSink sink) throws IOException {
        DatasetReader reader = new DatasetReader(source, line -> source.name() + ":" + line, sink);
        while (reader.readFeature()) {
            Interruption.check();
        }
        if (!reader.isS112()) {
            sink.warn(
                    WarningKind.NOT_READ,
                    Message.of(reader.wrongRootMessage() + " To check another S-100 product, use ")
                            .then(Message.either("validate", "Validation"))
                            .then(" with that product's catalogue."));
        }
    }

    private static S112Exception unreadable(LongFunction<String> placeOfLine, XMLStreamException e) throws IOException {
        XmlInput.rethrowReadFailure(e);
        return new S112Exception(
                S112Exception.Kind.CANNOT_RUN,
                placeOfLine.apply(XmlInput.line(e)) + ": the XML cannot be read: " + XmlInput.cause(e)
                        + ". Correct the file, or get a whole copy of it.",
                e);
    }

    /** Returns whether the root is in S-112's namespace, or a feature has been found under another. */
    boolean isS112() {
        return isS112;
    }

    String wrongRootMessage() {
        return file + " is XML with the root " + ValueText.quoted(root) + ", not an S-112 dataset.";
    }

    /** Gives the sink the next feature, or its rejection. Returns false if the document has ended instead. */
    boolean readFeature() throws IOException {
        try {
            while (xml.hasNext()) {
                boolean isFeature = xml.isStartElement() && xml.getLocalName().equals(Namespaces.FEATURE);
                if (isFeature) {
                    isS112 = true;
                    feature();
                } else {
                    outsideFeatures();
                }
                xml.next();
                if (isFeature) {
                    return true;
                }
            }
            return false;
        } catch (XMLStreamException e) {
            throw unreadable(placeOfLine, e);
        }
    }

    private void outsideFeatures() throws XMLStreamException {
        if (xml.isEndElement()) {
            membersDepth = depth-- == membersDepth ? -1 : membersDepth;
        } else if (xml.getEventType() == XMLStreamConstants.COMMENT) {
            offsetsTaken |= isNotice(xml.getText());
        } else if (xml.isStartElement() && xml.getLocalName().equals(DatasetWriter.ABSTRACT)) {
            offsetsTaken |= isNotice(text());
        } else if (xml.isStartElement() && xml.getLocalName().equals("datasetTitle")) {
            sink.datasetHeader(text().strip(), null);
        } else if (xml.isStartElement() && xml.getLocalName().equals("datasetReferenceDate")) {
            sink.datasetHeader(null, dayOrNull(text().strip()));
        } else if (xml.isStartElement() && depth == membersDepth) {
            sink.skip("features of other types", 1);
            XmlInput.skipElement(xml);
        } else if (xml.isStartElement() && xml.getLocalName().equals("Point") && depth == 1) {
            sharedPoint();
        } else if (xml.isStartElement()) {
            depth++;
            membersDepth = xml.getLocalName().equals("members") ? depth : membersDepth;
        }
    }

    /** A wrong date in the header is for validation to find. It must not stop the features from being read. */
    private static @Nullable LocalDate dayOrNull(String text) {
        try {
            return text.matches("[1-9]\\d{3}-.*") ? LocalDate.parse(text) : null;
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** Returns whether a text contains the offset notice. An editor may have added line breaks or more text. */
    private static boolean isNotice(String text) {
        return text.replaceAll("\\s+", " ").contains(TakenOffset.NOTICE);
    }

    private void sharedPoint() throws XMLStreamException {
        String id = xml.getAttributeValue(Namespaces.GML, "id");
        point = null;
        geometry();
        if (id != null && point != null && sharedPoints.size() < StationIndex.MAX_STATIONS) {
            sharedPoints.put("#" + id, point);
        }
    }

    private void feature() throws XMLStreamException, IOException {
        long line = xml.getLocation().getLineNumber();
        values = new AttributeValues();
        seen.clear();
        point = null;
        fault = null;
        children();
        Position place = point;
        if (place != null && !values.hasPosition()) {
            place.putInto(values);
        } else if (place != null
                && (Math.abs(place.latitude() - values.get(Attribute.LATITUDE)) > POINT_TOLERANCE_MICRODEGREES
                        || Math.abs(place.longitude() - values.get(Attribute.LONGITUDE))
                                > POINT_TOLERANCE_MICRODEGREES)) {
            fault(line, "the point is at " + place + ", but latitude and longitude say " + Position.of(values));
        }
        if (!values.reconcileTimes()) {
            fault(line, "timeStamp does not agree with observationTime");
        }
        if (fault != null) {
            sink.reject(Reason.BAD_VALUE, file, faultLine, fault);
        } else {
            Report report = new Report(Report.Kind.FEATURE, values, file, line);
            sink.report(offsetsTaken ? report.withOffsetTaken() : report);
        }
    }

    private void children() throws XMLStreamException {
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (!xml.isStartElement()) {
                continue;
            }
            String name = xml.getLocalName();
            Attribute attribute = Attribute.ofCode(name).orElse(null);
            if (attribute != null) {
                attribute(attribute);
            } else if (name.equals(AttributeGroup.IAI.code()) || name.equals(AttributeGroup.TIME_STAMP.code())) {
                children();
            } else if (name.equals("geometry") || name.equals("pointProperty")) {
                geometry();
            } else {
                if (!Namespaces.GML.equals(xml.getNamespaceURI())) {
                    sink.leftOut("element " + ValueText.quoted(name) + ": no attribute in S-112");
                }
                XmlInput.skipElement(xml);
            }
        }
    }

    private void attribute(Attribute attribute) throws XMLStreamException {
        long line = xml.getLocation().getLineNumber();
        String code = xml.getAttributeValue(null, "code");
        String unit = xml.getAttributeValue(null, "uom");
        if (unit != null && !attribute.unit().equals(Optional.of(unit.strip()))) {
            fault(line, attribute.code() + " names the unit " + ValueText.quoted(unit) + ", which is not its own");
        }
        String text = text().strip();
        if (!seen.add(attribute)) {
            fault(line, attribute.code() + " is given twice");
        }

        try {
            if (code != null && attribute.domain().kind() == ValueDomain.Kind.LISTED) {
                text = label(attribute, code.strip(), text);
            }
            if (!text.isEmpty()) {
                values.parse(attribute, text);
            }
        } catch (IllegalArgumentException e) {
            fault(line, String.valueOf(e.getMessage()));
        }
    }

    /** Returns the label for a code. Refuses a code and a label that disagree, because either could be the mistake. */
    private static String label(Attribute attribute, String code, String label) {
        Coded listed = CODE.matcher(code).matches() ? attribute.domain().listedValue(Integer.parseInt(code)) : null;
        if (listed == null || (!label.isEmpty() && !listed.label().equalsIgnoreCase(label))) {
            throw new BadValue(attribute.code() + " has code " + ValueText.quoted(code) + " and label "
                    + ValueText.quoted(label) + ", which do not belong together");
        }
        return listed.label();
    }

    private String text() throws XMLStreamException {
        String name = xml.getLocalName();
        String first = "";
        if (xml.next() == XMLStreamConstants.CHARACTERS && xml.getTextLength() <= XmlInput.MAX_TEXT_LENGTH) {
            first = xml.getText();
            xml.next();
        }
        return xml.isEndElement() ? first : restOfText(name, new StringBuilder(first));
    }

    /** Reads the rest of a text that is in several pieces, for example because a comment stands in it. */
    private String restOfText(String name, StringBuilder text) throws XMLStreamException {
        for (; !xml.isEndElement(); xml.next()) {
            if (xml.isStartElement()) {
                fault(xml.getLocation().getLineNumber(), name + " holds an element where its value should be");
                XmlInput.skipElement(xml);
            } else if (xml.getEventType() == XMLStreamConstants.CHARACTERS
                    || xml.getEventType() == XMLStreamConstants.CDATA) {
                XmlInput.appendText(xml, text);
            }
        }
        return text.toString();
    }

    private void geometry() throws XMLStreamException {
        String srsName = xml.getAttributeValue(null, "srsName");
        String href = xml.getAttributeValue(Namespaces.XLINK, "href");
        long line = xml.getLocation().getLineNumber();
        if (srsName != null && !Namespaces.isWgs84(srsName)) {
            fault(line, "the point's srsName " + ValueText.quoted(srsName) + " is not EPSG:4326");
        }
        if (href != null) {
            point = sharedPoints.get(href);
        }
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement() && xml.getLocalName().equals("pos")) {
                position(line, text().strip());
            } else if (xml.isStartElement()) {
                geometry();
            }
        }
    }

    private void position(long line, String text) {
        int gap = 0;
        while (gap < text.length() && text.charAt(gap) > ' ') {
            gap++;
        }
        try {
            AttributeValues place = new AttributeValues();
            place.parse(Attribute.LATITUDE, text.substring(0, gap));
            place.parse(Attribute.LONGITUDE, text.substring(gap));
            point = Position.of(place);
        } catch (IllegalArgumentException e) {
            fault(line, "the point " + ValueText.quoted(text) + " is not a latitude and a longitude");
        }
    }

    private void fault(long line, String cause) {
        if (fault == null) {
            fault = cause;
            faultLine = line;
        }
    }
}

package io.github.s112.xml.format;

import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.Destination;
import io.github.s112.io.formats.FileStart;
import io.github.s112.io.formats.FormatWriter;
import io.github.s112.io.formats.ReadOptions;
import io.github.s112.io.formats.ReadableFormat;
import io.github.s112.io.formats.ReportReader;
import io.github.s112.io.formats.WritableFormat;
import io.github.s112.xml.elements.DatasetReader;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** The plain XML format. Its reader also accepts GML, because both have the same elements. */
public final class XmlFormat implements ReadableFormat, WritableFormat {
    private static final String START = "\\s*<[?!A-Za-z_]";

    @Override
    public String name() {
        return "xml";
    }

    @Override
    public String title() {
        return "plain XML in one namespace";
    }

    @Override
    public List<String> otherNames() {
        return List.of("gml");
    }

    @Override
    public List<String> sidecars() {
        return List.of(".xml.xsd");
    }

    @Override
    public String deliveredExtension() {
        return "XML";
    }

    @Override
    public Confidence recognise(FileStart start, ReadOptions options) {
        return Pattern.compile(START).matcher(start.text()).lookingAt() ? Confidence.SIGNATURE : Confidence.NONE;
    }

    @Override
    public boolean readsRawBytes() {
        return true;
    }

    @Override
    public ReportReader reader(ReadOptions options) {
        return DatasetReader::read;
    }

    @Override
    public FormatWriter writer(Destination destination, DatasetHeader header) throws IOException {
        return new PlainXmlWriter(destination, header);
    }
}

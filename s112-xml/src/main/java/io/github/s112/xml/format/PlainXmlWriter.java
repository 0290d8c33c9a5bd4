package io.github.s112.xml.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.Destination;
import io.github.s112.io.xml.Namespaces;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.xml.elements.DatasetWriter;
import java.io.IOException;
import java.net.URLEncoder;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Writes the plain XML: the attributes as GML has them, in one namespace, with a schema beside the file. */
public final class PlainXmlWriter extends DatasetWriter {
    private static final byte[] OPEN = ("    <" + Namespaces.FEATURE + " id=\"F").getBytes(UTF_8);
    private static final byte[] OPENED = "\">\n".getBytes(UTF_8);
    private static final byte[] POINT =
            ("      <geometry><Point srsName=\"" + Namespaces.WGS_84 + "\"><pos>").getBytes(UTF_8);
    private static final byte[] CLOSE =
            ("</pos></Point></geometry>\n    </" + Namespaces.FEATURE + ">\n").getBytes(UTF_8);

    public PlainXmlWriter(Destination destination, DatasetHeader header) throws IOException {
        super(destination, header);
    }

    /** Returns the schema's file name, such as x.xml.xsd. The name x.xsd is already used for the schema of x.gml. */
    private String schemaName() {
        return destination.schemaName(".xml.xsd");
    }

    @Override
    protected String head(@Nullable Extent extent, LocalDate referenceDate) {
        String namespace = header.profile().namespace();
        String location = destination.file() == null
                ? ""
                : " xmlns:xsi=\"" + Namespaces.XSI + "\"\n    xsi:schemaLocation=\"" + namespace + " "
                        + URLEncoder.encode(schemaName(), UTF_8).replace("+", "%20") + "\"";
        return "<" + root() + " xmlns=\"" + namespace + "\"" + location + ">\n" + identification("", "", referenceDate);
    }

    @Override
    protected void openFeature(long number) {
        out.put(OPEN);
        out.digits(number, 1);
        out.put(OPENED);
    }

    @Override
    protected void closeFeature(long number, AttributeValues values) throws IOException {
        out.put(POINT);
        position(values);
        out.put(CLOSE);
    }

    @Override
    protected String root() {
        return Namespaces.PLAIN_ROOT;
    }

    @Override
    protected void sidecars(long count, @Nullable Extent extent) throws IOException {
        destination.sidecar(schemaName(), () -> PlainSchema.of(header.profile()));
    }
}

package io.github.s112.gml.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.Destination;
import io.github.s112.io.xml.Namespaces;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Position;
import io.github.s112.xml.elements.DatasetWriter;
import java.io.IOException;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Writes S-100 Part 10b GML. Each point is inline, and names its coordinate reference system with a URI. That is the
 * only form that GDAL reads correctly.
 */
public final class GmlWriter extends DatasetWriter {
    private static final String CRS = "srsName=\"" + Namespaces.WGS_84 + "\" srsDimension=\"2\"";
    private static final String ENCODING = """
                <S100:encodingSpecification>S-100 Part 10b</S100:encodingSpecification>
                <S100:encodingSpecificationEdition>1.0</S100:encodingSpecificationEdition>
            """;
    private static final int MAX_CORNER_LENGTH = "-89.999999 -179.999999".length();
    private static final byte[] OPEN = ("    <" + Namespaces.FEATURE + " gml:id=\"F").getBytes(UTF_8);
    private static final byte[] OPENED = "\">\n".getBytes(UTF_8);
    private static final byte[] POINT = "      <geometry><S100:pointProperty><S100:Point gml:id=\"P".getBytes(UTF_8);
    private static final byte[] POSITION = ("\" " + CRS + "><gml:pos>").getBytes(UTF_8);
    private static final byte[] CLOSE = ("</gml:pos></S100:Point></S100:pointProperty></geometry>\n    </"
                    + Namespaces.FEATURE + ">\n")
            .getBytes(UTF_8);

    public GmlWriter(Destination destination, DatasetHeader header) throws IOException {
        super(destination, header);
    }

    @Override
    protected String head(@Nullable Extent extent, LocalDate referenceDate) {
        String envelope = extent == null
                ? ""
                : "  <gml:boundedBy>\n    <gml:Envelope " + CRS + ">\n" + corner("lowerCorner", extent.lower())
                        + corner("upperCorner", extent.upper()) + "    </gml:Envelope>\n  </gml:boundedBy>\n";
        return "<Dataset xmlns=\"" + header.profile().namespace() + "\" xmlns:S100=\"" + Namespaces.S100
                + "\"\n    xmlns:gml=\"" + Namespaces.GML + "\" gml:id=\"DS1\">\n" + envelope
                + identification("S100:", ENCODING, referenceDate);
    }

    private static String corner(String name, Position place) {
        String position = place.toString().replace(',', ' ');
        return "      <gml:" + name + ">" + position + "</gml:" + name + ">"
                + " ".repeat(MAX_CORNER_LENGTH - position.length()) + "\n";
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
        out.digits(number, 1);
        out.put(POSITION);
        position(values);
        out.put(CLOSE);
    }

    @Override
    protected String root() {
        return "Dataset";
    }

    @Override
    protected void sidecars(long count, @Nullable Extent extent) throws IOException {
        destination.sidecar(destination.schemaName(".xsd"), () -> ApplicationSchema.of(header.profile()));
        destination.sidecar(destination.nameWith(".gfs"), () -> GdalDescription.of(header.profile()));
    }
}

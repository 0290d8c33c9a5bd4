package io.github.s112.gml.format;

import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.Destination;
import io.github.s112.io.formats.FormatWriter;
import io.github.s112.io.formats.WritableFormat;
import java.io.IOException;
import java.util.List;

/** The S-100 Part 10b GML format, for writing. The reader of plain XML also reads GML. */
public final class GmlFormat implements WritableFormat {

    @Override
    public String name() {
        return "gml";
    }

    @Override
    public String title() {
        return "S-100 Part 10b GML";
    }

    @Override
    public List<String> sidecars() {
        return List.of(".xsd", ".gfs");
    }

    @Override
    public String deliveredExtension() {
        return "GML";
    }

    @Override
    public FormatWriter writer(Destination destination, DatasetHeader header) throws IOException {
        return new GmlWriter(destination, header);
    }
}

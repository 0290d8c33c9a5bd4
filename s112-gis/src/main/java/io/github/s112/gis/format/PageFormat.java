package io.github.s112.gis.format;

import io.github.s112.gis.internal.page.PageWriter;
import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.Destination;
import io.github.s112.io.formats.FormatWriter;
import io.github.s112.io.formats.Purpose;
import io.github.s112.io.formats.WritableFormat;
import java.io.IOException;

/** One web page, which cannot be read back. */
public final class PageFormat implements WritableFormat {

    @Override
    public String name() {
        return "html";
    }

    @Override
    public String title() {
        return "a page with a map and charts, which works offline";
    }

    @Override
    public Purpose purpose() {
        return Purpose.REVIEW;
    }

    @Override
    public FormatWriter writer(Destination destination, DatasetHeader header) throws IOException {
        return new PageWriter(destination, header);
    }
}

package io.github.s112.gis.format;

import io.github.s112.gis.internal.tid.TideFileWriter;
import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.Destination;
import io.github.s112.io.formats.FormatWriter;
import io.github.s112.io.formats.Purpose;
import io.github.s112.io.formats.WritableFormat;
import io.github.s112.model.Profile;
import java.io.IOException;

/** Writes a CARIS tide file. Such a file has no metadata, so it is read back like a publisher's table. */
public final class TideFileFormat implements WritableFormat {
    @Override
    public String name() {
        return "tid";
    }

    @Override
    public String title() {
        return "a CARIS tide file: one station's levels above chart datum";
    }

    @Override
    public Purpose purpose() {
        return Purpose.ANALYSIS;
    }

    @Override
    public boolean heedsFlags(Profile profile) {
        return true;
    }

    @Override
    public FormatWriter writer(Destination destination, DatasetHeader header) throws IOException {
        return new TideFileWriter(destination);
    }

    @Override
    public boolean holdsPositions() {
        return false;
    }
}

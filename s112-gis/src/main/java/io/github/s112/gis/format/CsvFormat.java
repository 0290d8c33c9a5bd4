package io.github.s112.gis.format;

import io.github.s112.gis.internal.csv.CsvTableWriter;
import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.Destination;
import io.github.s112.io.formats.FormatWriter;
import io.github.s112.io.formats.Purpose;
import io.github.s112.io.formats.WritableFormat;
import io.github.s112.model.Attribute;
import java.io.IOException;
import java.util.List;

/** Writes CSV. The general table reader reads it back, because a spreadsheet may have saved the file again. */
public final class CsvFormat implements WritableFormat {

    @Override
    public String name() {
        return "csv";
    }

    @Override
    public String title() {
        return "CSV, with a column for each attribute";
    }

    @Override
    public List<String> sidecars() {
        return List.of(".csvt", ".prj", ".qmd");
    }

    @Override
    public String ownStart() {
        return Attribute.MESSAGE_ID.code() + ",";
    }

    @Override
    public Purpose purpose() {
        return Purpose.ANALYSIS;
    }

    @Override
    public FormatWriter writer(Destination destination, DatasetHeader header) throws IOException {
        return new CsvTableWriter(destination, header);
    }
}

package io.github.s112.imports.format;

import io.github.s112.ais.format.NmeaFormat;
import io.github.s112.imports.internal.workbook.WorkbookInput;
import io.github.s112.io.formats.FileStart;
import io.github.s112.io.formats.ReadOptions;
import io.github.s112.io.formats.ReadableFormat;
import io.github.s112.io.formats.ReportReader;
import java.util.Optional;

/** A table in an Office Open XML workbook. */
public final class WorkbookFormat implements ReadableFormat {
    @Override
    public String name() {
        return "xlsx";
    }

    @Override
    public String title() {
        return "a workbook";
    }

    @Override
    public Confidence recognise(FileStart start, ReadOptions options) {
        return Confidence.NONE;
    }

    @Override
    public Optional<String> zipEntry() {
        return Optional.of("xl/workbook.xml");
    }

    @Override
    public ReportReader reader(ReadOptions options) {
        return WorkbookInput.reader(options, new NmeaFormat().reader(options));
    }
}

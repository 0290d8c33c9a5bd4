package io.github.s112.imports.format;

import io.github.s112.ais.format.NmeaFormat;
import io.github.s112.imports.internal.publishers.Kartverket;
import io.github.s112.imports.internal.table.TableInput;
import io.github.s112.io.formats.FileStart;
import io.github.s112.io.formats.ReadOptions;
import io.github.s112.io.formats.ReadableFormat;
import io.github.s112.io.formats.ReportReader;

/** Kartverket's tide XML. It is read as a table, and must not be mistaken for the XML of a dataset. */
public final class TideXmlFormat implements ReadableFormat {
    @Override
    public String name() {
        return "tide";
    }

    @Override
    public String title() {
        return "Kartverket's tide XML";
    }

    @Override
    public Confidence recognise(FileStart start, ReadOptions options) {
        return start.text().contains("<tide>") && new Kartverket().knows(start.text())
                ? Confidence.SIGNATURE
                : Confidence.NONE;
    }

    @Override
    public ReportReader reader(ReadOptions options) {
        return TableInput.reader(options, new Kartverket()::open, new NmeaFormat().reader(options));
    }
}

package io.github.s112.ais.format;

import io.github.s112.ais.layouts.MetHydroMapping;
import io.github.s112.ais.wire.Sentences;
import io.github.s112.io.bytes.ByteOutput;
import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.Destination;
import io.github.s112.io.formats.FormatWriter;
import io.github.s112.model.Attribute;
import io.github.s112.model.reports.LineMarks;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.TakenOffset;
import java.io.IOException;
import java.util.StringJoiner;

/** Writes features as FI 31 in {@code !AIVDM} sentences, each with its time in a tag block when that is known. */
final class NmeaWriter implements FormatWriter {
    private final ByteOutput out;
    private final boolean listWasUsed;
    private boolean wroteDated;
    private boolean wroteUndated;

    NmeaWriter(Destination destination, DatasetHeader header) throws IOException {
        listWasUsed = header.listWasUsed();
        out = new ByteOutput(destination.open());
    }

    @Override
    public void write(AttributeValues values) throws IOException {
        long seconds = values.has(Attribute.OBSERVATION_TIME)
                ? values.instant(Attribute.OBSERVATION_TIME).getEpochSecond()
                : -1;
        // A reader would give an undated line the date of the dated lines around it. So we mark a line as having its
        // own time if it is undated and any earlier line was dated, or the other way round.
        boolean dated = seconds >= 0;
        LineMarks marks = new LineMarks(TakenOffset.needsMark(values, listWasUsed), dated ? wroteUndated : wroteDated);
        wroteDated |= dated;
        wroteUndated |= !dated;
        StringJoiner tag = new StringJoiner(",");
        if (dated) {
            tag.add("c:" + seconds);
        }
        if (!marks.isEmpty()) {
            tag.add("t:" + marks);
        }
        out.write((tag.length() == 0 ? "" : Sentences.tagBlock(tag.toString()))
                + Sentences.sentence(MetHydroMapping.encode(values)) + "\r\n");
    }

    @Override
    public void finish() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}

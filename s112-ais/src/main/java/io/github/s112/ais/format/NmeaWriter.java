package io.github.s112.ais.format;

import io.github.s112.ais.layouts.MetHydroMapping;
import io.github.s112.ais.wire.Sentences;
import io.github.s112.io.bytes.ByteOutput;
import io.github.s112.io.formats.Destination;
import io.github.s112.io.formats.FormatWriter;
import io.github.s112.model.Attribute;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;

/** Writes features as FI 31 in {@code !AIVDM} sentences, each with its time in a tag block when that is known. */
final class NmeaWriter implements FormatWriter {
    private final ByteOutput out;

    NmeaWriter(Destination destination) throws IOException {
        out = new ByteOutput(destination.open());
    }

    @Override
    public void write(AttributeValues values) throws IOException {
        long seconds = values.has(Attribute.OBSERVATION_TIME)
                ? values.instant(Attribute.OBSERVATION_TIME).getEpochSecond()
                : -1;
        out.write((seconds < 0 ? "" : Sentences.tagBlock("c:" + seconds))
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

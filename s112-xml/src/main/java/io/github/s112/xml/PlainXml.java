package io.github.s112.xml;

import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.SingleDatasetWriter;
import io.github.s112.model.FeatureReader;
import io.github.s112.model.FeatureWriter;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.Profile;
import io.github.s112.model.S112Exception;
import io.github.s112.xml.elements.SingleDatasetReader;
import io.github.s112.xml.format.PlainSchema;
import io.github.s112.xml.format.XmlFormat;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;

/**
 * Reads and writes S-112 datasets as plain XML in one namespace. All of it streams, so memory does not grow with the
 * dataset.
 *
 * <pre>{@code
 * PlainXml.write(List.of(tide), Path.of("tides.xml"));
 * try (FeatureReader reader = PlainXml.read(Path.of("tides.xml"))) {
 *     long count = reader.stream().count();
 * }
 * }</pre>
 *
 * <p>Features are written and read as they are: none is dated, put on chart datum or dropped as a copy. A file appears
 * whole or not at all, with its schema beside it. A stream is left open.
 */
public final class PlainXml {
    private PlainXml() {}

    /** Writes a file in the extended profile. */
    public static void write(Iterable<MetHydroDataAISMessage> features, Path file) throws IOException {
        SingleDatasetWriter.toFile(new XmlFormat(), file, DatasetHeader.DEFAULT).writeAll(features);
    }

    /** Writes a file with a profile's attributes and a title. */
    public static void write(Iterable<MetHydroDataAISMessage> features, Path file, Profile profile, String title)
            throws IOException {
        SingleDatasetWriter.toFile(new XmlFormat(), file, new DatasetHeader(profile, title, null))
                .writeAll(features);
    }

    /** Writes to a stream in the extended profile. The dataset's head is made from the first feature alone. */
    public static void write(Iterable<MetHydroDataAISMessage> features, OutputStream out) throws IOException {
        SingleDatasetWriter.toStream(new XmlFormat(), out, DatasetHeader.DEFAULT)
                .writeAll(features);
    }

    /** Writes to a stream with a profile's attributes and a title. */
    public static void write(Iterable<MetHydroDataAISMessage> features, OutputStream out, Profile profile, String title)
            throws IOException {
        SingleDatasetWriter.toStream(new XmlFormat(), out, new DatasetHeader(profile, title, null))
                .writeAll(features);
    }

    /** Starts a file whose features come one at a time. */
    public static FeatureWriter writer(Path file, Profile profile, String title) throws IOException {
        return SingleDatasetWriter.toFile(new XmlFormat(), file, new DatasetHeader(profile, title, null));
    }

    /** Starts a dataset on a stream, whose features come one at a time. */
    public static FeatureWriter writer(OutputStream out, Profile profile, String title) throws IOException {
        return SingleDatasetWriter.toStream(new XmlFormat(), out, new DatasetHeader(profile, title, null));
    }

    /**
     * Opens a file of either profile. A feature that breaks the catalogue makes {@link FeatureReader#read()} throw an
     * {@link S112Exception} of the kind {@code DATA}, after which the next can still be read.
     */
    public static FeatureReader read(Path file) throws IOException {
        return SingleDatasetReader.of(file);
    }

    /** Reads a stream, as {@link #read(Path)} reads a file. */
    public static FeatureReader read(InputStream in) throws IOException {
        return SingleDatasetReader.of(in);
    }

    /** Returns a profile's schema. It imports nothing. */
    public static String schema(Profile profile) {
        return PlainSchema.of(profile);
    }
}

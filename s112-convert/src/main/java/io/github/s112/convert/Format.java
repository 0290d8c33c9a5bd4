package io.github.s112.convert;

import io.github.s112.ais.format.NmeaFormat;
import io.github.s112.convert.internal.output.DatasetNames;
import io.github.s112.gis.format.CsvFormat;
import io.github.s112.gis.format.GeoJsonFormat;
import io.github.s112.gis.format.GeoPackageFormat;
import io.github.s112.gis.format.PageFormat;
import io.github.s112.gis.format.TideFileFormat;
import io.github.s112.gml.format.GmlFormat;
import io.github.s112.imports.format.TableFormat;
import io.github.s112.io.files.Failures;
import io.github.s112.io.formats.WritableFormat;
import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.Message;
import io.github.s112.model.text.Counts;
import io.github.s112.xml.format.XmlFormat;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A format that can be written. */
public enum Format {
    /** S-100 Part 10b GML, with its schema and a {@code .gfs} beside it. */
    GML(new GmlFormat()),
    /** Plain S-100 style XML, with its schema beside it. */
    XML(new XmlFormat()),
    /** GeoPackage, with a layer of observations and one of stations. */
    GPKG(new GeoPackageFormat(TableFormat::readLayer)),
    /** GeoJSON by RFC 7946. */
    GEOJSON(new GeoJsonFormat()),
    /** CSV, with a {@code .csvt} and a {@code .prj} beside it. */
    CSV(new CsvFormat()),
    /** One page with a map and charts, which works offline. It cannot be read back. */
    HTML(new PageFormat()),
    /** FI 31 messages in {@code !AIVDM} sentences. */
    NMEA(new NmeaFormat()),
    /** A CARIS tide file: one station's levels above chart datum, without those that are suspect or bad. */
    TID(new TideFileFormat());

    @SuppressWarnings("ImmutableEnumChecker") // A format has no state.
    final WritableFormat format;

    Format(WritableFormat format) {
        this.format = format;
    }

    /** Finds the format that a file's extension names, in any letter case. A {@code .gz} after it is passed over. */
    public static Optional<Format> ofFile(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        return Arrays.stream(values())
                .filter(format -> name.endsWith("." + format))
                .findFirst();
    }

    static Format required(Path file) throws S112Exception {
        return ofFile(file)
                .orElseThrow(() -> Failures.options(Message.of("the extension of " + file + " names no format. Use "
                                + Counts.either(Arrays.stream(values())
                                        .map(format -> "." + format)
                                        .toList()))
                        .then(Message.either(", or give --to.", ", or name a Format."))));
    }

    /** Returns what the format is, in a few words. */
    public String title() {
        return format.title();
    }

    /**
     * Returns a file name by S-100's convention, such as {@code 112GB00HARBOUR.GML}.
     *
     * @param producer a producer code of four letters or digits
     * @param unique what tells this dataset from the producer's others. Only its letters and digits are kept.
     */
    public String datasetName(String producer, String unique) {
        String kept = unique.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "");
        return new DatasetNames(producer, format).of(kept.isEmpty() ? "1" : kept);
    }

    /** Returns the endings of the extra files that may be next to a dataset. Reading a folder skips such files. */
    public List<String> sidecars() {
        return format.sidecars();
    }

    /** Returns the extension, without its dot. */
    @Override
    public String toString() {
        return format.name();
    }
}

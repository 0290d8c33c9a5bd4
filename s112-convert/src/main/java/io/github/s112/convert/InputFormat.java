package io.github.s112.convert;

import io.github.s112.ais.format.NmeaFormat;
import io.github.s112.convert.internal.input.KnownFormats;
import io.github.s112.gis.format.GeoJsonFormat;
import io.github.s112.gis.format.GeoPackageFormat;
import io.github.s112.imports.format.JsonFormat;
import io.github.s112.imports.format.TableFormat;
import io.github.s112.imports.format.TideXmlFormat;
import io.github.s112.imports.format.WorkbookFormat;
import io.github.s112.io.formats.FileFormat;
import io.github.s112.io.formats.ReadableFormat;
import io.github.s112.xml.format.XmlFormat;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A format that can be read. It need only be named when an input's content does not show it. */
public enum InputFormat {
    /** An AIS log. */
    NMEA(new NmeaFormat()),
    /** An S-112 dataset in GML or plain XML. */
    XML(new XmlFormat()),
    /** Another decoder's records, a gauge's records, an answer of NOAA's CO-OPS service, or GeoJSON. */
    JSON(new JsonFormat(new GeoJsonFormat())),
    /** A table with commas, semicolons, tabs or spaces. */
    CSV(new TableFormat()),
    /** A GeoPackage. */
    GPKG(new GeoPackageFormat(TableFormat::readLayer));

    /** All formats. A {@link Format} that can also be read is recognised even if it has no constant in this enum. */
    static final KnownFormats KNOWN = new KnownFormats(
            Stream.<FileFormat>concat(
                            Stream.concat(
                                    Stream.of(new TideXmlFormat(), new WorkbookFormat()),
                                    Arrays.stream(values()).map(each -> each.format)),
                            Arrays.stream(Format.values()).map(each -> each.format))
                    .toList(),
            each -> each.format);

    @SuppressWarnings("ImmutableEnumChecker") // A format has no state.
    final ReadableFormat format;

    InputFormat(ReadableFormat format) {
        this.format = format;
    }

    /** Returns the usual extensions of the format's files, without their dots. The first is its own name. */
    public List<String> extensions() {
        return Stream.concat(Stream.of(format.name()), format.otherNames().stream())
                .toList();
    }
}

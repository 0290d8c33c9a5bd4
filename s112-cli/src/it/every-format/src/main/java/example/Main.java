package example;

import io.github.s112.convert.Conversion;
import io.github.s112.convert.Decoding;
import io.github.s112.convert.Format;
import io.github.s112.convert.Inspection;
import io.github.s112.convert.Listening;
import io.github.s112.convert.Validation;
import io.github.s112.model.TableOptions;
import io.github.s112.quality.Level;
import io.github.s112.quality.QualityControl;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.IntStream;

/** Uses every format and every operation. Its arguments are a log, and the same log gzipped. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws Exception {
        Path log = Path.of(arguments[0]);
        for (Format format : Format.values()) {
            Path file = Path.of("tides." + format);
            if (format == Format.TID) {
                Conversion.from(log).mmsi(992_359_901).writeTo(file);
                continue;
            }
            System.out.println(
                    "wrote " + format + " " + Conversion.from(log).writeTo(file).features());
            if (format != Format.HTML) {
                System.out.println("read " + format + " "
                        + Conversion.from(file).forEach(feature -> {}).features());
            }
        }
        Path table = Files.writeString(
                Path.of("grid.csv"),
                "mmsi,time (UTC),level (m above CD),easting,northing\n1,2026-03-21 03:06,1,651410,313177\n");
        Conversion.from(table)
                .table(TableOptions.NONE.withCrs("EPSG:27700"))
                .forEach(feature -> System.out.println("grid " + feature.latitude()));
        System.out.println(
                "zipped " + Inspection.of(Path.of(arguments[1])).summary().features());
        System.out.println(Validation.of(Path.of("tides.gml"))
                .report(Path.of("report.html"))
                .run());
        System.out.println("tested "
                + QualityControl.test(IntStream.range(0, 100)
                                .mapToObj(hour -> new Level(Instant.ofEpochSecond(3600L * hour), Math.sin(hour / 2.0)))
                                .toList())
                        .get(50)
                        .quality()
                        .label());
        System.out.println("decoded "
                + Decoding.of(log).writeTo(OutputStream.nullOutputStream()).messages());
        Listening listening = Listening.udp("127.0.0.1", 0);
        listening.stop();
        System.out.println("heard " + listening.writeTo(Path.of("live")).features());
    }
}

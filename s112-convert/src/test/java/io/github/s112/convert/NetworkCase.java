package io.github.s112.convert;

import io.github.s112.convert.internal.archive.StoredObject;
import io.github.s112.io.bytes.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of networks share. All gauges are made up. */
abstract class NetworkCase {
    static final String TOP = "producer = \"XX00\"\narchive = \"archive\"\n";
    static final String HEADER = "mmsi,name,latitude,longitude,Time (UTC),Water level (m above CD)\n";
    static final String QUAY = "992350005,East Quay,50.8,-1.09,";
    static final String STATIONS =
            "mmsi,site_id,name,latitude,longitude,datum,chart_datum_height,valid_from,valid_to\n";
    static final String CORRECTIONS = "mmsi,name,from,to,action,value,reason\n";
    static final String FIRST = "112XX00D20260301.GML";
    static final String SECOND = "112XX00D20260302.GML";

    @TempDir
    Path folder;

    Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    /** Writes a network whose only source is the folder {@code in}. */
    void network(String topKeys, String sourceKeys) throws IOException {
        write("network.toml", TOP + topKeys + "\n[[source]]\nfiles = \"in/*\"\n" + sourceKeys);
    }

    /** Writes a table of East Quay. Each row is a time in March 2026 and a level, such as "01 10:00,3.1". */
    void quay(String name, String... rows) throws IOException {
        write(
                "in/" + name,
                HEADER
                        + Stream.of(rows)
                                .map(row -> QUAY + "2026-03-" + row + "\n")
                                .collect(Collectors.joining()));
    }

    Production production() {
        return Production.of(folder.resolve("network.toml"));
    }

    ProductionReport produce() throws IOException {
        return production().run();
    }

    Path archive(String name) {
        return folder.resolve("archive").resolve(name);
    }

    Converted current() throws IOException {
        return Converted.by(Conversion.from(archive("current")));
    }

    /** Returns each level of the current datasets with its day and time, such as "01 10:00,3.1". */
    List<String> levels() throws IOException {
        Converted all = current();
        return IntStream.range(0, all.features().size())
                .mapToObj(i -> all.times().get(i).substring(8, 16).replace('T', ' ') + ","
                        + all.levels().get(i))
                .toList();
    }

    /** Returns the checksum of each file in the archive. */
    Map<String, String> checksums() throws IOException {
        Map<String, String> checksums = new TreeMap<>();
        try (Stream<Path> files = Files.walk(archive(""))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                checksums.put(archive("").relativize(file).toString(), Sha256.of(file));
            }
        }
        return checksums;
    }

    static StoredObject json(String text) throws IOException {
        return StoredObject.read(StoredObject.JSON.createParser(text));
    }

    StoredObject manifest() throws IOException {
        return json(Files.readString(archive("manifest.json")));
    }
}

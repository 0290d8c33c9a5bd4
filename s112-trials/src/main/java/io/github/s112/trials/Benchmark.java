package io.github.s112.trials;

import io.github.s112.model.text.ValueText;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;

/** Runs whole processes side by side, and prints their medians, ratios and peak memory as Markdown. */
public final class Benchmark {
    private static final int MILLION = 1_000_000;
    private final Path folder;
    private final String s112;
    private final int runs;

    private record Measure(double seconds, long peakMegabytes) {
        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%.2f s, %d MB", seconds, peakMegabytes);
        }
    }

    @FunctionalInterface
    private interface Content {
        void write(OutputStream out) throws IOException;
    }

    private Benchmark(Path folder, String s112, int runs) {
        this.folder = folder;
        this.s112 = s112;
        this.runs = runs;
    }

    /** Takes the checkout, a folder to work in, the number of runs, the folder of S-100 schemas or "", and the parts to run. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path root = Path.of(arguments[0]).toAbsolutePath();
        Benchmark benchmark = new Benchmark(
                Files.createDirectories(Path.of(arguments[1])),
                quoted(root.resolve("s112")),
                Integer.parseInt(arguments[2]));
        List<String> parts = arguments.length > 4
                ? List.of(arguments).subList(4, arguments.length)
                : List.of("example", "dense", "archive", "gpkg", "validate", "ring", "quality", "packed", "scale");
        System.out.printf(
                Locale.ROOT,
                "%d cores, Java %s; median of %d runs, and peak resident memory%n%n| Work | s112 | Peer | Peer's figures | Speed ratio |%n|---|---|---|---|---|%n",
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("java.version"),
                benchmark.runs);
        for (String part : parts) {
            benchmark.run(part, root, arguments[3]);
        }
    }

    private static String quoted(Object text) {
        return "'" + text.toString().replace("'", "'\\''") + "'";
    }

    private void run(String part, Path root, String schemas) throws IOException, InterruptedException {
        make("dense.nmea", out -> new MadeUpLogs().dense(out, MILLION));
        String convert = s112 + " convert ";
        switch (part) {
            case "example" ->
                alone("The README's example", convert + quoted(root.resolve("examples/harbour.nmea")) + " -o out.gml");
            case "dense" ->
                compare(
                        "Dense to GML",
                        convert + "dense.nmea -o out.gml",
                        "gpsdecode -u -t 8 <dense.nmea >out.json",
                        "`gpsdecode -u -t 8`");
            case "archive" ->
                compare(
                        "Archive to GML",
                        convert + archive() + " -o out.gml",
                        "gpsdecode -u -t 8 <archive.nmea >out.json",
                        "`gpsdecode -u -t 8`");
            case "gpkg" -> {
                once(convert + "dense.nmea -o ready.csv");
                compare(
                        "Dense to GeoPackage",
                        convert + "dense.nmea -o out.gpkg",
                        "ogr2ogr out.gpkg ready.csv",
                        "`ogr2ogr` from a ready CSV");
            }
            case "validate" -> {
                once(convert + "dense.nmea -o ready.gml");
                String work = "Validate the dense GML, " + Files.size(folder.resolve("ready.gml")) / MILLION + " MB";
                if (schemas.isEmpty()) {
                    alone(work + " (set S100_SCHEMAS to compare)", s112 + " validate ready.gml");
                } else {
                    compare(
                            work,
                            s112 + " validate ready.gml",
                            "env XML_CATALOG_FILES="
                                    + quoted(Path.of(schemas, "catalog.xml").toAbsolutePath())
                                    + " xmllint --nonet --noout --stream --schema ready.xsd ready.gml",
                            "`xmllint --stream --schema`");
                }
            }
            case "ring" -> {
                make("ring.gml", out -> MadeUpRing.write(out, root, MILLION));
                alone(
                        "Validate a ring of a million vertices",
                        "env S112_OPTS=-Xmx256m " + s112 + " validate ring.gml --geometry-level 3a --catalogue "
                                + quoted(root.resolve(MadeUpRing.CASES + "FC.xml")));
            }
            case "quality" -> {
                String flag =
                        "env S112_OPTS=-Xmx256m " + convert + "--quality flag --keep-duplicates --to gml -o /dev/null ";
                make("dense10.nmea", out -> new MadeUpLogs().dense(out, 10 * MILLION));
                alone("Dense with `--quality flag`", flag + "dense.nmea");
                alone("Ten times dense with `--quality flag`", flag + "dense10.nmea");
            }
            case "packed" -> packed(convert);
            case "scale" -> {
                make("dense10.nmea", out -> new MadeUpLogs().dense(out, 10 * MILLION));
                alone("Dense to GML, again", convert + "dense.nmea -o out.gml");
                compare(
                        "Ten times dense to GML",
                        convert + "dense10.nmea -o out.gml",
                        "dd if=/dev/zero of=out.gml bs=256k count="
                                + 10 * Files.size(folder.resolve("out.gml")) / (256 << 10),
                        "`dd` of as many zeros");
                alone("Dense to `/dev/null`", convert + "dense.nmea --to gml -o /dev/null");
                alone("Ten times dense to `/dev/null`", convert + "dense10.nmea --to gml -o /dev/null");
                alone("Dense, `--keep-duplicates`", convert + "dense.nmea --keep-duplicates -o out.gml");
                alone("Ten times dense, `--keep-duplicates`", convert + "dense10.nmea --keep-duplicates -o out.gml");
            }
            default -> throw new IllegalArgumentException(part + " is no part of the benchmark");
        }
        deleteOutputs();
    }

    private String archive() throws IOException {
        make("archive.nmea", out -> new MadeUpLogs().archive(out, 10 * MILLION));
        return "archive.nmea";
    }

    private void packed(String convert) throws IOException, InterruptedException {
        Path archive = folder.resolve(archive());
        make("archive.nmea.gz", out -> {
            try (OutputStream packed = new GZIPOutputStream(out, 1 << 16)) {
                Files.copy(archive, packed);
            }
        });
        compare(
                "Gzipped archive to GML",
                convert + "archive.nmea.gz -o out.gml",
                "gzip -t archive.nmea.gz",
                "`gzip -t`, which only unpacks");
        MadeUpLogs logs = new MadeUpLogs();
        Files.createDirectories(folder.resolve("small"));
        for (int i = 0; i < 10_000; i++) {
            make("small/" + ValueText.padded(i, 5) + ".nmea", out -> logs.dense(out, 100));
        }
        alone("Dense as a folder of 10,000 logs", convert + "small -o out.gml");
    }

    private void make(String name, Content content) throws IOException {
        if (!Files.exists(folder.resolve(name))) {
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(folder.resolve("making")), 1 << 16)) {
                content.write(out);
            }
            Files.move(folder.resolve("making"), folder.resolve(name));
        }
    }

    private void alone(String work, String command) throws IOException, InterruptedException {
        System.out.println("| " + work + " | " + measure(command).get(0) + " | | | |");
    }

    private void compare(String work, String ours, String peer, String peerName)
            throws IOException, InterruptedException {
        List<Measure> both = measure(ours, peer);
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %s | %s | %.1f |%n",
                work,
                both.get(0),
                peerName,
                both.get(1),
                both.get(1).seconds() / both.get(0).seconds());
    }

    /** Runs the commands in turn, so that a change in the machine's load falls on all alike. */
    private List<Measure> measure(String... commands) throws IOException, InterruptedException {
        List<List<Measure>> all = Arrays.stream(commands)
                .<List<Measure>>map(command -> new ArrayList<>())
                .toList();
        for (int i = 0; i < runs * commands.length; i++) {
            all.get(i % commands.length).add(once(commands[i % commands.length]));
        }
        return all.stream()
                .map(each -> new Measure(
                        each.stream().mapToDouble(Measure::seconds).sorted().toArray()[runs / 2],
                        each.stream().mapToLong(Measure::peakMegabytes).max().orElseThrow()))
                .toList();
    }

    private Measure once(String command) throws IOException, InterruptedException {
        deleteOutputs();
        // What an earlier run left for the disk to write must not slow this one.
        shell("sync");
        long start = System.nanoTime();
        shell("exec /usr/bin/time -f %M -o memory " + command);
        return new Measure(
                (System.nanoTime() - start) / 1e9,
                Long.parseLong(Files.readString(folder.resolve("memory")).strip()) * 1024 / MILLION);
    }

    private void shell(String command) throws IOException, InterruptedException {
        File log = folder.resolve("log").toFile();
        if (new ProcessBuilder("sh", "-c", command)
                        .directory(folder.toFile())
                        .redirectErrorStream(true)
                        .redirectOutput(log)
                        .start()
                        .waitFor()
                != 0) {
            throw new IOException(command + " failed:\n" + Files.readString(log.toPath()));
        }
    }

    private void deleteOutputs() throws IOException {
        try (DirectoryStream<Path> outputs = Files.newDirectoryStream(folder, "out.*")) {
            for (Path output : outputs) {
                Files.delete(output);
            }
        }
    }
}

package io.github.s112.trials;

import io.github.s112.model.text.ValueText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Times each path beside its floor and a peer, and prints the medians as Markdown. */
public final class Benchmark {
    private static final int MILLION = 1_000_000;
    private static final List<String> PATHS =
            List.of("dense", "decode", "environmental", "json", "csv", "quality", "table", "gml", "validate");
    private static final List<String> OTHERS = List.of("gpkg", "folder", "archive", "packed", "ring", "example");

    private final Workbench bench;
    private final Path root;
    private final String s112;
    private final String schemas;

    /**
     * One job.
     *
     * @param arguments those of s112, with OUT for the output
     * @param output the file that is written, or empty
     * @param peer a command that does like work, or empty
     */
    private record Work(String title, String input, String arguments, String output, String peer) {}

    private Benchmark(Workbench bench, Path root, String schemas) {
        this.bench = bench;
        this.root = root;
        this.schemas = schemas;
        s112 = Workbench.quoted(root.resolve("s112")) + " ";
    }

    /**
     * Takes the checkout, a folder to work in, the number of runs, the folder of S-100 schemas or "", and the parts to
     * run. With "scale" first, the parts are run in a small heap and on ten times the input instead.
     */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Benchmark benchmark = new Benchmark(
                new Workbench(Path.of(arguments[1]), Integer.parseInt(arguments[2])),
                Path.of(arguments[0]).toAbsolutePath(),
                arguments[3]);
        List<String> parts = new ArrayList<>(List.of(arguments).subList(4, arguments.length));
        if (parts.equals(List.of("growth"))) {
            System.exit(new Growth(benchmark.bench, benchmark.root).run() ? 0 : 1);
        }
        if (parts.equals(List.of("network"))) {
            System.exit(
                    NetworkBenchmark.run(benchmark.bench.file("network-" + System.currentTimeMillis()), benchmark.root)
                            ? 0
                            : 1);
        }
        boolean scale = parts.remove("scale");
        if (parts.isEmpty()) {
            parts.addAll(PATHS);
            parts.addAll(scale ? List.of() : OTHERS);
        }
        System.out.printf(
                Locale.ROOT,
                "%d cores, Java %s; median of %s runs, and peak resident memory%n%n%s%n|---|---|---|---|---|%n",
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("java.version"),
                arguments[2],
                scale
                        ? "| Path | Heap | A million in that heap | Ten million | Times as long |"
                        : "| Path | s112 | Floor | Peer | Speed ratio |");
        for (String part : parts) {
            System.out.println(scale ? benchmark.scale(part) : benchmark.compare(benchmark.work(part, 1)));
        }
    }

    private Work work(String part, int millions) throws IOException, InterruptedException {
        long count = (long) millions * MILLION;
        String dense = bench.make("dense" + millions + ".nmea", out -> new MadeUpLogs().dense(out, count));
        String gpsd = "gpsdecode -u -t 8 <" + dense + " >out.json";
        return switch (part) {
            case "dense" -> convert("Dense log to GML", dense, "gml", gpsd);
            case "decode" -> new Work("`decode`", dense, "decode " + dense + " >OUT", "out.json", gpsd);
            case "environmental" ->
                convert(
                        "Environmental log to GML",
                        bench.make("sites" + millions + ".nmea", out -> new MadeUpLogs().environmental(out, count)),
                        "gml",
                        gpsd);
            case "json" ->
                convert(
                        "gpsd's JSON to GML",
                        bench.make("big" + millions + ".json", gpsd.replace("out.json", "big" + millions + ".json")),
                        "gml --date 2026-01",
                        gpsd);
            case "csv" -> convert("Our CSV to GML", converted(dense, millions, "csv"), "gml", gpsd);
            case "quality" -> convert("Dense log to GML with `--quality flag`", dense, "gml --quality flag", gpsd);
            case "table" -> {
                String table = bench.make("gauges" + millions + ".csv", out -> MadeUpTables.gauges(out, count));
                yield convert(
                        "Gauge table to GeoPackage",
                        table,
                        "gpkg",
                        "ogr2ogr out.gpkg " + table
                                + " -oo X_POSSIBLE_NAMES=longitude -oo Y_POSSIBLE_NAMES=latitude -oo AUTODETECT_TYPE=YES -a_srs EPSG:4326");
            }
            case "gml" ->
                convert("GML to GeoPackage", converted(dense, millions, "gml"), "gpkg", "ogr2ogr out.gpkg big1.gml");
            case "validate" -> {
                String gml = converted(dense, millions, "gml");
                yield new Work(
                        "`validate`",
                        gml,
                        "validate " + gml,
                        "",
                        schemas.isEmpty()
                                ? ""
                                : "env XML_CATALOG_FILES="
                                        + Workbench.quoted(
                                                Path.of(schemas, "catalog.xml").toAbsolutePath())
                                        + " xmllint --nonet --noout --stream --schema big1.xsd big1.gml");
            }
            case "gpkg" ->
                convert(
                        "Dense log to GeoPackage",
                        dense,
                        "gpkg",
                        "ogr2ogr out.gpkg " + converted(dense, millions, "csv"));
            default -> other(part, gpsd);
        };
    }

    private Work other(String part, String gpsd) throws IOException, InterruptedException {
        switch (part) {
            case "folder" -> {
                MadeUpLogs logs = new MadeUpLogs();
                for (int i = 0; i < 10_000; i++) {
                    bench.make("small/" + ValueText.padded(i, 5) + ".nmea", out -> logs.dense(out, 100));
                }
                return convert("Dense log as 10,000 files to GML", "small", "gml", gpsd);
            }
            case "archive" -> {
                return convert("Archive to GML", archive(), "gml", "gpsdecode -u -t 8 <archive.nmea >out.json");
            }
            case "packed" -> {
                return convert(
                        "Gzipped archive to GML",
                        bench.make("archive.nmea.gz", "gzip -k " + archive()),
                        "gml",
                        "gzip -t archive.nmea.gz");
            }
            case "ring" -> {
                String ring = bench.make("ring.gml", out -> MadeUpRing.write(out, root, MILLION, 0));
                return new Work(
                        "`validate` on a ring of a million vertices",
                        ring,
                        "validate ring.gml --geometry-level 3a --catalogue "
                                + Workbench.quoted(root.resolve(MadeUpRing.CASES + "FC.xml")),
                        "",
                        "");
            }
            case "example" -> {
                return convert(
                        "The README's example", Workbench.quoted(root.resolve("examples/harbour.nmea")), "gml", "");
            }
            default -> throw new IllegalArgumentException(part + " is no part of the benchmark");
        }
    }

    private String archive() throws IOException {
        return bench.make("archive.nmea", out -> new MadeUpLogs().archive(out, 10 * MILLION));
    }

    private String converted(String dense, int millions, String format) throws IOException, InterruptedException {
        String name = "big" + millions + "." + format;
        return bench.make(name, s112 + "convert " + dense + " -o " + name);
    }

    private static Work convert(String title, String input, String formatAndOptions, String peer) {
        return new Work(
                title,
                input,
                "convert " + input + " -o OUT --to " + formatAndOptions,
                "out." + formatAndOptions.split(" ", 2)[0],
                peer);
    }

    /** The floor only reads the input, and writes as many bytes as s112 does. */
    private String compare(Work work) throws IOException, InterruptedException {
        String ours = s112 + work.arguments().replace("OUT", work.output());
        long blocks = bench.bytesWritten(ours) >> 18;
        String floor = "sh -c "
                + Workbench.quoted("find " + work.input()
                        + " -type f -exec cat {} + >/dev/null; dd if=/dev/zero of=out.zeros bs=256k count=" + blocks);
        List<Workbench.Measure> all =
                work.peer().isEmpty() ? bench.measure(ours, floor) : bench.measure(ours, floor, work.peer());
        return String.format(
                Locale.ROOT,
                "| %s | %s | %.2f s | %s |",
                work.title(),
                all.get(0),
                all.get(1).seconds(),
                work.peer().isEmpty()
                        ? "|"
                        : String.format(
                                Locale.ROOT,
                                "`%s`, %.1f s | %.1f",
                                work.peer()
                                        .replaceFirst("^env .* xmllint", "xmllint")
                                        .split(" ", 2)[0],
                                all.get(2).seconds(),
                                all.get(2).seconds() / all.get(0).seconds()));
    }

    private String scale(String part) throws IOException, InterruptedException {
        String heap = part.equals("validate") || part.equals("quality") ? "256" : "128";
        Work small = work(part, 1);
        Work large = work(part, 10);
        String output = small.output().endsWith("gpkg") ? small.output() : "/dev/null";
        List<Workbench.Measure> both = bench.measure(
                "env S112_OPTS=-Xmx" + heap + "m " + s112 + small.arguments().replace("OUT", output),
                s112 + large.arguments().replace("OUT", output));
        return String.format(
                Locale.ROOT,
                "| %s | %s MB | %s | %s | %.1f |",
                small.title(),
                heap,
                both.get(0),
                both.get(1),
                both.get(1).seconds() / both.get(0).seconds());
    }
}

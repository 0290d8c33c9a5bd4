package io.github.s112.trials;

import io.github.s112.model.text.ValueText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The jobs that the benchmark times. The input of a job is made when the job is first asked for. */
final class BenchmarkJobs {
    /** The jobs whose input can be made in any size. */
    static final List<String> OF_ANY_SIZE =
            List.of("dense", "decode", "environmental", "json", "csv", "quality", "table", "gml", "validate");

    static final List<String> OF_ONE_SIZE = List.of("gpkg", "folder", "archive", "packed", "ring", "example");

    private static final int MILLION = 1_000_000;

    private final Workbench bench;
    private final Path root;
    private final String schemas;

    /**
     * One job.
     *
     * @param arguments those of s112, with OUT for the output
     * @param file the name of the output when it is a file, or empty if the job has no output
     * @param peer the command of another program that does like work, or empty
     */
    record Job(String title, String arguments, String file, String peer) {
        /** A GeoPackage is a database, so it needs a real file. All other outputs are text. */
        boolean writesText() {
            return !file.isEmpty() && !file.endsWith(".gpkg");
        }

        String toFile() {
            return arguments.replace("OUT", file);
        }

        /** Returns the arguments that throw text away, so that the disk has no part in the time. */
        String withoutDisk() {
            return writesText() ? arguments.replace("OUT", "/dev/null") : toFile();
        }
    }

    BenchmarkJobs(Workbench bench, Path root, String schemas) {
        this.bench = bench;
        this.root = root;
        this.schemas = schemas;
    }

    Job named(String name, int millions) throws IOException, InterruptedException {
        long count = (long) millions * MILLION;
        String dense = bench.make("dense" + millions + ".nmea", out -> new MadeUpLogs().dense(out, count));
        return switch (name) {
            case "dense" -> convert("Dense log to GML", dense, "gml", gpsdecode(dense, "/dev/null"));
            case "decode" ->
                new Job("`decode`", "decode " + dense + " >OUT", "out.json", gpsdecode(dense, "/dev/null"));
            case "environmental" -> {
                String log =
                        bench.make("sites" + millions + ".nmea", out -> new MadeUpLogs().environmental(out, count));
                yield convert("Environmental log to GML", log, "gml", "");
            }
            case "json" -> {
                String json = "big" + millions + ".json";
                yield convert("gpsd's JSON to GML", bench.make(json, gpsdecode(dense, json)), "gml --date 2026-01", "");
            }
            case "csv" -> convert("Our CSV to GML", converted(dense, millions, "csv"), "gml", "");
            case "quality" -> convert("Dense log to GML with `--quality flag`", dense, "gml --quality flag", "");
            case "table" -> {
                String table = bench.make("gauges" + millions + ".csv", out -> MadeUpTables.gauges(out, count));
                String peer = "ogr2ogr out.gpkg " + table + " -oo X_POSSIBLE_NAMES=longitude"
                        + " -oo Y_POSSIBLE_NAMES=latitude -oo AUTODETECT_TYPE=YES -a_srs EPSG:4326";
                yield convert("Gauge table to GeoPackage", table, "gpkg", peer);
            }
            case "gml" -> {
                String gml = converted(dense, millions, "gml");
                yield convert("GML to GeoPackage", gml, "gpkg", "ogr2ogr out.gpkg " + gml);
            }
            case "validate" -> {
                String gml = converted(dense, millions, "gml");
                yield new Job("`validate`", "validate " + gml, "", xmllint(gml));
            }
            case "gpkg" -> {
                String peer = "ogr2ogr out.gpkg " + converted(dense, millions, "csv");
                yield convert("Dense log to GeoPackage", dense, "gpkg", peer);
            }
            default -> ofOneSize(name);
        };
    }

    private Job ofOneSize(String name) throws IOException, InterruptedException {
        return switch (name) {
            case "folder" -> {
                MadeUpLogs logs = new MadeUpLogs();
                for (int i = 0; i < 10_000; i++) {
                    bench.make("small/" + ValueText.padded(i, 5) + ".nmea", out -> logs.dense(out, 100));
                }
                yield convert("Dense log as 10,000 files to GML", "small", "gml", "");
            }
            case "archive" -> convert("Archive to GML", archive(), "gml", gpsdecode(archive(), "/dev/null"));
            case "packed" -> {
                String packed = bench.make("archive.nmea.gz", "gzip -k " + archive());
                yield convert("Gzipped archive to GML", packed, "gml", "gzip -t " + packed);
            }
            case "ring" -> {
                String ring = bench.make("ring.gml", out -> MadeUpRing.write(out, root, MILLION, 0));
                String catalogue = Workbench.quoted(root.resolve(MadeUpRing.CASES + "FC.xml"));
                yield new Job(
                        "`validate` on a ring of a million vertices",
                        "validate " + ring + " --geometry-level 3a --catalogue " + catalogue,
                        "",
                        "");
            }
            case "example" ->
                convert("The README's example", Workbench.quoted(root.resolve("examples/harbour.nmea")), "gml", "");
            default -> throw new IllegalArgumentException(name + " is no part of the benchmark");
        };
    }

    private String archive() throws IOException {
        return bench.make("archive.nmea", out -> new MadeUpLogs().archive(out, 10 * MILLION));
    }

    /** The last release writes these inputs, because both it and the checkout must be able to read them. */
    private String converted(String dense, int millions, String format) throws IOException, InterruptedException {
        String name = "big" + millions + "." + format;
        return bench.make(name, Release.LAST.command(bench, root) + "convert " + dense + " -o " + name);
    }

    private static Job convert(String title, String input, String formatAndOptions, String peer) {
        String format = formatAndOptions.split(" ", 2)[0];
        return new Job(title, "convert " + input + " -o OUT --to " + formatAndOptions, "out." + format, peer);
    }

    private static String gpsdecode(String log, String output) {
        return "gpsdecode -u -t 8 <" + log + " >" + output;
    }

    private String xmllint(String gml) {
        if (schemas.isEmpty()) {
            return "";
        }
        return "env XML_CATALOG_FILES="
                + Workbench.quoted(Path.of(schemas, "catalog.xml").toAbsolutePath())
                + " xmllint --nonet --noout --stream --schema " + gml.replace(".gml", ".xsd") + " " + gml;
    }
}

package io.github.s112.trials;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/**
 * Times inputs of unusual shapes at two sizes. A program that compares each item with all earlier ones takes a hundred
 * times as long on ten times the input. Ours may take twelve times as long.
 */
final class Growth {
    private static final double MOST_TIMES_AS_LONG = 12;
    private static final String HEADINGS = "mmsi,name,latitude,longitude,Time (UTC),Water level (m above CD)";
    private static final Instant START = Instant.parse("2026-03-01T00:00:00Z");

    /** About 90 m of longitude at the equator, and more than a station is allowed to wander. */
    private static final double STEP_DEGREES = 0.00081;

    private final Workbench bench;
    private final Path root;
    private final String s112;

    /** Makes the input of a given size, and returns the arguments of s112. */
    @FunctionalInterface
    private interface Case {
        String arguments(int size) throws IOException, InterruptedException;
    }

    Growth(Workbench bench, Path root) {
        this.bench = bench;
        this.root = root;
        s112 = Workbench.quoted(root.resolve("s112")) + " ";
    }

    /** Prints the table, and returns whether every case kept to the limit. */
    boolean run() throws IOException, InterruptedException {
        System.out.println("| Input | Size | Time | Ten times the size | Times as long |\n|---|---|---|---|---|");
        boolean kept = measure("Reports of a ship that goes east", 40_000, this::ship);
        kept &= measure("Names at one place", 20_000, this::names);
        kept &= measure("Listed stations under one MMSI", 2_000, this::listed);
        kept &= measure("Dated rows and corrections of one gauge", 10_000, size -> history(size, 1));
        kept &= measure("Dated rows and corrections of 500 gauges", 10_000, size -> history(size, 500));
        kept &= measure("Rejected rows", 50_000, this::rejected);
        kept &= measure("Rejected rows, each of another station", 50_000, this::unplaced);
        kept &= measure("Holes in a square, for `validate`", 8_000, size -> holes(size, 4));
        kept &= measure("Holes in a ring with four vertices for each", 8_000, size -> holes(size, 4 * size));
        return kept;
    }

    private boolean measure(String title, int size, Case work) throws IOException, InterruptedException {
        List<Workbench.Measure> times = bench.measure(s112 + work.arguments(size), s112 + work.arguments(10 * size));
        double ratio = times.get(1).seconds() / times.get(0).seconds();
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %.1f s | %.1f s | %.1f |%n",
                title,
                size,
                times.get(0).seconds(),
                times.get(1).seconds(),
                ratio);
        return ratio <= MOST_TIMES_AS_LONG;
    }

    private String table(String name, String headings, int rows, IntFunction<String> row) throws IOException {
        return bench.make(name + rows + ".csv", out -> {
            out.write((headings + "\n").getBytes(UTF_8));
            for (int i = 0; i < rows; i++) {
                out.write((row.apply(i) + "\n").getBytes(UTF_8));
            }
        });
    }

    private static String degrees(double value) {
        return String.format(Locale.ROOT, "%.5f", value);
    }

    private static Instant minute(int number) {
        return START.plusSeconds(60L * number);
    }

    private String ship(int size) throws IOException, InterruptedException {
        String table = table(
                "ship",
                HEADINGS,
                size,
                i -> "235000001,,1," + degrees(-170 + i * STEP_DEGREES) + "," + minute(i) + ",1.5");
        String log = "ship" + size + ".nmea";
        return "convert " + bench.make(log, s112 + "convert " + table + " -o " + log) + " --quality flag -o out.gpkg";
    }

    private String names(int size) throws IOException {
        return "convert " + table("names", HEADINGS, size, i -> "2320999,Gauge " + i + ",50.8,-1.1," + START + ",1.5")
                + " --quality flag -o out.gpkg";
    }

    private static String gauge(int number) {
        int row = number / 200;
        return "2320999,Gauge " + number + "," + degrees(40 + row * 0.01) + "," + degrees(number % 200 * 0.01);
    }

    /** Each level has a dated row and a correction of its own. */
    private String history(int size, int gauges) throws IOException {
        IntFunction<String> start = i -> gauge(i % gauges) + "," + minute(i);
        String list = table(
                "dated" + gauges + "-",
                "mmsi,name,latitude,longitude,valid_from,datum,chart_datum_height",
                size,
                i -> start.apply(i) + ",gauge,0." + i % 100);
        String corrections = table(
                "corrections" + gauges + "-",
                "mmsi,name,from,to,action,value,reason",
                size,
                i -> "2320999,Gauge " + i % gauges + "," + minute(i) + "," + minute(i + 1) + ",add,0.01,Check " + i);
        String levels = table(
                "history" + gauges + "-",
                "mmsi,name,latitude,longitude,Time (UTC),Water level (m)",
                size,
                i -> start.apply(i) + ",1.5");
        return "convert " + levels + " --stations " + list + " --corrections " + corrections + " -o out.gml";
    }

    private String listed(int size) throws IOException {
        String list = table(
                "list", "mmsi,name,latitude,longitude,datum,chart_datum_height", size, i -> gauge(i) + ",gauge,0.5");
        String levels = table(
                "listed",
                "mmsi,name,latitude,longitude,Time (UTC),Water level (m)",
                10 * size,
                i -> gauge(i % size) + "," + minute(i / size) + ",1.5");
        return "convert " + levels + " --datum gauge --stations " + list + " -o out.gml";
    }

    private String rejected(int size) throws IOException {
        String table = table(
                "rejected",
                HEADINGS,
                size,
                i -> "2320999,Pier,50.8,-1.1," + (i < 100 ? minute(i) : "day " + i) + ",1.5");
        return "convert " + table + " --rejects out.csv -o out.gml";
    }

    private String unplaced(int size) throws IOException {
        String table = table(
                "unplaced",
                HEADINGS,
                size,
                i -> "2320999,Gauge " + i + (i < 100 ? ",50.8,-1.1," : ",,,") + minute(i) + ",1.5");
        return "convert " + table + " --rejects out.csv -o out.gml";
    }

    private String holes(int holes, int vertices) throws IOException {
        String dataset = bench.make(
                "holes" + holes + "-" + vertices + ".gml", out -> MadeUpRing.write(out, root, vertices, holes));
        return "validate " + dataset + " --geometry-level 3a --catalogue "
                + Workbench.quoted(root.resolve(MadeUpRing.CASES + "FC.xml"));
    }
}

package io.github.s112.trials;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** A dataset of the tests' made-up product, whose one surface has a very long, wavy shore, or many holes. */
final class MadeUpRing {
    static final String CASES = "feature-catalogue/src/test/resources/cases/";

    private MadeUpRing() {}

    static void write(OutputStream out, Path root, int vertices, int holes) throws IOException {
        String[] around =
                Files.readString(root.resolve(CASES + "datasets/a00-clean.gml")).split("0 0 10 0 10 10 0 10 0 0", 2);
        out.write(around[0].getBytes(UTF_8));
        for (int i = 0; i <= vertices; i++) {
            double angle = 2 * Math.PI * (i % vertices) / vertices;
            double radius = 4.8 + 0.1 * StrictMath.sin(5000 * angle);
            out.write(String.format(
                            Locale.ROOT,
                            "%.7f %.7f ",
                            5 + radius * StrictMath.cos(angle),
                            5 + radius * StrictMath.sin(angle))
                    .getBytes(UTF_8));
        }
        String[] afterShore = around[1].split("(?<=</gml:exterior>)", 2);
        out.write(afterShore[0].getBytes(UTF_8));
        writeHoles(out, holes);
        // The made-up dataset has a hole of its own, which could meet ours.
        out.write((holes == 0 ? afterShore[1] : afterShore[1].replaceFirst("<gml:interior>.*?</gml:interior>", ""))
                .getBytes(UTF_8));
    }

    /** Writes small triangles in rows, from 3 to 7 degrees north and east. */
    private static void writeHoles(OutputStream out, int holes) throws IOException {
        int inRow = (int) Math.ceil(Math.sqrt(holes));
        for (int i = 0; i < holes; i++) {
            int row = i / inRow;
            double south = 3 + 4.0 * row / inRow;
            double west = 3 + 4.0 * (i % inRow) / inRow;
            out.write(String.format(
                            Locale.ROOT,
                            "<gml:interior><gml:LinearRing><gml:posList>%1$.7f %2$.7f %1$.7f %4$.7f %3$.7f %4$.7f %1$.7f %2$.7f</gml:posList></gml:LinearRing></gml:interior>%n",
                            south,
                            west,
                            south + 2.0 / inRow,
                            west + 2.0 / inRow)
                    .getBytes(UTF_8));
        }
    }
}

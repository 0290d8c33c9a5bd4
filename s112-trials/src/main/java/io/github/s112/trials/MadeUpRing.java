package io.github.s112.trials;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** A dataset of the tests' made-up product, whose one surface has a very long, wavy shore. */
final class MadeUpRing {
    static final String CASES = "feature-catalogue/src/test/resources/cases/";

    private MadeUpRing() {}

    static void write(OutputStream out, Path root, int vertices) throws IOException {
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
        out.write(around[1].getBytes(UTF_8));
    }
}

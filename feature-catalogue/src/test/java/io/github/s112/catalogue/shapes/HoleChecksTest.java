package io.github.s112.catalogue.shapes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.WKTReader;

class HoleChecksTest {
    /** Triangles on a coarse grid often touch and overlap. JTS's own test of validity is the reference. */
    @Test
    void faultsAreFoundExactlyWhenJtsCallsThePolygonInvalid() throws Exception {
        LinearRing shell = (LinearRing) new WKTReader().read("LINEARRING (0 0, 0 8, 4 6, 8 8, 8 0, 8 0, 0 0)");
        Random random = new Random(1);
        int valid = 0;
        int cutInTwo = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            List<LinearRing> holes = Stream.generate(() -> triangle(random))
                    .filter(ring -> Area.ofRing(ring.getCoordinates()) > 0)
                    .limit(1 + random.nextInt(4))
                    .toList();
            List<String> faults = new ArrayList<>();
            new HoleChecks(shell, holes, (ring, check, words, place) -> faults.add(words)).run();

            Polygon polygon = Outline.PLANE.createPolygon(shell, holes.toArray(new LinearRing[0]));
            assertThat(faults.isEmpty()).as(polygon.toText()).isEqualTo(polygon.isValid());
            valid += faults.isEmpty() ? 1 : 0;
            cutInTwo += faults.toString().contains("in two") ? 1 : 0;
        }
        assertThat(valid).isGreaterThan(1000);
        assertThat(cutInTwo).isGreaterThan(10);
    }

    private static LinearRing triangle(Random random) {
        int x = random.nextInt(7);
        int y = random.nextInt(7);
        Coordinate[] corners = Stream.generate(() -> new Coordinate(x + random.nextInt(4), y + random.nextInt(4)))
                .limit(3)
                .toArray(Coordinate[]::new);
        return Outline.PLANE.createLinearRing(new Coordinate[] {corners[0], corners[1], corners[2], corners[0]});
    }
}

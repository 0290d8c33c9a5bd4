package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.findings.Findings;
import io.github.s112.io.xml.Namespaces;
import io.github.s112.model.text.Counts;
import io.github.s112.model.text.ValueText;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks reference systems and coordinates, and remembers the last position. */
final class CoordinateChecks {
    private static final Pattern OGC_URI =
            Pattern.compile("https?://www\\.opengis\\.net/def/crs/\\w+/[\\d.]+/\\w+|urn:ogc:def:crs:\\w+:[\\d.]*:\\w+");
    private static final Pattern DOUBLE = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)[eE][-+]?\\d+");
    private final Set<String> systems = new LinkedHashSet<>();
    private String soundCrs = "";
    private @Nullable Node position;
    private String positionText = "";
    private final double[] coordinates = new double[2];
    private final Reporter reporter;

    /** {@code wgs84Only} is for a product that allows no other reference system. */
    CoordinateChecks(Reporter reporter, boolean wgs84Only) {
        this.reporter = reporter;
        if (wgs84Only) {
            systems.add(Namespaces.WGS_84);
        }
    }

    void system(Node node, String crs) {
        if (crs.equals(soundCrs)) {
            return;
        }
        boolean wellFormed = OGC_URI.matcher(crs).matches();
        // Each further system is reported once, as the first may be the one that is wrong.
        boolean another = systems.size() < Findings.SAMPLES
                && systems.add(
                        Namespaces.isWgs84(crs)
                                ? Namespaces.WGS_84
                                : crs.replaceFirst("(?i).*EPSG.*[:/#](\\d+)$", "EPSG $1"));
        if (!wellFormed) {
            reporter.add(
                    node,
                    new Fault(Check.CRS_FORM, "The srsName " + ValueText.quoted(crs) + " is not an OGC URI.")
                            .found(crs));
            if (another && !Namespaces.isWgs84(crs)) {
                systems.remove(List.copyOf(systems).get(systems.size() - 1));
            }
        } else if (another && systems.size() > 1) {
            reporter.add(
                    node,
                    new Fault(
                                    Check.MIXED_CRS,
                                    "The srsName " + ValueText.quoted(crs) + " is not the dataset's reference system.")
                            .found(crs)
                            .allowed(systems.iterator().next()));
        } else {
            soundCrs = crs;
        }
    }

    void coordinates(Node node, @Nullable String crs, int dimension) {
        boolean degrees = crs == null || Namespaces.isWgs84(crs);
        Fault range = null;
        int count = 0;
        for (StringTokenizer numbers = new StringTokenizer(node.text); numbers.hasMoreTokens(); count++) {
            String number = numbers.nextToken();
            if (ValueChecks.places(number) < 0
                    && (number.length() > 100 || !DOUBLE.matcher(number).matches())) {
                reporter.add(
                        node,
                        new Fault(Check.FORMAT, "The coordinate " + ValueText.quoted(number) + " is not a number.")
                                .found(number)
                                .allowed("numbers with a decimal point, and spaces between them"));
                return;
            }
            int axis = count % Math.max(1, dimension);
            if (axis < 2) {
                coordinates[axis] = Double.parseDouble(number);
                if (degrees && range == null && Math.abs(coordinates[axis]) > 90 * (axis + 1)) {
                    range = new Fault(
                                    Check.COORDINATE,
                                    (axis == 0 ? "The latitude " : "The longitude ") + number + " is out of range"
                                            + (axis == 0 && Math.abs(coordinates[0]) <= 180
                                                    ? "; the axes look swapped."
                                                    : "."))
                            .found(number)
                            .allowed(axis == 0 ? "-90 to 90" : "-180 to 180");
                }
            }
        }
        if (dimension < 2
                || dimension > 3
                || count == 0
                || (node.name.equals("posList") ? count % dimension != 0 : count != dimension)) {
            reporter.add(
                    node,
                    new Fault(
                                    Check.DIMENSION,
                                    node.name + " has " + Counts.count(count, "coordinate")
                                            + ", in a geometry of dimension " + dimension + ".")
                            .found(node.text)
                            .allowed("2 or 3 for each position, as srsDimension says"));
        } else if (range != null) {
            reporter.add(node, range);
        } else if (degrees) {
            position = node;
            positionText = node.text;
        }
    }

    /** Returns the last position of the last property, if it is sound and in WGS 84. */
    @Nullable
    Node position() {
        return position;
    }

    String positionText() {
        return positionText;
    }

    double latitude() {
        return coordinates[0];
    }

    double longitude() {
        return coordinates[1];
    }

    /** Takes a position from elsewhere as the last one, or forgets the last. */
    void recall(@Nullable Node at, String text, double latitude, double longitude) {
        position = at;
        positionText = text;
        coordinates[0] = latitude;
        coordinates[1] = longitude;
    }
}

package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.findings.Findings;
import io.github.s112.catalogue.shapes.ReferenceSystem;
import io.github.s112.io.xml.Namespaces;
import io.github.s112.model.text.Counts;
import io.github.s112.model.text.ValueText;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks reference systems, and reads coordinates. */
final class CoordinateChecks {
    /** A code of EPSG must be a number. */
    private static final Pattern OGC_URI = Pattern.compile(
            "(?!.*[:/]EPSG[:/].*[:/]\\d*[^\\d:/][^:/]*$)(https?://www\\.opengis\\.net/def/crs/\\w+/[\\d.]+/\\w+|urn:ogc:def:crs:\\w+:[\\d.]*:\\w+)");

    private final Set<String> systems = new LinkedHashSet<>();
    private final Reporter reporter;
    private String soundCrs = "";
    private ReferenceSystem soundSystem = ReferenceSystem.UNSTATED;

    /**
     * The reference system and dimension that apply to the coordinates within an element.
     *
     * @param named whether an srsName gives the system
     * @param dimension 0 if srsDimension has a finding, so that the coordinates cannot be read
     */
    record Frame(ReferenceSystem system, boolean named, int dimension) {
        static final Frame UNSTATED = new Frame(ReferenceSystem.UNSTATED, false, 2);

        /** Returns the frame that geometries inherit from their dataset's envelope. */
        Frame inherited() {
            return dimension > 0 ? this : new Frame(system, named, Math.max(2, system.dimension()));
        }
    }

    /** The positions of one element as x and y in turn, and the first one's third coordinate or 0. */
    static final class Positions {
        final double[] xy;
        final double z;

        private Positions(double[] xy, double z) {
            this.xy = xy;
            this.z = z;
        }
    }

    /** {@code wgs84Only} is for a product that allows no other reference system. */
    CoordinateChecks(Reporter reporter, boolean wgs84Only) {
        this.reporter = reporter;
        if (wgs84Only) {
            systems.add(Namespaces.WGS_84);
        }
    }

    /** Checks an element's srsName and srsDimension, and returns the frame that applies to its content. */
    Frame frame(Node node, Frame outer) {
        String crs = node.attribute("", "srsName");
        String count = node.attribute("", "srsDimension");
        if (crs == null && count == null) {
            return outer;
        }
        ReferenceSystem system = crs == null ? outer.system() : system(node, crs.trim());
        if (crs != null && node.name.equals("pos") && reporter.isSound(node)) {
            reporter.add(
                    node,
                    new Fault(Check.CRS_ON_POSITION, "pos has an srsName.")
                            .aboutXmlAttribute("srsName")
                            .found(crs));
        }
        int dimension = count != null
                ? ValueChecks.code(count.trim())
                : outer.dimension() > 0 && system.dimension() > 0 ? system.dimension() : outer.dimension();
        if (count != null
                && (dimension < 2 || dimension > 3 || (system.dimension() > 0 && dimension != system.dimension()))) {
            reporter.add(
                    node,
                    new Fault(
                                    Check.DIMENSION,
                                    "srsDimension is " + ValueText.quoted(count)
                                            + (system.dimension() > 0
                                                    ? ", but the reference system has " + system.dimension() + " axes."
                                                    : "."))
                            .aboutXmlAttribute("srsDimension")
                            .found(count)
                            .allowed(system.dimension() > 0 ? Integer.toString(system.dimension()) : "2 or 3"));
            dimension = 0;
        }
        return new Frame(system, outer.named() || crs != null, dimension);
    }

    private ReferenceSystem system(Node node, String crs) {
        if (crs.equals(soundCrs)) {
            return soundSystem;
        }
        String key = Namespaces.isWgs84(crs)
                ? Namespaces.WGS_84
                : crs.replaceFirst("(?i).*EPSG.*[:/#](\\d+)$", "EPSG $1").replaceFirst(".*[:/](CRS\\d+h?)$", "$1");
        // Report each additional system only once, because the first system may be the wrong one.
        boolean another = systems.size() < Findings.SAMPLES && systems.add(key);
        if (!OGC_URI.matcher(crs).matches() && reporter.runs(Check.CRS_FORM)) {
            reporter.add(
                    node,
                    new Fault(Check.CRS_FORM, "The srsName " + ValueText.quoted(crs) + " is not an OGC URI.")
                            .aboutXmlAttribute("srsName")
                            .found(crs));
            if (another && !Namespaces.isWgs84(crs)) {
                systems.remove(key);
            }
        } else if (another && systems.size() > 1) {
            reporter.add(
                    node,
                    new Fault(
                                    Check.MIXED_CRS,
                                    "The srsName " + ValueText.quoted(crs) + " is not the dataset's reference system.")
                            .aboutXmlAttribute("srsName")
                            .found(crs)
                            .allowed(systems.iterator().next()));
        } else {
            soundCrs = crs;
            soundSystem = ReferenceSystem.named(crs);
            if (CodeLists.isVertical(key)) {
                reporter.add(
                        node,
                        new Fault(
                                        Check.VERTICAL_CRS,
                                        "The srsName " + ValueText.quoted(crs)
                                                + " is a system of heights, and has no positions.")
                                .aboutXmlAttribute("srsName")
                                .found(crs));
            }
            return soundSystem;
        }
        return ReferenceSystem.named(crs);
    }

    /** Returns the positions of a pos, a posList or a corner; or null if they have a finding. */
    @Nullable
    Positions positions(Node node, Frame frame) {
        Numbers numbers = node.numbers != null ? node.numbers : Numbers.of(node.text);
        Fault fault = frame.dimension() == 0 ? null : formatFault(node, numbers, frame.dimension());
        if (fault != null) {
            reporter.add(node, fault);
        }
        if (fault != null || frame.dimension() == 0) {
            return null;
        }
        ReferenceSystem system = frame.system();
        if (!system.isGeographic()) {
            Stream.of(Check.COORDINATE, Check.DIMENSION)
                    .forEach(
                            check -> reporter.skip(
                                    check,
                                    "The reference system is not a geographic one of EPSG or OGC, so its range and its number of axes are not known."));
        }
        int east = system.latitudeFirst() ? 1 : 0;
        double[] xy = new double[numbers.count() / frame.dimension() * 2];
        for (int i = 0; i < xy.length; i += 2) {
            xy[i] = numbers.get(i / 2 * frame.dimension() + east);
            xy[i + 1] = numbers.get(i / 2 * frame.dimension() + 1 - east);
            if (system.isGeographic()
                    && (Math.abs(xy[i]) > system.halfTurn() || 2 * Math.abs(xy[i + 1]) > system.halfTurn())) {
                reporter.add(node, outOfRange(xy[i], xy[i + 1], system));
                return null;
            }
        }
        return new Positions(xy, frame.dimension() == 3 ? numbers.get(2) : 0);
    }

    private static @Nullable Fault formatFault(Node node, Numbers numbers, int dimension) {
        String wrong = numbers.wrong();
        if (wrong != null) {
            return new Fault(Check.FORMAT, "The coordinate " + ValueText.quoted(wrong) + " is not a number.")
                    .found(wrong)
                    .allowed("numbers with a decimal point, and spaces between them");
        }
        int count = numbers.count();
        if (count == 0 || (node.name.equals("posList") ? count % dimension != 0 : count != dimension * node.run)) {
            return new Fault(
                            Check.DIMENSION,
                            node.name + " has " + Counts.count(count / node.run, "coordinate")
                                    + ", in a geometry of dimension " + dimension + ".")
                    .found(node.text)
                    .allowed("2 or 3 for each position, as srsDimension says");
        }
        String stated = node.attribute("", "count");
        int expected = stated == null ? -1 : ValueChecks.code(stated.trim());
        return expected <= 0 || expected == count / dimension
                ? null
                : new Fault(
                                Check.DIMENSION,
                                "posList has " + Counts.count(count / dimension, "position") + ", but its count says "
                                        + expected + ".")
                        .aboutXmlAttribute("count")
                        .found(Integer.toString(expected));
    }

    private static Fault outOfRange(double x, double y, ReferenceSystem system) {
        int quarter = system.halfTurn() / 2;
        boolean latitude = Math.abs(y) > quarter;
        String number =
                BigDecimal.valueOf(latitude ? y : x).stripTrailingZeros().toPlainString();
        int limit = latitude ? quarter : 2 * quarter;
        return new Fault(
                        Check.COORDINATE,
                        (latitude ? "The latitude " : "The longitude ") + number + " is out of range"
                                + (latitude && Math.abs(y) <= 2 * quarter && Math.abs(x) <= quarter
                                        ? "; the axes look swapped."
                                        : "."))
                .found(number)
                .allowed(-limit + " to " + limit)
                .remedy(system.latitudeFirst() ? Check.COORDINATE.remedy() : "Give degrees, longitude first.");
    }
}

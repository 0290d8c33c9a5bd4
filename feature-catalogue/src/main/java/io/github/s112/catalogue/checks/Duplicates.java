package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.findings.Location;
import io.github.s112.catalogue.shapes.Shape;
import io.github.s112.catalogue.shapes.Shapes;
import io.github.s112.io.bytes.FingerprintSet;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds objects with the same attributes and geometry. The comparison ignores ids, how a number is written (1.5 or
 * 1.50), and whether a geometry is inline or given by reference.
 */
final class Duplicates {
    /** A duplicate's twin is named if it is among this many objects before it. That keeps the memory small. */
    private static final int TWINS_KEPT = 100_000;

    private final RecentObjects twins = new RecentObjects(TWINS_KEPT);
    private final Reporter reporter;
    private final Shapes shapes;
    private final FingerprintSet seen = new FingerprintSet();
    private long high;
    private long low;

    Duplicates(Reporter reporter, Shapes shapes) {
        this.reporter = reporter;
        this.shapes = shapes;
    }

    /**
     * Reports an object if it repeats another. Its attributes must already have been checked.
     *
     * @param shape all the object's geometries as one shape, or null if it has none
     */
    void check(Node object, @Nullable Shape shape) {
        high = 0;
        low = 0;
        fingerprint(object);
        long ownHigh = high;
        long ownLow = low;
        String name = object.name;
        RecentObjects.Place own = new RecentObjects.Place(reporter.object(), object.line);
        if (shape != null && !shapes.settle(shape)) {
            Location at = reporter.location(object);
            shapes.settleLater(
                    shape,
                    () -> compare(ownHigh, ownLow, shape, own, name).ifPresent(fault -> reporter.add(at, fault)));
        } else {
            compare(ownHigh, ownLow, shape, own, name).ifPresent(fault -> reporter.add(object, fault));
        }
    }

    /** Remembers an object, and returns the fault if another one is the same. */
    private Optional<Fault> compare(
            long ownHigh, long ownLow, @Nullable Shape shape, RecentObjects.Place own, String type) {
        if (shape != null && !shape.isSound()) {
            return Optional.empty();
        }
        long place = shape == null ? 0 : shape.fingerprint();
        long key = FingerprintSet.mixHigh(ownHigh, place);

        if (seen.add(key, FingerprintSet.mixLow(ownLow, place))) {
            twins.add(key, own);
            return Optional.empty();
        }
        RecentObjects.Place twin = twins.find(key);
        String other = twin == null
                ? "An earlier " + type
                : "The " + type + (twin.id().isEmpty() ? "" : " " + twin.id()) + " on line " + twin.line();
        return Optional.of(new Fault(Check.DUPLICATE_OBJECT, other + " has the same attributes and geometry."));
    }

    private void fingerprint(Node node) {
        mix(node.name.hashCode());
        mix(node.isNumber ? canonicalNumber(node.text) : node.text);
        for (int i = 0; i < node.attributes.length; i += 3) {
            if (node.attributes[i + 1].equals("href") || node.attributes[i + 1].equals("otherValue")) {
                mix(node.attributes[i + 2]);
            }
        }
        for (Node child = node.first; child != null; child = child.next) {
            if (node.parent != null
                    || !(child.name.equals("geometry") || child.isGml() || GeometryChecks.isProperty(child))) {
                fingerprint(child);
            }
        }
    }

    /** Returns a valid number in a standard form, such as 1.5 for +01.50. Most numbers are already in that form. */
    private static String canonicalNumber(String number) {
        int first = number.charAt(0) == '-' ? 1 : 0;
        char lead = number.charAt(first);
        char last = number.charAt(number.length() - 1);
        boolean leadIsPlain = (lead >= '1' && lead <= '9') || number.startsWith("0.", first) || number.equals("0");
        boolean endIsPlain = last != '.' && (last != '0' || number.indexOf('.') < 0);
        return leadIsPlain && endIsPlain
                ? number
                : new BigDecimal(number).stripTrailingZeros().toPlainString();
    }

    private void mix(String text) {
        long word = 0;
        for (int i = 0; i < text.length(); i++) {
            word = word << 16 | text.charAt(i);
            if (i % 4 == 3) {
                mix(word);
                word = 0;
            }
        }
        mix(word << 16 | (text.length() & 0xFFFF));
    }

    private void mix(long word) {
        high = FingerprintSet.mixHigh(high, word);
        low = FingerprintSet.mixLow(low, word);
    }
}

package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.Severity;
import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.io.bytes.FingerprintSet;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Set;

/**
 * Remembers which elements already have a finding, and of which sort: value, place or XML attribute.
 *
 * <p>Schema validation runs after our own checks, and often finds the same mistakes. A schema error is dropped if its
 * element already has a finding of the same sort. All other schema errors are reported.
 */
final class ExplainedFaults {
    /** The checks that report an element as missing, unexpected or in the wrong place. */
    private static final Set<Check> PLACEMENT_CHECKS = EnumSet.of(
            Check.UNKNOWN_NAME,
            Check.PRIMITIVE,
            Check.BINDING,
            Check.ASSOCIATION,
            Check.STANDARD_PROPERTY,
            Check.STRUCTURE,
            Check.HEADER,
            Check.ROOT,
            Check.NO_POLYGON,
            Check.NO_SHELL,
            Check.NO_SEGMENT,
            Check.MULTIPOINT_MEMBER,
            Check.CURVE_PART,
            Check.RING_PART,
            Check.PROFILE_INTERPOLATION,
            Check.FOREIGN_PRIMITIVE,
            Check.LINK_TITLE,
            Check.DIMENSION);

    private final BitSet values = new BitSet();
    private final BitSet places = new BitSet();
    private final BitSet children = new BitSet();
    private final FingerprintSet attributes = new FingerprintSet();

    /** {@code underRoot} tells whether an element without a parent is a child of the root. */
    void add(Node at, Fault fault, boolean underRoot) {
        if (fault.check().severity() == Severity.WARNING || fault.check() == Check.DUPLICATE_OBJECT || at.ordinal < 0) {
            return;
        }
        fault.xmlAttributes().forEach(name -> attributes.add(at.ordinal, name.hashCode()));
        if (fault.isOnlyAboutXmlAttribute()) {
            return;
        }
        values.set(at.ordinal);
        if (PLACEMENT_CHECKS.contains(fault.check())) {
            places.set(at.ordinal);
            children.set(at.ordinal);
            if (at.parent != null && at.parent.ordinal >= 0) {
                children.set(at.parent.ordinal);
                values.set(at.parent.ordinal, at.parent.text.isEmpty() || values.get(at.parent.ordinal));
            } else if (underRoot) {
                children.set(0);
            }
        } else if (at.parent != null && at.parent.ordinal >= 0 && fault.check() == Check.FORMAT) {
            // We report a date in the wrong element as a format fault. A schema reports it as a misplaced element.
            places.set(at.ordinal);
        }
    }

    boolean explainsValue(int element) {
        return element >= 0 && values.get(element);
    }

    /**
     * Returns whether a finding already explains why a schema did not expect an element. A finding about the parent's
     * other children counts too, because a schema reports a missing or moved element at the next element that it reads.
     */
    boolean explainsPlace(int element, int parent) {
        return element >= 0 && (places.get(element) || (parent >= 0 && children.get(parent)));
    }

    boolean explainsAttribute(int element, String name) {
        return attributes.contains(
                element, name.substring(name.indexOf(':') + 1).hashCode());
    }
}

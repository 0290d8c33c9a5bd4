package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.Severity;
import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.io.bytes.FingerprintSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Remembers which elements have a finding, and of what sort. What a schema says of the same sort of fault in the same
 * element would be one mistake told twice; whatever else it says is reported.
 */
final class ExplainedFaults {
    /** The checks whose findings are about which elements stand where. */
    private static final Set<Check> OF_PLACE = EnumSet.of(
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

    private static final Pattern WORD = Pattern.compile("\\w+");
    private static final Set<String> OFTEN_MISSING = Set.of("id", "code", "srsName", "uom", "href");

    private final BitSet values = new BitSet();
    private final BitSet places = new BitSet();
    private final BitSet children = new BitSet();
    private final FingerprintSet attributes = new FingerprintSet();

    /** {@code underRoot} tells whether an element without a parent is a child of the root. */
    void add(Node at, Fault fault, boolean underRoot) {
        if (fault.check().severity() == Severity.WARNING || fault.check() == Check.DUPLICATE_OBJECT || at.ordinal < 0) {
            return;
        }
        WORD.matcher(fault.message())
                .results()
                .map(MatchResult::group)
                .filter(word -> OFTEN_MISSING.contains(word)
                        || Arrays.asList(at.attributes).contains(word))
                .forEach(word -> attributes.add(at.ordinal, word.hashCode()));
        if (fault.message().contains(" is nil")) {
            // The reason that it gives belongs to the same mistake.
            attributes.add(at.ordinal, "nilReason".hashCode());
        }
        if (fault.message().contains(ProfileGrammar.XML_ATTRIBUTE)) {
            return;
        }
        values.set(at.ordinal);
        if (OF_PLACE.contains(fault.check())) {
            places.set(at.ordinal);
            children.set(at.ordinal);
            if (at.parent != null && at.parent.ordinal >= 0) {
                children.set(at.parent.ordinal);
                values.set(at.parent.ordinal, at.parent.text.isEmpty() || values.get(at.parent.ordinal));
            } else if (underRoot) {
                children.set(0);
            }
        } else if (at.parent != null && at.parent.ordinal >= 0 && fault.check() == Check.FORMAT) {
            // A date in the wrong element is a fault of form to us, and one of place to a schema.
            places.set(at.ordinal);
        }
    }

    boolean explainsValue(int element) {
        return element >= 0 && values.get(element);
    }

    /** A schema tells of a missing or a moved element at the next one that it meets. */
    boolean explainsPlace(int element, int parent) {
        return element >= 0 && (places.get(element) || (parent >= 0 && children.get(parent)));
    }

    boolean explainsAttribute(int element, String name) {
        return attributes.contains(
                element, name.substring(name.indexOf(':') + 1).hashCode());
    }
}

package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How much a product's geometry level asks (S-100 Part 7, 4.3). Each asks all that the one before does. */
public enum Topology {
    NOT_GIVEN,
    NONE,
    CURVES,
    SURFACES;

    private static final Map<Check, Topology> NEEDED = Map.of(
            Check.CURVE_CROSSES,
            CURVES,
            Check.REPEATED_VERTEX,
            CURVES,
            Check.THIN_LOOP,
            CURVES,
            Check.EDGE_TWICE,
            CURVES,
            Check.SHELL_DIRECTION,
            SURFACES,
            Check.HOLE_DIRECTION,
            SURFACES,
            Check.SEVERAL_SURFACES,
            SURFACES);

    /** Returns what a level such as "2a" asks. The levels a and b differ in nothing that the check list tests. */
    public static Topology ofLevel(String level) {
        return level.startsWith("1") ? NONE : level.startsWith("2") ? CURVES : SURFACES;
    }

    /** Returns the level from which a check applies, or null if it applies at all. */
    public static @Nullable String firstLevelOf(Check check) {
        Topology needed = NEEDED.get(check);
        return needed == null ? null : needed == CURVES ? "2a" : "3a";
    }

    void waiveOthers(Reporter reporter) {
        NEEDED.forEach((check, needed) -> {
            if (compareTo(needed) < 0) {
                reporter.waive(
                        check,
                        this == NOT_GIVEN
                                ? "They depend on the product's geometry level, which --geometry-level gives."
                                : "They do not apply at the geometry level that was given.");
            }
        });
    }
}

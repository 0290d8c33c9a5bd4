package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.ValidationOptions;
import io.github.s112.model.messages.Message;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The topology rules that a product's geometry level requires (S-100 Part 7, 4.3). Each constant includes the rules of
 * the constant before it.
 */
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

    /** Returns the rules for a level such as "2a". The check list treats the levels a and b alike. */
    public static Topology ofLevel(String level) {
        return level.startsWith("1") ? NONE : level.startsWith("2") ? CURVES : SURFACES;
    }

    /** Returns the lowest level at which a check applies, or null if the check applies at every level. */
    public static @Nullable String firstLevelOf(Check check) {
        Topology needed = NEEDED.get(check);
        return needed == null ? null : needed == CURVES ? "2a" : "3a";
    }

    void waiveOthers(Reporter reporter) {
        NEEDED.forEach((check, needed) -> {
            if (this == NOT_GIVEN) {
                reporter.waive(
                        check,
                        Message.of("They depend on the product's geometry level, which ")
                                .then(ValidationOptions.GEOMETRY_LEVEL)
                                .then(" gives."));
            } else if (compareTo(needed) < 0) {
                reporter.turnOff(check);
            }
        });
    }
}

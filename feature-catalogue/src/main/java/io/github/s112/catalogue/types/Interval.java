package io.github.s112.catalogue.types;

import java.math.BigDecimal;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A range of numbers with one of S-100's eight closures. A missing bound is no bound. */
public record Interval(
        @Nullable BigDecimal lower,
        boolean lowerIncluded,
        @Nullable BigDecimal upper,
        boolean upperIncluded) {
    static final Set<String> CLOSURES = Set.of(
            "openInterval",
            "geLtInterval",
            "gtLeInterval",
            "closedInterval",
            "gtSemiInterval",
            "geSemiInterval",
            "ltSemiInterval",
            "leSemiInterval");

    static Interval of(CatalogueXml.Bounds range) {
        String closure = range.closure.strip();
        return new Interval(
                closure.startsWith("l") ? null : number(range.lowerBound),
                !closure.startsWith("gt") && !closure.startsWith("open"),
                closure.matches("g.Semi.*") ? null : number(range.upperBound),
                !closure.startsWith("lt") && !closure.startsWith("geLt") && !closure.startsWith("open"));
    }

    static @Nullable BigDecimal number(String text) {
        return text.strip().matches("[-+]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][-+]?\\d{1,3})?")
                ? new BigDecimal(text.strip())
                : null;
    }

    /** Returns whether the lower bound is above the upper one. */
    public boolean isEmpty() {
        return lower != null && upper != null && lower.compareTo(upper) > 0;
    }

    public boolean holds(BigDecimal value) {
        return (lower == null || value.compareTo(lower) > (lowerIncluded ? -1 : 0))
                && (upper == null || value.compareTo(upper) < (upperIncluded ? 1 : 0));
    }

    @Override
    public String toString() {
        if (lower != null && upper != null && lowerIncluded && upperIncluded) {
            return lower.toPlainString() + " to " + upper.toPlainString();
        }
        StringJoiner text = new StringJoiner(" and ");
        if (lower != null) {
            text.add((lowerIncluded ? "at least " : "above ") + lower.toPlainString());
        }
        if (upper != null) {
            text.add((upperIncluded ? "at most " : "below ") + upper.toPlainString());
        }
        return text.toString();
    }
}

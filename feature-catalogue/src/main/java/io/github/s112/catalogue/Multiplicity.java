package io.github.s112.catalogue;

import java.util.OptionalInt;

/**
 * How often something occurs.
 *
 * @param lower the fewest times
 * @param upper the most times; empty if there is no limit
 */
public record Multiplicity(int lower, OptionalInt upper) {
    /** Returns the multiplicity as text, such as {@code 0..1} or {@code 1..*}. */
    @Override
    public String toString() {
        return lower + ".." + (upper.isPresent() ? Integer.toString(upper.getAsInt()) : "*");
    }
}

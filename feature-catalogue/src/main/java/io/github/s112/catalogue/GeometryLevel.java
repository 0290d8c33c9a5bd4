package io.github.s112.catalogue;

import java.util.Locale;

/**
 * The level of geometry that a product specification chooses (S-100 Part 7, 4.3). No catalogue states it.
 *
 * <p>From level 2a, curves may not cross themselves, repeat a vertex or be used twice by one feature. From level 3a, a
 * feature has one surface, whose outer ring runs clockwise and whose holes run anticlockwise.
 */
public enum GeometryLevel {
    LEVEL_1,
    LEVEL_2A,
    LEVEL_2B,
    LEVEL_3A,
    LEVEL_3B;

    /** Returns the level as Part 7 writes it, such as {@code 3a}. */
    public String label() {
        return name().substring("LEVEL_".length()).toLowerCase(Locale.ROOT);
    }
}

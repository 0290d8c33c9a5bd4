package io.github.s112.catalogue.findings;

import java.util.Locale;

/** The class of a check, as S-158 has them, from the gravest down. */
public enum CheckClass {
    CRITICAL,
    ERROR,
    WARNING;

    /** Returns the name as reports spell it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

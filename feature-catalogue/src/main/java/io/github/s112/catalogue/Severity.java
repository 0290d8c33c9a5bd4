package io.github.s112.catalogue;

import java.util.Locale;

/** The class of a finding, as S-158 has them, from the gravest down. */
public enum Severity {
    /** The data may be unusable or misread. */
    CRITICAL,
    /** The data breaks a rule, but can be read. */
    ERROR,
    /** The data is allowed, but is worth a look. */
    WARNING;

    /** Returns the name as reports spell it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

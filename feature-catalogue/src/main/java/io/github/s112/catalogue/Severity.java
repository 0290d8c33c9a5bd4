package io.github.s112.catalogue;

import java.util.Locale;

/** The severity of a finding, which S-158 calls its class. The most severe comes first. */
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

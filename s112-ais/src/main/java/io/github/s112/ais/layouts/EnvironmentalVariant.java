package io.github.s112.ais.layouts;

import io.github.s112.model.SourceFormat;

/** The sets of tables by which an Environmental message may be read. */
public enum EnvironmentalVariant {
    V1_1,
    V1_5,
    /** 366/33 as it is really sent: the widths of version 1.1 with the special codes of every version. */
    TOLERANT,
    IMO,
    /** 367/33 by release 3, which reads the earlier releases too. */
    US_367;

    /** Returns the tables for an Environmental message. 366/33 is read by the variant that the user has named. */
    public static EnvironmentalVariant of(SourceFormat format, String versionOf366) {
        return switch (format) {
            case IMO_ENVIRONMENTAL -> IMO;
            case USCG_ENVIRONMENTAL_367 -> US_367;
            default -> valueOf(versionOf366);
        };
    }

    boolean hasFirstWidths() {
        return this == V1_1 || this == TOLERANT;
    }

    /** Picks between version 1.1's coding and that of all later versions. */
    Coding coding(Coding first, Coding later) {
        return this == V1_1 ? first : this == TOLERANT ? later.alsoCodesOf(first) : later;
    }
}

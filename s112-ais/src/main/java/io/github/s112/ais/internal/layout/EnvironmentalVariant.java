package io.github.s112.ais.internal.layout;

import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.model.SourceFormat;
import org.jspecify.annotations.Nullable;

/** The sets of tables by which an Environmental message may be read. */
public enum EnvironmentalVariant {
    V1_1,
    V1_5,
    /** 366/33 as it is really sent: the widths of version 1.1 with the special codes of every version. */
    TOLERANT,
    IMO,
    /** 367/33 by release 3, which reads the earlier releases too. */
    US_367;

    /** Returns the tables for a message, or null if it is not an Environmental one. */
    public static @Nullable EnvironmentalVariant of(SourceFormat format, EnvironmentalVersion version) {
        return switch (format) {
            case IMO_ENVIRONMENTAL -> IMO;
            case USCG_ENVIRONMENTAL_367 -> US_367;
            case USCG_ENVIRONMENTAL_366 ->
                version == EnvironmentalVersion.V1_1 ? V1_1 : version == EnvironmentalVersion.V1_5 ? V1_5 : TOLERANT;
            default -> null;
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

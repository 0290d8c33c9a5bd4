package io.github.s112.io.formats;

/** What the output of a run is for, which decides how much it must say and how closely it is checked. */
public enum Purpose {
    /** To be published or sent on, so every station needs a real source. */
    DATASET,
    /** To be stored in an archive. A station list is applied only when datasets are made from that. */
    ARCHIVE,
    /** To be handed to the caller's own code. */
    PROGRAM,
    /** To be worked with in another program. */
    ANALYSIS,
    /** To be looked at by someone who judges the data. */
    REVIEW,
    /** The levels are predictions to test other levels against. They need no MMSI and no position. */
    PREDICTIONS;

    /** Returns whether a gauge with no MMSI may be given the placeholder 000000000. */
    public boolean allowsPlaceholderMmsi() {
        return this == ANALYSIS || this == REVIEW || this == PREDICTIONS;
    }
}

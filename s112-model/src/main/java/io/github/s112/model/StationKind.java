package io.github.s112.model;

/** The kind of water that a station measures. It chooses which quality tests the station's levels get. */
public enum StationKind {
    /** The sea or an estuary. All tests apply, even if the tide is weak. */
    TIDAL,
    /** A tidal place where the gauge runs dry at some low waters. */
    DRIES,
    /** Water behind a lock, a sill or a barrier. It may jump or stand still, and need not follow the tide. */
    CONTROLLED,
    /** A river. Floods may raise it for weeks, and may weaken its tide. */
    RIVER
}

package io.github.s112.convert;

/** A format that can be read. It need only be named when an input's content does not show it. */
public enum InputFormat {
    /** An AIS log. */
    NMEA,
    /** An S-112 dataset in GML or plain XML. */
    XML,
    /** Another decoder's records, an answer of NOAA's CO-OPS service, or GeoJSON. */
    JSON,
    /** A table with commas, semicolons or tabs. */
    CSV,
    /** A GeoPackage. */
    GPKG
}

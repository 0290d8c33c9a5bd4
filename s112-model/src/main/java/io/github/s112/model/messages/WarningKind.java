package io.github.s112.model.messages;

/**
 * What a warning is about. Code that must tell warnings apart looks at the kind, and never at the words. A summary
 * limits each kind separately, so that many warnings of one kind cannot hide another.
 */
public enum WarningKind {
    /** A file, a sheet, a layer, a column or a key was not read. */
    NOT_READ,
    /** A file is named as GML, but holds something else. */
    NOT_GML,
    /** The input can be read in more than one way, and one way was chosen. */
    READING,
    /** An option had no effect, or the input overruled it. */
    OPTION,
    /** A date or a clock is in doubt. */
    TIME,
    /** A position is in doubt. */
    POSITION,
    /** A level or its datum is in doubt. */
    LEVEL,
    /** A row of the station list did not work as its author may expect. */
    STATION_LIST,
    /** A correction did not work as its author may expect. */
    CORRECTION,
    /** Something was left undone because of a limit. */
    LIMIT,
    /** The output lacks something, or something unusual happened to its files. */
    OUTPUT,
    /** The listener found a problem in its journal. */
    JOURNAL
}

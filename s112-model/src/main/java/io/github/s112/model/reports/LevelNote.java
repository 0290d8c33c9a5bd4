package io.github.s112.model.reports;

import org.jspecify.annotations.Nullable;

/**
 * What the summary is to say of a report's level. It is told only if the report is written, and not filtered out or a
 * duplicate. Words "of the levels" follow a station and a count, as in "MMSI 002320999: 12 levels".
 *
 * @param cause why it is not on chart datum, as words of the levels; null if it is, or if there is none
 * @param lacksOffset whether a row of the station list would mend it
 * @param assumption a sentence on what was assumed about the charts to accept it
 * @param change what the station list did to a level that claimed chart datum, as words of the levels
 * @param warning what else the user should know, as words of the levels
 */
public record LevelNote(
        @Nullable String cause,
        boolean lacksOffset,
        @Nullable String assumption,
        @Nullable String change,
        @Nullable String warning) {
    public static final LevelNote NONE = new LevelNote(null, false, null, null, null);

    public static LevelNote offDatum(String cause) {
        return new LevelNote(cause, false, null, null, null);
    }

    public static LevelNote lacksOffset(String cause) {
        return new LevelNote(cause, true, null, null, null);
    }

    public static LevelNote assumed(String assumption) {
        return new LevelNote(null, false, assumption, null, null);
    }

    public boolean isEmpty() {
        return cause == null && !lacksOffset && assumption == null && change == null && warning == null;
    }

    public LevelNote withChange(String words) {
        return new LevelNote(cause, lacksOffset, assumption, words, warning);
    }

    public LevelNote withWarning(String words) {
        return new LevelNote(cause, lacksOffset, assumption, change, words);
    }
}

package io.github.s112.model.reports;

import org.jspecify.annotations.Nullable;

/**
 * What became of a report's level. It is told only if the report is written, and not filtered out or a duplicate.
 *
 * @param cause why it is not on chart datum, as words to follow "12 levels"; null if it is, or if there is none
 * @param lacksOffset whether a row of the station list would mend it
 * @param assumption what was assumed about the charts to accept it
 * @param warning what else the user should know of it
 */
public record LevelNote(
        @Nullable String cause,
        boolean lacksOffset,
        @Nullable String assumption,
        @Nullable String warning) {
    public static final LevelNote NONE = new LevelNote(null, false, null, null);

    public static LevelNote offDatum(String cause) {
        return new LevelNote(cause, false, null, null);
    }

    public static LevelNote lacksOffset(String cause) {
        return new LevelNote(cause, true, null, null);
    }

    public static LevelNote assumed(String assumption) {
        return new LevelNote(null, false, assumption, null);
    }

    public LevelNote withWarning(String text) {
        return new LevelNote(cause, lacksOffset, assumption, text);
    }

    public boolean isEmpty() {
        return cause == null && assumption == null && warning == null;
    }
}

package io.github.s112.model.reports;

import io.github.s112.model.messages.Message;
import org.jspecify.annotations.Nullable;

/**
 * What the summary should say about a report's level. The note is used only if the report is written, so not if the
 * report is filtered out or is a duplicate. The cause, the change and the warning are phrases. Each is printed after a
 * station and a count, such as "MMSI 002320999: 12 levels".
 *
 * @param cause why the level is not on chart datum; null if it is on chart datum, or if there is no level
 * @param lacksOffset whether a row in the station list would put the level on chart datum
 * @param assumption a sentence that says what was assumed about the charts in order to accept the level
 * @param change what the station list did to a level that claimed to be on chart datum
 * @param warning anything else that the user should know
 */
public record LevelNote(
        @Nullable String cause,
        boolean lacksOffset,
        @Nullable Message assumption,
        @Nullable String change,
        @Nullable Message warning) {
    public static final LevelNote NONE = new LevelNote(null, false, null, null, null);

    public static LevelNote offDatum(String cause) {
        return new LevelNote(cause, false, null, null, null);
    }

    public static LevelNote lacksOffset(String cause) {
        return new LevelNote(cause, true, null, null, null);
    }

    public static LevelNote assumed(Message assumption) {
        return new LevelNote(null, false, assumption, null, null);
    }

    public boolean isEmpty() {
        return cause == null && !lacksOffset && assumption == null && change == null && warning == null;
    }

    public LevelNote withChange(String words) {
        return new LevelNote(cause, lacksOffset, assumption, words, warning);
    }

    public LevelNote withWarning(Message words) {
        return new LevelNote(cause, lacksOffset, assumption, change, words);
    }
}

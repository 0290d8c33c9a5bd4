package io.github.s112.model.reports;

/**
 * What this toolkit notes on a sentence that it writes, so that reading it again changes nothing.
 *
 * @param offsetTaken the level was put on chart datum by an offset, which must not be taken twice
 * @param ownTime the line's time, or its lack of one, is its own: it dates no other line, and none dates it
 */
public record LineMarks(boolean offsetTaken, boolean ownTime) {
    public static final LineMarks NONE = new LineMarks(false, false);

    /** What the marks start with, as the text of a tag block. */
    public static final String START = "s112 ";

    /** Reads marks as {@link #toString()} spells them. Any other text has none. */
    public static LineMarks parse(String text) {
        return text.startsWith(START)
                ? new LineMarks(text.contains(" offset-taken"), text.contains(" own-time"))
                : NONE;
    }

    public boolean isEmpty() {
        return !offsetTaken && !ownTime;
    }

    @Override
    public String toString() {
        return START.strip() + (offsetTaken ? " offset-taken" : "") + (ownTime ? " own-time" : "");
    }
}

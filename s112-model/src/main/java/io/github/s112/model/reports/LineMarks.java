package io.github.s112.model.reports;

/**
 * The marks that this toolkit adds to a sentence that it writes, so that reading the sentence again changes nothing.
 *
 * @param offsetTaken an offset has put the level on chart datum, and must not be applied a second time
 * @param ownTime the line's time, or its lack of a time, applies to this line only. The line gives no date to other
 *     lines, and takes no date from them.
 */
public record LineMarks(boolean offsetTaken, boolean ownTime) {
    public static final LineMarks NONE = new LineMarks(false, false);

    /** The prefix of the marks in a tag block's text. */
    public static final String START = "s112 ";

    /** Reads marks as {@link #toString()} writes them. Any other text gives no marks. */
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

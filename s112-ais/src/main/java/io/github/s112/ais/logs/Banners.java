package io.github.s112.ais.logs;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the lines that a logger writes about a log from those that should have held a sentence. */
final class Banners {
    private static final int LONGEST = 4000;
    private static final Pattern HEADINGS =
            Pattern.compile("\"?[\\p{L}_][\\w ().-]*+\"?(?:[,;\\t|] ?\"?(?:[\\p{L}_][\\w ().-]*+)?\"?)*+");
    private static final Pattern COLUMN_OF_A_LOG =
            Pattern.compile("(?i)(?<![a-z])(?:nmea|raw|sentence|message|msg|data|payload|ais|timestamp)(?![a-z])");

    /** What gpsd and others say of themselves, perhaps after a time. */
    private static final Pattern JSON = Pattern.compile("[^{]{0,60}\\{\\s*\"(?!.*\"(?:mmsi|MMSI|UserID)\").*}\\s*");

    private @Nullable String header;
    private boolean sawSentence;

    void sentenceWasFound() {
        sawSentence = true;
    }

    boolean sawSentence() {
        return sawSentence;
    }

    /** Returns whether a line is a JSON object that is no AIS record, or a table's header: the first, or the same again. */
    boolean includes(Segment text) {
        String line = text.end - text.lineStart > LONGEST
                ? ""
                : text.text(text.lineStart, text.end).strip();
        if (header == null
                && !sawSentence
                && HEADINGS.matcher(line).matches()
                && COLUMN_OF_A_LOG.matcher(line).find()) {
            header = line;
        }
        return line.equals(header) || JSON.matcher(line).matches();
    }
}

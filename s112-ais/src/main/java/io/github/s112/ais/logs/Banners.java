package io.github.s112.ais.logs;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises the header and banner lines that a logger adds to a log. These lines are not faulty sentences. */
final class Banners {
    private static final int MAX_BANNER_BYTES = 4000;
    private static final Pattern HEADINGS =
            Pattern.compile("\"?[\\p{L}_][\\w ().-]*+\"?(?:[,;\\t|] ?\"?(?:[\\p{L}_][\\w ().-]*+)?\"?)*+");
    private static final Pattern COLUMN_OF_A_LOG =
            Pattern.compile("(?i)(?<![a-z])(?:nmea|raw|sentence|message|msg|data|payload|ais|timestamp)(?![a-z])");

    /** Matches the JSON status lines of gpsd and similar programs. A time may come before the JSON. */
    private static final Pattern JSON = Pattern.compile("[^{]{0,60}\\{\\s*\"(?!.*\"(?:mmsi|MMSI|UserID)\").*}\\s*");

    private @Nullable String header;
    private boolean sawSentence;

    void sentenceWasFound() {
        sawSentence = true;
    }

    boolean sawSentence() {
        return sawSentence;
    }

    /**
     * Returns whether a line is a banner. A banner is a JSON object that is not an AIS record, or the header of a
     * table. Only the first header counts, and later lines that repeat it.
     */
    boolean isBanner(Segment text) {
        String line = text.end - text.lineStart > MAX_BANNER_BYTES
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

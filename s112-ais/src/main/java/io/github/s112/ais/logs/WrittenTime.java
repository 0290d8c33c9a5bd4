package io.github.s112.ais.logs;

import io.github.s112.io.text.TimeText;
import io.github.s112.io.text.Zones;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date, a time of day or both, found somewhere in the text around a sentence.
 *
 * @param shown the time as it is written in the log
 * @param hasDate whether it has a day, a month and a year
 * @param spelling the same in a form that {@link TimeText} reads; empty unless it has both a date and a time of day
 */
record WrittenTime(String shown, boolean hasDate, String spelling) {
    private static final String MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}";
    private static final Pattern DATE = Pattern.compile(
            "(?i)(?<![\\d./])(?:\\d{1,4}([-/.])(?:\\d\\d?|" + MONTH + ")\\1(?:\\d{4}|\\d\\d?)(?![\\d/]|\\.\\d)"
                    + "|\\d\\d? " + MONTH + ",? \\d{4}|" + MONTH + " \\d\\d?,? \\d{4}"
                    + "|(?:199|20\\d)\\d[01]\\d[0-3]\\d(?=[T_ ,;-]\\d\\d:?\\d\\d|\\d{6}(?!\\d)))");

    /** Matches the C library's form, which has the year after the time of day: {@code Nov 30 11:20:41 2024}. */
    private static final Pattern YEAR_LAST = Pattern.compile(
            "(?i)(" + MONTH + ") +(\\d\\d?) (\\d\\d:\\d\\d:\\d\\d\\S*(?: [A-Z]{3,4})?) (\\d{4})(?!\\d)");

    private static final String AFTER_CLOCK =
            "(?: ?([ap]m)\\b)?([+-]\\d\\d(?::?\\d\\d)?(?!\\d)| [+-]\\d\\d:?\\d\\d(?!\\d)| [a-z]{3,4}\\b)?";

    /** Straight after a date, a time of day may have any separator or none. */
    private static final Pattern CLOCK_AFTER_DATE =
            Pattern.compile("(?i)[T_:,; -]?(\\d\\d)([-.:]?)(\\d\\d)\\2(\\d\\d)(?:[.,]\\d+)?(?!\\d)" + AFTER_CLOCK);

    private static final Pattern CLOCK =
            Pattern.compile("(?i)(?<![\\d:.+])(\\d\\d?)(:)(\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)?(?!\\d)" + AFTER_CLOCK);

    /** Returns the first time in a text, or null if it has neither a date nor a time of day. */
    static @Nullable WrittenTime in(String found) {
        String text = YEAR_LAST.matcher(found).replaceFirst("$1 $2 $4 $3");
        Matcher date = DATE.matcher(text);
        Matcher clock = CLOCK.matcher(text);
        if (!date.find()) {
            return clock.find() ? new WrittenTime(text.substring(0, clock.end()).strip(), false, "") : null;
        }
        Matcher joined = CLOCK_AFTER_DATE.matcher(text).region(date.end(), text.length());
        Matcher time = joined.lookingAt()
                ? joined
                : clock.region(date.end(), text.length()).find()
                                || clock.region(0, date.start()).find()
                        ? clock
                        : null;
        if (time == null) {
            return new WrittenTime(date.group(), true, "");
        }
        String day = date.group().replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3");
        return new WrittenTime(
                text.substring(Math.min(date.start(), time.start()), Math.max(date.end(), time.end())),
                true,
                day + " " + time.group(1) + ":" + time.group(3) + ":" + Objects.toString(time.group(4), "00")
                        + Objects.toString(time.group(5), "") + " "
                        + offset(Objects.toString(time.group(6), "").strip()));
    }

    /**
     * Returns the UTC offset of a zone, or an empty string if the zone is not known. The word after a time may be
     * anything, so an unknown word is ignored. This is safe because the log's clock is needed only to find the month.
     */
    private static String offset(String zone) {
        String offset = Zones.anywhere(zone);
        return offset.matches("[+-].*") ? offset : "";
    }
}

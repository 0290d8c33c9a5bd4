package io.github.s112.ais.logs;

import io.github.s112.ais.wire.AisMessage;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.function.IntFunction;

/**
 * Reads the forms in which logs write a time. The results are seconds since 1970, or {@link AisMessage#NO_CLOCK} if
 * there is no valid time.
 */
final class LogTimes {
    static final long YEAR_1990 = 631_152_000L;
    static final long YEAR_2100 = 4_102_444_800L;

    private LogTimes() {}

    /**
     * Reads Unix time in seconds, with or without a fraction, or in milli-, micro- or nanoseconds. Outside a tag block,
     * callers require at least ten digits, so that a counter or an MMSI is not mistaken for a time.
     */
    static long unix(Segment text, int from, int to, int fewestDigits) {
        int end = text.digitsEnd(from, to);
        int digits = end - from;
        boolean whole = end == to || (text.bytes[end] == '.' && text.digitsEnd(end + 1, to) == to);
        if (!whole || digits < fewestDigits || (digits > 10 && digits != 13 && digits != 16 && digits != 19)) {
            return AisMessage.NO_CLOCK;
        }
        long seconds = text.number(from, from + Math.min(digits, 10));
        // A receiver whose clock was never set counts from 1970.
        return seconds >= 365L * 86_400 && seconds < YEAR_2100 ? seconds : AisMessage.NO_CLOCK;
    }

    /**
     * Reads the two most common forms of time on a fast path. The text is either Unix time alone, or a date and time
     * such as 2024-11-30 11:20:41.
     */
    static long plain(Segment text, int from, int to) {
        int end = text.digitsEnd(from, to);
        if (end - from != 4) {
            return to - end <= 1 && end - from != 14 ? unix(text, from, end, 10) : AisMessage.NO_CLOCK;
        }
        int after = to - from > 20 && (text.bytes[from + 19] == '.' || text.bytes[from + 19] == ',')
                ? text.digitsEnd(from + 20, to)
                : from + 19;
        boolean isAlone = to - after <= 2 && text.bytes[from + 4] == '-';
        return isAlone ? leading(text, from, to) : AisMessage.NO_CLOCK;
    }

    /** Reads the time that text starts with: Unix time, 20241130112041, or year, month, day and time of day. */
    static long leading(Segment text, int from, int to) {
        int at = from;
        while (at < to && " \t,;[(\"'".indexOf(text.bytes[at]) >= 0) {
            at++;
        }
        int end = text.digitsEnd(at, to);
        if (end - at == 14) {
            return fields(text, at, 0);
        }
        if (end - at != 4) {
            return unix(text, at, end, 10);
        }
        if (to - at < 19 || text.isDigit(at + 7) || text.bytes[at + 13] != ':') {
            return AisMessage.NO_CLOCK;
        }
        long seconds = fields(text, at, 1);
        int zone = at + 19 < to && (text.bytes[at + 19] == '.' || text.bytes[at + 19] == ',')
                ? text.digitsEnd(at + 20, to)
                : at + 19;
        return seconds == AisMessage.NO_CLOCK ? seconds : seconds - offsetSeconds(text, zone, to);
    }

    /** Reads an offset from UTC such as +01, +0100 or +01:00. Returns 0 if no offset starts at {@code sign}. */
    private static long offsetSeconds(Segment text, int sign, int to) {
        int hoursEnd = sign + 3;
        if (hoursEnd > to || (text.bytes[sign] != '+' && text.bytes[sign] != '-')) {
            return 0;
        }
        int minutesAt = hoursEnd < to && text.bytes[hoursEnd] == ':' ? hoursEnd + 1 : hoursEnd;
        long minutes = minutesAt + 2 <= to ? Math.max(0, pair(text, minutesAt)) : 0;
        long offset = Math.max(0, pair(text, sign + 1)) * 3600 + minutes * 60;
        return text.bytes[sign] == '+' ? offset : -offset;
    }

    /** Reads a four-digit year and five two-digit fields. Each field follows {@code gap} separator bytes. */
    private static long fields(Segment text, int year, int gap) {
        int first = year + 4 + gap;
        int step = 2 + gap;
        return of(
                text.number(year, year + 4),
                pair(text, first),
                pair(text, first + step),
                pair(text, first + 2 * step),
                pair(text, first + 3 * step),
                pair(text, first + 4 * step));
    }

    private static long pair(Segment text, int at) {
        return text.number(at, at + 2);
    }

    /**
     * Reads the time in a GNSS sentence (RMC or ZDA) or a Gatehouse sentence (PGHP). {@code star} is the index of the
     * {@code *} before the checksum.
     */
    static long sentence(Segment text, int star) {
        int[] starts = new int[12];
        starts[0] = text.mark;
        for (int i = 1; i < starts.length; i++) {
            starts[i] = Math.min(text.find(',', starts[i - 1], star), star) + 1;
        }
        IntFunction<Long> field = i -> text.number(starts[i], starts[i + 1] - 1);
        if (text.matches(text.mark, "$PGHP,")) {
            return field.apply(1) == 1
                    ? of(field.apply(2), field.apply(3), field.apply(4), field.apply(5), field.apply(6), field.apply(7))
                    : AisMessage.NO_CLOCK;
        }
        int time = starts[1];
        if (starts[2] - time < 7) {
            return AisMessage.NO_CLOCK;
        }
        if (text.matches(text.mark + 3, "ZDA")) {
            return of(
                    field.apply(4),
                    field.apply(3),
                    field.apply(2),
                    pair(text, time),
                    pair(text, time + 2),
                    pair(text, time + 4));
        }
        // Without a fix (status V), a receiver's date may be its factory default.
        long date = starts[10] - starts[9] == 7 && text.bytes[starts[2]] == 'A' ? field.apply(9) : -1;
        return date < 0
                ? AisMessage.NO_CLOCK
                : of(
                        date % 100 + (date % 100 < 80 ? 2000 : 1900),
                        date / 100 % 100,
                        date / 10_000,
                        pair(text, time),
                        pair(text, time + 2),
                        pair(text, time + 4));
    }

    /**
     * Builds a UTC time from its parts. AIS did not exist before 1990, so an earlier year means that the clock was
     * never set.
     */
    static long of(long year, long month, long day, long hour, long minute, long second) {
        if (year < 1990
                || year >= 2100
                || month < 1
                || month > 12
                || day < 1
                || day > Month.of((int) month).length(Year.isLeap(year))
                || hour < 0
                || hour > 23
                || minute < 0
                || minute > 59
                || second < 0
                || second > 60) {
            return AisMessage.NO_CLOCK;
        }
        return LocalDate.of((int) year, (int) month, (int) day).toEpochDay() * 86_400
                + hour * 3600
                + minute * 60
                + second;
    }
}

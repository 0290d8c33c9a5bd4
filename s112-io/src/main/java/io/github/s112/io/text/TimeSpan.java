package io.github.s112.io.text;

import io.github.s112.model.messages.BadValue;
import io.github.s112.model.messages.Message;
import io.github.s112.model.text.ValueText;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** A time that may also be given as a whole day or month. It has a first and a last second, both in UTC. */
public record TimeSpan(Instant first, Instant last) {
    /** What {@link #parse} reads, in words for a message. */
    public static final String EXPECTED = "a UTC time such as 2026-03-21T03:00, a day or a month";

    private static final int MONTH_LENGTH = "2026-03".length();
    private static final int DAY_LENGTH = "2026-03-21".length();

    /** Reads a time, a day or a month in the order of ISO 8601. A time with no zone is in UTC. */
    public static TimeSpan parse(String text) {
        if (!text.matches("[1-9]\\d{3}-.*")) {
            throw refusal(text, null);
        }
        try {
            if (text.length() == MONTH_LENGTH) {
                YearMonth month = YearMonth.parse(text);
                return days(month.atDay(1), month.atEndOfMonth());
            }
            if (text.length() <= DAY_LENGTH) {
                return days(LocalDate.parse(text), LocalDate.parse(text));
            }
            boolean hasZone = text.substring(DAY_LENGTH).matches(".*[-+Zz].*");
            Instant time = OffsetDateTime.parse(text.replace(' ', 'T') + (hasZone ? "" : "Z"))
                    .toInstant();
            return new TimeSpan(time, time);
        } catch (DateTimeException e) {
            throw refusal(text, e);
        }
    }

    public static TimeSpan days(LocalDate first, LocalDate last) {
        return new TimeSpan(
                first.atStartOfDay().toInstant(ZoneOffset.UTC),
                last.plusDays(1).atStartOfDay().toInstant(ZoneOffset.UTC).minusSeconds(1));
    }

    private static BadValue refusal(String text, @Nullable Throwable behind) {
        return new BadValue(Message.of(ValueText.quoted(text) + " is not " + EXPECTED), behind);
    }
}

package io.github.s112.model.values;

import io.github.s112.model.Attribute;
import io.github.s112.model.ValueDomain;
import io.github.s112.model.messages.BadValue;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/** The minutes from {@code first} to {@code last}, both included, counted from 1970. Either end may be open. */
public record MinuteSpan(int first, int last) {
    public static final MinuteSpan ALWAYS = new MinuteSpan(Integer.MIN_VALUE, Integer.MAX_VALUE);

    /** Returns the whole minutes from one time to another. Null leaves an end open. */
    public static MinuteSpan of(@Nullable Instant from, @Nullable Instant to) {
        // The attribute rounds to the nearest minute, so move the start up and the end down before it does.
        ValueDomain times = Attribute.OBSERVATION_TIME.domain();
        int first = from == null ? Integer.MIN_VALUE : times.steps(from.plusSeconds(29));
        int last = to == null ? Integer.MAX_VALUE : times.steps(to.minusSeconds(30));
        if (first > last) {
            throw new BadValue("it ends at " + to + ", which is before its first whole minute from " + from);
        }
        return new MinuteSpan(first, last);
    }

    public static MinuteSpan of(YearMonth month) {
        return ofDays(month.atDay(1), month.atEndOfMonth());
    }

    public static MinuteSpan ofDays(LocalDate first, LocalDate last) {
        return new MinuteSpan(
                (int) first.toEpochDay() * StampCalendar.DAY, ((int) last.toEpochDay() + 1) * StampCalendar.DAY - 1);
    }

    public boolean holds(int minute) {
        return minute >= first && minute <= last;
    }

    public boolean overlaps(MinuteSpan other) {
        return first <= other.last && other.first <= last;
    }

    public boolean hasStart() {
        return first != Integer.MIN_VALUE;
    }

    public boolean hasEnd() {
        return last != Integer.MAX_VALUE;
    }

    /** Returns the span as in "from 2026-06-15 10:00 UTC". It is empty if both ends are open. */
    @Override
    public String toString() {
        return ((hasStart() ? "from " + StampCalendar.text(first, true) : "")
                        + (hasEnd() ? " to " + StampCalendar.text(last, true) : ""))
                .replace(" UTC to", " to")
                .strip();
    }
}

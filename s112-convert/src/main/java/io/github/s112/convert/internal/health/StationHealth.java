package io.github.s112.convert.internal.health;

import io.github.s112.model.values.StampCalendar;
import java.time.Duration;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** How one station of an input reports. Times are in minutes: since 1970, or of the month where reports have no date. */
public final class StationHealth {
    private static final int MOST_OFFSETS = 2000;
    private static final int HOUR = 60;

    /** An undated stamp that seems further behind than this is more likely of the next month. */
    private static final int HALF_A_MONTH = 15 * StampCalendar.DAY;

    private final ReportTimes dated = new ReportTimes();
    private final ReportTimes undated = new ReportTimes();

    /** How many reports were received so many minutes after their stamp. */
    private final NavigableMap<Integer, Long> offsets = new TreeMap<>();

    private final IntSupplier endOfInput;
    private int latestStamp = Integer.MIN_VALUE;
    private int presentAtFirstHearing;
    private int lastHeard = Integer.MIN_VALUE;
    private @Nullable Frozen frozen;

    /** A report that was still being sent when the clock, or the other stations, were so many minutes further. */
    public record Frozen(int stamp, boolean dated, int behind) {}

    /** Takes what gives the input's latest receive time. */
    StationHealth(IntSupplier endOfInput) {
        this.endOfInput = endOfInput;
    }

    /** Notes a report, given the minute that the input has reached, if that is known. Returns whether its stamp is new. */
    boolean add(int stamp, boolean isDated, OptionalInt received, OptionalInt present) {
        boolean isNew = (isDated ? dated : undated).add(stamp);
        if (received.isPresent()) {
            lastHeard = Math.max(lastHeard, received.getAsInt());
            if (isNew
                    && isDated
                    && (offsets.size() < MOST_OFFSETS || offsets.containsKey(received.getAsInt() - stamp))) {
                offsets.merge(received.getAsInt() - stamp, 1L, Long::sum);
            }
        }
        if (stamp != latestStamp || presentAtFirstHearing == Integer.MAX_VALUE) {
            latestStamp = stamp;
            presentAtFirstHearing = present.orElse(Integer.MAX_VALUE);
        } else if (present.isPresent() && present.getAsInt() > presentAtFirstHearing) {
            int behind = present.getAsInt() - stamp;
            if ((isDated || behind < HALF_A_MONTH) && (frozen == null || behind > frozen.behind())) {
                frozen = new Frozen(stamp, isDated, behind);
            }
        }
        return isNew;
    }

    /** Returns whether its regularity is that of dated reports. */
    public boolean isDated() {
        return !dated.isEmpty();
    }

    public Optional<ReportTimes.Regularity> regularity() {
        return (isDated() ? dated : undated).regularity();
    }

    /** Returns the median of the minutes by which its stamps are behind the receive times; below zero if they are ahead. */
    public OptionalInt clockOffset() {
        long left = (offsets.values().stream().mapToLong(Long::longValue).sum() + 1) / 2;
        for (Map.Entry<Integer, Long> offset : offsets.entrySet()) {
            left -= offset.getValue();
            if (left <= 0) {
                return OptionalInt.of(offset.getKey());
            }
        }
        return OptionalInt.empty();
    }

    /** Returns the report that fell furthest behind, if by over an hour and by more than a silence. Repeating one for a while is usual. */
    public Optional<Frozen> frozen() {
        return Optional.ofNullable(frozen).filter(report -> report.behind() > Math.max(HOUR, allowedSilence()));
    }

    /** Returns for how many minutes before the input's last receive time it was not heard, if that makes it silent. */
    public OptionalInt silence() {
        long minutes = (long) endOfInput.getAsInt() - lastHeard;
        return lastHeard != Integer.MIN_VALUE && minutes > allowedSilence()
                ? OptionalInt.of((int) minutes)
                : OptionalInt.empty();
    }

    private long allowedSilence() {
        return Silence.allowed(Duration.ofMinutes(
                        regularity().map(ReportTimes.Regularity::usualInterval).orElse(0)))
                .toMinutes();
    }
}

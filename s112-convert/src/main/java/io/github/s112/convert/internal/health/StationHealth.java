package io.github.s112.convert.internal.health;

import io.github.s112.model.Attribute;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.model.values.MinuteSpan;
import io.github.s112.model.values.StampCalendar;
import java.time.Duration;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The health of one station in an input. Times are in minutes since 1970, or in minutes within the month for reports
 * with no date.
 */
public final class StationHealth {
    private static final int MOST_OFFSETS = 2000;
    private static final int HOUR = 60;

    /** An undated stamp that seems further behind than this more likely belongs to the next month. */
    private static final int HALF_A_MONTH = 15 * StampCalendar.DAY;

    private final ReportTimes dated = new ReportTimes();
    private final ReportTimes undated = new ReportTimes();
    private final ReportTimes usable = new ReportTimes();

    /** The number of reports for each delay, in minutes, from the stamp to the receive time. */
    private final NavigableMap<Integer, Long> offsets = new TreeMap<>();

    private final IntSupplier endOfInput;
    private final MinuteSpan asked;
    private int latestStamp = Integer.MIN_VALUE;
    private int presentAtFirstHearing;
    private int lastHeard = Integer.MIN_VALUE;
    private @Nullable Frozen frozen;

    /**
     * A report that was still being repeated when the clock, or the stamps of the other stations, were {@code behind}
     * minutes past its stamp.
     */
    public record Frozen(int stamp, boolean dated, int behind) {}

    /**
     * Creates an empty history.
     *
     * @param endOfInput gives the latest receive time in the input
     * @param asked the span of time that the user asked for
     */
    StationHealth(IntSupplier endOfInput, MinuteSpan asked) {
        this.asked = asked;
        this.endOfInput = endOfInput;
    }

    /**
     * Records a report, and returns whether its stamp is new. {@code present} is the minute that the input has reached,
     * if that is known.
     */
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

    /** Returns whether {@link #regularity} is calculated from dated reports. */
    public boolean isDated() {
        return !dated.isEmpty();
    }

    public Optional<ReportTimes.Regularity> regularity() {
        return (isDated() ? dated : undated).regularity();
    }

    /** Records a finished feature, whose level has been decided and tested. */
    public void addFeature(AttributeValues values) {
        if (LevelFlags.isUsable(values) && values.has(Attribute.OBSERVATION_TIME)) {
            usable.add(values.minute());
        }
    }

    /**
     * Returns how well the usable levels cover the span that was asked for. Where that span is open, the station's own
     * first or last report ends it. The result is empty if the station has fewer than two dated reports.
     */
    public Optional<LevelCoverage> coverage() {
        return dated.regularity().map(times -> {
            int[] heard = dated.minutes();
            return LevelCoverage.of(
                    usable.minutes(),
                    times.usualInterval(),
                    new MinuteSpan(
                            asked.hasStart() ? asked.first() : heard[0],
                            asked.hasEnd() ? asked.last() : heard[heard.length - 1]));
        });
    }

    /** Returns the median delay from stamp to receive time, in minutes. It is negative if the stamps are ahead. */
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

    /**
     * Returns the repeated report that fell furthest behind. Stations often repeat a report for a while. So the result
     * is empty unless the report fell behind by more than an hour, and by more than the allowed silence.
     */
    public Optional<Frozen> frozen() {
        return Optional.ofNullable(frozen).filter(report -> report.behind() > Math.max(HOUR, allowedSilence()));
    }

    /**
     * Returns the minutes from the station's last report to the last receive time in the input. The result is empty if
     * that is too short for the station to count as silent.
     */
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

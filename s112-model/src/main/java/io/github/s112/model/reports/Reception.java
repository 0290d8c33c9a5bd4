package io.github.s112.model.reports;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When, and by whom, a report was received.
 *
 * @param reading the log's clock, or null if the log has none. If several clocks disagree, this is the clock that was
 *     heard last.
 * @param rivals the clocks that disagree with {@code reading}, the most recently heard first
 * @param doubtfulClock the time from a single unchecked source. It is used only if the report's own time stamp agrees
 *     with it.
 * @param receiver a number that stands for the receiver's name; 0 if the log names none
 * @param marks the marks that this toolkit put on the line when it wrote the line
 */
public record Reception(
        @Nullable ClockReading reading,
        List<ClockReading> rivals,
        @Nullable Instant doubtfulClock,
        long receiver,
        LineMarks marks) {
    public static final Reception UNKNOWN = at(null);

    /** Returns a reception that has only a receive time. Pass null if that time is not known either. */
    public static Reception at(@Nullable Instant time) {
        return new Reception(
                time == null ? null : new ClockReading(ClockReading.Kind.RECEIVE_TIME, time),
                List.of(),
                null,
                0,
                LineMarks.NONE);
    }

    public @Nullable Instant clock() {
        return reading == null ? null : reading.time();
    }

    /** Returns a copy with another clock, and with the clocks that disagree with that clock. */
    public Reception withClock(@Nullable ClockReading clock, List<ClockReading> disagreeing) {
        return new Reception(clock, disagreeing, doubtfulClock, receiver, marks);
    }

    public Reception withoutClocks() {
        return new Reception(null, List.of(), null, receiver, marks);
    }
}

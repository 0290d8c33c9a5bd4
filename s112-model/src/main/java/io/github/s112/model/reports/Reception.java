package io.github.s112.model.reports;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When, and by whom, a report was received.
 *
 * @param reading the log's clock, or null if it has none. Of clocks that disagree, it is the one heard last.
 * @param rivals the clocks that disagree with it, the one heard last first
 * @param doubtfulClock the time by one unchecked source, which counts only if the report's own stamp bears it out
 * @param receiver a number that stands for the receiver's name; 0 if the log names none
 * @param marks what this toolkit noted on the line when it wrote it
 */
public record Reception(
        @Nullable ClockReading reading,
        List<ClockReading> rivals,
        @Nullable Instant doubtfulClock,
        long receiver,
        LineMarks marks) {
    public static final Reception UNKNOWN = at(null);

    /** Returns the reception of a message whose receive time is all that is known, if that. */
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

    /** Returns this with another clock, and with those that disagree with it. */
    public Reception withClock(@Nullable ClockReading clock, List<ClockReading> disagreeing) {
        return new Reception(clock, disagreeing, doubtfulClock, receiver, marks);
    }

    public Reception withoutClocks() {
        return new Reception(null, List.of(), null, receiver, marks);
    }
}

package io.github.s112.model.reports;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * When a report was received.
 *
 * @param clock the log's clock, or null if it has none
 * @param doubtfulClock the time by one unchecked source, which counts only if the report's own stamp bears it out
 */
public record Reception(@Nullable Instant clock, @Nullable Instant doubtfulClock) {
    public static final Reception UNKNOWN = new Reception(null, null);

    public Reception withClock(@Nullable Instant time) {
        return new Reception(time, doubtfulClock);
    }
}

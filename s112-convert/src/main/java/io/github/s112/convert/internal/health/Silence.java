package io.github.s112.convert.internal.health;

import java.time.Duration;
import java.util.Collections;
import java.util.List;

/** When a station counts as silent. */
final class Silence {
    private static final Duration SHORTEST = Duration.ofMinutes(15);

    private Silence() {}

    /** Returns how long a station may go unheard: three times its usual interval, and at least 15 minutes. */
    static Duration allowed(Duration usualInterval) {
        return Collections.max(List.of(SHORTEST, usualInterval.multipliedBy(3)));
    }
}

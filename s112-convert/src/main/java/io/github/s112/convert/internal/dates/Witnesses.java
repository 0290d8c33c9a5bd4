package io.github.s112.convert.internal.dates;

import io.github.s112.model.reports.ClockReading;
import io.github.s112.model.reports.Reception;
import java.util.List;
import java.util.stream.Stream;

/** Chooses among a log's clocks by a report's own time stamp. */
public final class Witnesses {
    private Witnesses() {}

    /** Returns the reception with the clock that the stamp bears out; if all or none do, with the one heard last. */
    public static Reception weigh(Reception reception, Stamp stamp) {
        ClockReading last = reception.reading();
        if (last == null || reception.rivals().isEmpty() || stamp.bearsOut(last)) {
            return reception;
        }
        return reception.rivals().stream()
                .filter(stamp::bearsOut)
                .findFirst()
                .map(rival -> reception.withClock(rival, List.of(last)))
                .orElse(reception);
    }

    /** Returns the reception of a report that came before a clock was first heard, now that it has been. */
    public static Reception withLater(Reception reception, ClockReading later) {
        ClockReading own = reception.reading();
        if (own == null) {
            return reception.withClock(later, List.of());
        }
        return own.disagreesWith(later)
                ? reception.withClock(
                        own,
                        Stream.concat(reception.rivals().stream(), Stream.of(later))
                                .toList())
                : reception;
    }
}

package io.github.s112.convert.internal.dates;

import io.github.s112.model.reports.ClockReading;
import io.github.s112.model.reports.Reception;
import java.util.List;
import java.util.stream.Stream;

/** Uses a report's own time stamp to choose between clocks of a log that disagree. */
public final class ClockChoice {
    private ClockChoice() {}

    /**
     * Returns the reception, with its clock set to one that agrees with the stamp. If all clocks agree with the stamp,
     * or none does, the clock that was heard last is kept.
     */
    public static Reception chooseForStamp(Reception reception, Stamp stamp) {
        ClockReading last = reception.reading();
        if (last == null || reception.rivals().isEmpty() || stamp.agreesWith(last)) {
            return reception;
        }
        return reception.rivals().stream()
                .filter(stamp::agreesWith)
                .findFirst()
                .map(rival -> reception.withClock(rival, List.of(last)))
                .orElse(reception);
    }

    /**
     * Adds a clock that was first heard after the report. If the report has no clock, the later clock becomes its
     * clock. If the report's own clock disagrees with the later one, the later one is added as a rival.
     */
    public static Reception withLaterClock(Reception reception, ClockReading later) {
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

package io.github.s112.ais.applications;

import io.github.s112.ais.Reading;
import io.github.s112.model.DataDescription;
import java.util.Arrays;

/** How to take the values of a report that have no description of their own, by those that have one. */
enum Undescribed {
    /** Something in the report was measured, so they were too. */
    OBSERVED,
    /** The report describes no sensor at all. It may have one for these alone, but zero bits are what an unset field holds. */
    OBSERVED_UNLESS_ZERO,
    /** What the report describes is computed. */
    COMPUTED;

    static Undescribed beside(DataDescription... described) {
        if (Arrays.stream(described).anyMatch(DataDescription::isObservation)) {
            return OBSERVED;
        }
        return Arrays.stream(described)
                        .allMatch(each -> each == DataDescription.NO_DATA || each == DataDescription.NO_SENSOR)
                ? OBSERVED_UNLESS_ZERO
                : COMPUTED;
    }

    boolean isObserved(Reading reading) {
        return isObserved(reading.value().filter(number -> number.signum() == 0).isPresent());
    }

    boolean isObserved(boolean sentAsZeroBits) {
        return this == OBSERVED || (this == OBSERVED_UNLESS_ZERO && !sentAsZeroBits);
    }
}

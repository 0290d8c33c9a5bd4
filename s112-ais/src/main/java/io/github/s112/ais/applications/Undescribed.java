package io.github.s112.ais.applications;

import io.github.s112.ais.Reading;
import io.github.s112.model.DataDescription;
import java.util.Arrays;

/**
 * Decides whether a value counts as observed when it has no data description of its own. The decision is based on the
 * descriptions of the other values in the same report.
 */
enum Undescribed {
    /** Another value in the report was measured, so the undescribed values count as measured too. */
    OBSERVED,
    /**
     * The report describes no sensor at all. The station may still have a sensor for the undescribed values, so they
     * count as measured. A value of all zero bits does not count, because a field that was never set also holds zeros.
     */
    OBSERVED_UNLESS_ZERO,
    /** The described values are computed, so the undescribed values do not count as measured either. */
    COMPUTED;

    static Undescribed judgedBy(DataDescription... described) {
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

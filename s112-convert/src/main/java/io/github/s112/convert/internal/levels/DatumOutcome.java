package io.github.s112.convert.internal.levels;

import io.github.s112.model.VerticalDatum;
import io.github.s112.model.stations.ListedRow;
import io.github.s112.model.stations.StationList;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What the chart-datum rule makes of a level, and why. */
public sealed interface DatumOutcome {
    /** The source's claim to be on chart datum is believed, and nothing else is recorded. */
    record AsClaimed() implements DatumOutcome {}

    /**
     * A dataset's level stays as it is.
     *
     * @param row the row that gives the same offset as was taken, or null
     */
    record AsRecorded(@Nullable ListedRow row) implements DatumOutcome {}

    /** Someone has changed a dataset's level since it was worked out. It stays as it is. */
    record Corrected() implements DatumOutcome {}

    /**
     * The level is put on chart datum.
     *
     * @param level the reported level less the offset, in metres
     * @param row the row that gave the offset; null if the datum is the charts' own
     * @param assumed whether it was only assumed that the charts are on the datum
     */
    record OnChartDatum(
            BigDecimal level,
            VerticalDatum datum,
            BigDecimal offset,
            @Nullable ListedRow row,
            boolean assumed) implements DatumOutcome {}

    /** The level is only a reported one, on some datum. */
    record OffChartDatum(VerticalDatum datum, Cause cause) implements DatumOutcome {}

    /** The rows cannot all be true of this level. */
    record Contradicted(StationList.Contradiction rows) implements DatumOutcome {}

    /** Why a level is not on chart datum. */
    enum Cause {
        NOT_MEASURED,
        DEPTH,
        NOT_SAID_TO_BE_A_HEIGHT,
        /** A dataset's {@code waterLevelIncTide} was emptied, perhaps on purpose. */
        WITHHELD,
        /** The dataset flags it as suspect or bad, and does not have it on chart datum. */
        FLAGGED,
        NO_OFFSET,
        /** Rows for several stations might each be this one's. */
        UNCERTAIN_ROW,
        OUT_OF_RANGE
    }
}

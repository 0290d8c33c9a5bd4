package io.github.s112.convert.internal.levels;

import io.github.s112.model.VerticalDatum;
import io.github.s112.model.stations.ListedRow;
import io.github.s112.model.stations.StationList;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The decision of the chart-datum rule for one level, with its reason. */
public sealed interface DatumOutcome {
    /** The source's claim to be on chart datum is believed, and nothing else is recorded. */
    record AsClaimed() implements DatumOutcome {}

    /**
     * A dataset's level stays as it is.
     *
     * @param row the row whose offset equals the offset that was already subtracted, or null
     */
    record AsRecorded(@Nullable ListedRow row) implements DatumOutcome {}

    /** Someone edited a dataset's level after it was calculated. The level stays as it is. */
    record EditedByHand() implements DatumOutcome {}

    /**
     * The level is put on chart datum.
     *
     * @param level the reported level minus the offset, in metres
     * @param row the row that gave the offset; null if the level's datum is itself the chart datum
     * @param assumed whether it was only assumed that the charts use this datum
     */
    record OnChartDatum(
            BigDecimal level,
            VerticalDatum datum,
            BigDecimal offset,
            @Nullable ListedRow row,
            boolean assumed) implements DatumOutcome {}

    /**
     * The level is not put on chart datum. It is kept only as a reported level, on the given datum.
     *
     * @param offset the offset with which the level is out of range, or null for any other cause
     */
    record OffChartDatum(
            VerticalDatum datum, Cause cause, @Nullable BigDecimal offset) implements DatumOutcome {
        public OffChartDatum(VerticalDatum datum, Cause cause) {
            this(datum, cause, null);
        }
    }

    /** Two rows of the station list give this level different datums or different offsets. */
    record Contradicted(StationList.Contradiction rows) implements DatumOutcome {}

    /** Why a level is not on chart datum. */
    enum Cause {
        NOT_MEASURED,
        DEPTH,
        NOT_SAID_TO_BE_A_HEIGHT,
        /** A dataset's {@code waterLevelIncTide} was emptied, perhaps on purpose. */
        WITHHELD,
        /** The dataset flags the level as suspect or bad, and has no {@code waterLevelIncTide} for it. */
        FLAGGED,
        NO_OFFSET,
        /** The rows that match are for several stations, and nothing shows which station sent this level. */
        UNCERTAIN_ROW,
        /** The station has dated rows, and none of them covers the time of the level. */
        NO_ROW_FOR_TIME,
        /** The station has dated rows or corrections, and the level has no date. */
        UNDATED,
        OUT_OF_RANGE
    }
}

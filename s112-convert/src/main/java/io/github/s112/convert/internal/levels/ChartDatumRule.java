package io.github.s112.convert.internal.levels;

import io.github.s112.model.Attribute;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.WaterLevelType;
import io.github.s112.model.stations.ListedRow;
import io.github.s112.model.stations.StationList;
import io.github.s112.model.stations.StationMatch;
import io.github.s112.model.values.LevelSums;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a level is a measured height above chart datum. Only such a level may fill {@code waterLevelIncTide}.
 *
 * <p>The decision has no side effects, and depends on three things only: the level as it was sent and corrected, the
 * station's rows in the station list, and the chart datum that the user named.
 */
public final class ChartDatumRule {
    private static final BigDecimal ROUNDING = BigDecimal.valueOf(LevelSums.ROUNDING_MILLIMETRES, 3);

    private final SentLevel sent;
    private final StationMatch match;
    private final @Nullable VerticalDatum named;

    private ChartDatumRule(SentLevel sent, StationMatch match, @Nullable VerticalDatum named) {
        this.sent = sent;
        this.match = match;
        this.named = named;
    }

    public static DatumOutcome decide(SentLevel sent, StationMatch rows, @Nullable VerticalDatum named) {
        return new ChartDatumRule(sent, rows, named).decide();
    }

    private DatumOutcome decide() {
        BigDecimal offset = sent.recordedOffset();
        if (offset != null && sent.recordedLevel() == null) {
            return off(sent.datum(), sent.isKeptOffByFlag() ? DatumOutcome.Cause.FLAGGED : DatumOutcome.Cause.WITHHELD);
        }
        if (offset != null && !recordedLevelFitsOffset(offset)) {
            return new DatumOutcome.EditedByHand();
        }
        if (sent.description() != null && !sent.description().isObservation()) {
            return off(sent.datum(), DatumOutcome.Cause.NOT_MEASURED);
        }
        if (sent.type() != WaterLevelType.HEIGHT) {
            // The reported level is not known to be a height, so a different waterLevelIncTide cannot have been
            // calculated from it. That value is the dataset's own, so keep it.
            if (offset == null && sent.recordedLevel() != null && !recordedLevelFitsOffset(BigDecimal.ZERO)) {
                return new DatumOutcome.AsRecorded(null);
            }
            return off(
                    sent.datum(),
                    sent.type() == null ? DatumOutcome.Cause.NOT_SAID_TO_BE_A_HEIGHT : DatumOutcome.Cause.DEPTH);
        }
        if (sent.timeDoubt() != null) {
            // A claim to be on chart datum may be what the missing row or correction would have overruled.
            return off(sent.claimed() ? VerticalDatum.UNKNOWN : sent.datum(), sent.timeDoubt());
        }
        DatumOutcome outcome = sent.claimed() ? claim() : onDatum(declaredDatum());
        boolean fills = outcome instanceof DatumOutcome.OnChartDatum || outcome instanceof DatumOutcome.AsClaimed;
        return fills && sent.isKeptOffByFlag() ? off(sent.datum(), DatumOutcome.Cause.FLAGGED) : outcome;
    }

    /**
     * Decides on a level that claims to be on chart datum, as in FI 31. The claim is believed, unless the station list
     * gives another datum. Of the rows that give a datum, only the most specific ones count.
     */
    private DatumOutcome claim() {
        StationMatch.Rank rank = firstRank(row -> row.datum() != null);
        if (rank == null) {
            return sent.recorded() == null ? new DatumOutcome.AsClaimed() : onDatum(sent.datum());
        }
        VerticalDatum datum = rank.datums().get(0);
        if (rank.datums().size() == 1
                && (datum == VerticalDatum.CHART_DATUM || (isNamed(datum) && firstRank(offsetFrom(datum)) == null))) {
            return new DatumOutcome.AsClaimed();
        }
        if (!rank.certain()) {
            return off(VerticalDatum.UNKNOWN, DatumOutcome.Cause.UNCERTAIN_ROW);
        }
        if (rank.datums().size() > 1) {
            VerticalDatum other = rank.datums().get(1);
            return new DatumOutcome.Contradicted(new StationList.Contradiction(
                    first(rank, row -> row.datum() == datum), first(rank, row -> row.datum() == other), "two datums"));
        }
        return onDatum(datum);
    }

    /**
     * Returns the datum that was sent. If that datum is unknown, or came from an earlier station list, returns the
     * datum in the station's rows, provided that they give only one.
     *
     * <p>A row with an offset does not identify an unknown datum, unless the row's datum is chart datum. A site may
     * send levels on several datums, and the offset belongs to only one of them.
     */
    private VerticalDatum declaredDatum() {
        boolean unknown = sent.datum() == VerticalDatum.UNKNOWN
                || (sent.datumFrom() == SentLevel.DatumFrom.LIST && firstRank(row -> row.datum() != null) != null);
        if (!unknown) {
            return sent.datum();
        }
        VerticalDatum listed = match.onlyDatum();
        return listed != null && (listed == VerticalDatum.CHART_DATUM || firstRank(offsetFrom(listed)) == null)
                ? listed
                : VerticalDatum.UNKNOWN;
    }

    private DatumOutcome onDatum(VerticalDatum datum) {
        StationMatch.Rank rank = firstRank(offsetFrom(datum));
        if (rank == null) {
            return withoutOffset(datum);
        }
        if (!rank.certain()) {
            return off(datum, DatumOutcome.Cause.UNCERTAIN_ROW);
        }
        ListedRow row = first(rank, offsetFrom(datum));
        if (rank.rows().stream().anyMatch(row::offsetDiffers)) {
            return new DatumOutcome.Contradicted(
                    new StationList.Contradiction(row, first(rank, row::offsetDiffers), "two offsets"));
        }
        BigDecimal offset = Objects.requireNonNull(row.offset());
        BigDecimal recorded = sent.recordedOffset();
        // Keep the recorded level if the datum and the offset are unchanged. Calculating it again from the rounded
        // reported level could move it by a centimetre.
        boolean same = datum == sent.datum()
                && (recorded != null ? recorded.compareTo(offset) == 0 : recordedLevelFitsOffset(offset));
        return same ? new DatumOutcome.AsRecorded(row) : on(datum, offset, row, false);
    }

    private DatumOutcome withoutOffset(VerticalDatum datum) {
        boolean isChartsDatum = datum == VerticalDatum.CHART_DATUM || isNamed(datum);
        if (sent.recordedLevel() != null && datum == sent.datum() && keepsRecordedLevel(datum, isChartsDatum)) {
            return new DatumOutcome.AsRecorded(null);
        }
        // If a dataset left waterLevelIncTide empty, fill it only when the user asks: with --chart-datum, or with a row
        // that gives the level's datum.
        boolean mayFill =
                sent.recorded() == null || sent.recordedLevel() != null || datum != sent.datum() || isNamed(datum);
        if (isChartsDatum) {
            return mayFill ? on(datum, BigDecimal.ZERO, null, false) : off(datum, DatumOutcome.Cause.WITHHELD);
        }
        return mayFill && named == null && datum == sent.usualChartDatum()
                ? on(datum, BigDecimal.ZERO, null, true)
                : off(datum, DatumOutcome.Cause.NO_OFFSET);
    }

    /** Returns whether to keep a dataset's level, although no row now gives an offset for its datum. */
    private boolean keepsRecordedLevel(VerticalDatum datum, boolean isChartsDatum) {
        BigDecimal offset = sent.recordedOffset();
        boolean offsetWasTaken = offset != null ? offset.signum() != 0 : !recordedLevelFitsOffset(BigDecimal.ZERO);
        if (!offsetWasTaken) {
            // No offset was subtracted, so the level's datum was taken to be the chart datum. That no longer holds if
            // the user names another chart datum.
            return named == null || isChartsDatum;
        }
        // The recorded offset came from an earlier row. A current row for the same datum, with no offset, replaces that
        // row. A row for another datum also replaces it, if the level's datum may itself have come from a row.
        boolean anyDatumReplaces = sent.datumFrom() == SentLevel.DatumFrom.EITHER;
        return offset == null
                || firstRank(row -> row.datum() == datum || (anyDatumReplaces && row.datum() != null)) == null;
    }

    private boolean recordedLevelFitsOffset(BigDecimal offset) {
        BigDecimal level = sent.recordedLevel();
        return level != null
                && sent.metres().subtract(offset).subtract(level).abs().compareTo(ROUNDING) <= 0;
    }

    private boolean isNamed(VerticalDatum datum) {
        return datum == named && datum != VerticalDatum.UNKNOWN;
    }

    private DatumOutcome on(VerticalDatum datum, BigDecimal offset, @Nullable ListedRow row, boolean assumed) {
        BigDecimal level = sent.metres().subtract(offset);
        return Attribute.WATER_LEVEL_INC_TIDE.domain().round(level).isPresent()
                ? new DatumOutcome.OnChartDatum(level, datum, offset, row, assumed)
                : new DatumOutcome.OffChartDatum(datum, DatumOutcome.Cause.OUT_OF_RANGE, offset);
    }

    private static DatumOutcome off(VerticalDatum datum, DatumOutcome.Cause cause) {
        return new DatumOutcome.OffChartDatum(datum, cause);
    }

    private static Predicate<ListedRow> offsetFrom(VerticalDatum datum) {
        return row -> row.datum() == datum && row.offset() != null;
    }

    /** Returns the most specific rank that has a row which passes the test, or null if there is none. */
    private StationMatch.@Nullable Rank firstRank(Predicate<ListedRow> test) {
        for (StationMatch.Rank rank : match.ranks()) {
            if (rank.rows().stream().anyMatch(test)) {
                return rank;
            }
        }
        return null;
    }

    private static ListedRow first(StationMatch.Rank rank, Predicate<ListedRow> test) {
        return rank.rows().stream().filter(test).findFirst().orElseThrow();
    }
}

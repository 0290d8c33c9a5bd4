package io.github.s112.convert.internal.levels;

import io.github.s112.model.Attribute;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.WaterLevelType;
import io.github.s112.model.stations.ListedRow;
import io.github.s112.model.stations.StationList;
import io.github.s112.model.stations.StationMatch;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a level is a measured height above chart datum, which alone may fill {@code waterLevelIncTide}. It is a
 * pure function of what was sent, the station's rows and the datum that the user named for the charts.
 */
public final class ChartDatumRule {
    /** A level and its reported level are each rounded to the centimetre, so they may be this far from their offset. */
    private static final BigDecimal ROUNDING = new BigDecimal("0.01");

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
        if (offset != null && !recordedLevelHas(offset)) {
            return new DatumOutcome.Corrected();
        }
        if (sent.description() != null && !sent.description().isObservation()) {
            return off(sent.datum(), DatumOutcome.Cause.NOT_MEASURED);
        }
        if (sent.type() != WaterLevelType.HEIGHT) {
            // A level beside such a reported one cannot have been worked out from it, and is the dataset's own.
            if (offset == null && sent.recordedLevel() != null && !recordedLevelHas(BigDecimal.ZERO)) {
                return new DatumOutcome.AsRecorded(null);
            }
            return off(
                    sent.datum(),
                    sent.type() == null ? DatumOutcome.Cause.NOT_SAID_TO_BE_A_HEIGHT : DatumOutcome.Cause.DEPTH);
        }
        DatumOutcome outcome = sent.claimed() ? claim() : onDatum(declaredDatum());
        boolean fills = outcome instanceof DatumOutcome.OnChartDatum || outcome instanceof DatumOutcome.AsClaimed;
        return fills && sent.isKeptOffByFlag() ? off(sent.datum(), DatumOutcome.Cause.FLAGGED) : outcome;
    }

    /** A claim is believed unless the most specific rows that name a datum name another. */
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
     * Returns the datum that was sent, or for an unknown one the only datum that the list gives. A row with an offset
     * declares nothing: a site may send levels on several datums, and the offset belongs to one of them.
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
        // Worked out again from the rounded reported level, it could move by a centimetre.
        boolean same = datum == sent.datum()
                && (recorded != null ? recorded.compareTo(offset) == 0 : recordedLevelHas(offset));
        return same ? new DatumOutcome.AsRecorded(row) : on(datum, offset, row, false);
    }

    private DatumOutcome withoutOffset(VerticalDatum datum) {
        boolean chartsOwn = datum == VerticalDatum.CHART_DATUM || isNamed(datum);
        if (sent.recordedLevel() != null && datum == sent.datum() && recordStands(datum, chartsOwn)) {
            return new DatumOutcome.AsRecorded(null);
        }
        // A dataset that left the attribute empty is filled only on the user's word: an option, or a row that names its
        // datum.
        boolean mayFill =
                sent.recorded() == null || sent.recordedLevel() != null || datum != sent.datum() || isNamed(datum);
        if (chartsOwn) {
            return mayFill ? on(datum, BigDecimal.ZERO, null, false) : off(datum, DatumOutcome.Cause.WITHHELD);
        }
        return mayFill && named == null && datum == sent.usualChartDatum()
                ? on(datum, BigDecimal.ZERO, null, true)
                : off(datum, DatumOutcome.Cause.NO_OFFSET);
    }

    /** Returns whether a dataset's level stands, although no row gives an offset for its datum now. */
    private boolean recordStands(VerticalDatum datum, boolean chartsOwn) {
        BigDecimal offset = sent.recordedOffset();
        boolean offsetWasTaken = offset != null ? offset.signum() != 0 : !recordedLevelHas(BigDecimal.ZERO);
        if (!offsetWasTaken) {
            // Its datum was taken for the charts' own, and naming another overturns that.
            return named == null || chartsOwn;
        }
        // A row for the datum that has no offset replaces the one that had. So does a row for another datum, if this
        // one may
        // itself have come from a row.
        boolean anyDatumReplaces = sent.datumFrom() == SentLevel.DatumFrom.EITHER;
        return offset == null
                || firstRank(row -> row.datum() == datum || (anyDatumReplaces && row.datum() != null)) == null;
    }

    private boolean recordedLevelHas(BigDecimal offset) {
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
                : off(datum, DatumOutcome.Cause.OUT_OF_RANGE);
    }

    private static DatumOutcome off(VerticalDatum datum, DatumOutcome.Cause cause) {
        return new DatumOutcome.OffChartDatum(datum, cause);
    }

    private static Predicate<ListedRow> offsetFrom(VerticalDatum datum) {
        return row -> row.datum() == datum && row.offset() != null;
    }

    /** Returns the most specific rank that has such a row, or null. */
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

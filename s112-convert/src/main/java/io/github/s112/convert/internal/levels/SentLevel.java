package io.github.s112.convert.internal.levels;

import io.github.s112.model.Attribute;
import io.github.s112.model.DataDescription;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.WaterLevelType;
import io.github.s112.model.reports.Report;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A level as its source gave it, plus any correction. Lengths are in metres.
 *
 * @param claimed whether the level came as a {@code waterLevelIncTide}, as in FI 31. Such a level claims to be on chart
 *     datum, and names no other datum.
 * @param type null if the source does not say whether the level is a height
 * @param description null if the source does not say how the level was obtained
 * @param usualChartDatum the datum of the charts in the region where this kind of source is used, or null
 * @param recorded the result of an earlier conversion of this level; null if this is the first conversion
 * @param timeDoubt why the rows or corrections for the time of this level are not known, or null
 */
public record SentLevel(
        BigDecimal metres,
        boolean claimed,
        @Nullable WaterLevelType type,
        VerticalDatum datum,
        DatumFrom datumFrom,
        @Nullable DataDescription description,
        @Nullable VerticalDatum usualChartDatum,
        @Nullable Recorded recorded,
        DatumOutcome.@Nullable Cause timeDoubt) {
    /**
     * The values that a dataset holds in addition to the reported level.
     *
     * @param level the {@code waterLevelIncTide}, or null
     * @param offset the {@code chartDatumHeight}, or null; release 1.0.0 did not record it
     * @param flagged whether the level is flagged as suspect or bad
     */
    public record Recorded(
            @Nullable BigDecimal level, @Nullable BigDecimal offset, boolean flagged) {}

    /**
     * Where a level's datum came from: the source, the station list, or possibly either. A dataset records the datum,
     * but not where the datum came from.
     */
    public enum DatumFrom {
        SOURCE,
        LIST,
        EITHER
    }

    /** Returns a report's level, or null if it has none. */
    public static @Nullable SentLevel of(Report report) {
        AttributeValues values = report.values();
        BigDecimal level = decimal(values, Attribute.WATER_LEVEL_INC_TIDE);
        DataDescription description = values.has(Attribute.DATA_DESCRIPTION)
                ? (DataDescription) values.listed(Attribute.DATA_DESCRIPTION)
                : null;
        BigDecimal offset = decimal(values, Attribute.CHART_DATUM_HEIGHT);
        if (!values.has(Attribute.REPORTED_WATER_LEVEL) && (level == null || offset == null)) {
            // A level that stands alone is as it was sent, so it does not yet include a correction.
            return level == null
                    ? null
                    : new SentLevel(
                            level.add(values.decimal(Attribute.LEVEL_CORRECTION)),
                            true,
                            WaterLevelType.HEIGHT,
                            VerticalDatum.CHART_DATUM,
                            DatumFrom.SOURCE,
                            description,
                            null,
                            null,
                            null);
        }
        VerticalDatum datum = values.verticalDatum();
        SourceFormat format = values.sourceFormat();
        // A Met/Hydro message sends no reported level of its own. Its feature has one only because a row once gave its
        // datum or, if the datum is chart datum, because an offset was subtracted or the level was withheld.
        boolean claimed = ((format == SourceFormat.MET_HYDRO || format == SourceFormat.OLD_MET_HYDRO)
                        && (datum != VerticalDatum.CHART_DATUM || wasOnlyWithheld(values)))
                || LevelFlags.isCorrectedClaim(values);
        Recorded recorded = report.kind() == Report.Kind.FEATURE || level != null
                ? new Recorded(level, offset, LevelFlags.isFlagged(values))
                : null;
        WaterLevelType type = values.has(Attribute.REPORTED_WATER_LEVEL_TYPE)
                ? (WaterLevelType) values.listed(Attribute.REPORTED_WATER_LEVEL_TYPE)
                : null;
        BigDecimal metres =
                values.decimal(Attribute.REPORTED_WATER_LEVEL).add(values.decimal(Attribute.LEVEL_CORRECTION));
        if (!values.has(Attribute.REPORTED_WATER_LEVEL)) {
            // Someone has emptied the reported level. Restore it by adding the offset to the level. Otherwise the
            // offset would be subtracted twice.
            metres = Objects.requireNonNull(level).add(offset);
            type = WaterLevelType.HEIGHT;
        }
        return new SentLevel(
                metres,
                claimed,
                type,
                datum,
                recorded == null ? DatumFrom.SOURCE : datumFrom(format, datum),
                description,
                usualChartDatum(report),
                recorded,
                null);
    }

    private static boolean wasOnlyWithheld(AttributeValues values) {
        return LevelFlags.isFlaggedByTestOrOperator(values)
                && values.has(Attribute.CHART_DATUM_HEIGHT)
                && values.get(Attribute.CHART_DATUM_HEIGHT) == 0;
    }

    SentLevel withTimeDoubt(DatumOutcome.@Nullable Cause cause) {
        return new SentLevel(metres, claimed, type, datum, datumFrom, description, usualChartDatum, recorded, cause);
    }

    private static DatumFrom datumFrom(@Nullable SourceFormat format, VerticalDatum datum) {
        if (format == SourceFormat.TABLE) {
            return DatumFrom.EITHER;
        }
        // The Environmental and Seaway messages have no code for chart datum.
        boolean namesItsDatum =
                format != null && format != SourceFormat.MET_HYDRO && format != SourceFormat.OLD_MET_HYDRO;
        return namesItsDatum && datum == VerticalDatum.CHART_DATUM ? DatumFrom.LIST : DatumFrom.SOURCE;
    }

    private static @Nullable VerticalDatum usualChartDatum(Report report) {
        SourceFormat format = report.values().sourceFormat();
        return format == null
                ? null
                : switch (format) {
                    case USCG_ENVIRONMENTAL_366, USCG_ENVIRONMENTAL_367, SEAWAY_US ->
                        VerticalDatum.MEAN_LOWER_LOW_WATER;
                    case IMO_ENVIRONMENTAL -> VerticalDatum.LOWEST_ASTRONOMICAL_TIDE;
                    default -> report.details().usualChartDatum();
                };
    }

    private static @Nullable BigDecimal decimal(AttributeValues values, Attribute attribute) {
        return values.has(attribute) ? values.decimal(attribute) : null;
    }

    @Nullable
    BigDecimal recordedLevel() {
        return recorded == null ? null : recorded.level;
    }

    @Nullable
    BigDecimal recordedOffset() {
        return recorded == null ? null : recorded.offset;
    }

    /**
     * Returns whether a dataset has this level flagged and not on chart datum. Such a level must stay off chart datum,
     * because it may have been withheld on purpose.
     */
    boolean isKeptOffByFlag() {
        return recorded != null && recorded.flagged && recorded.level == null;
    }
}

package io.github.s112.convert.internal.levels;

import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.model.Attribute;
import io.github.s112.model.DataDescription;
import io.github.s112.model.QualityCheck;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.WaterLevelQuality;
import io.github.s112.model.WaterLevelType;
import io.github.s112.model.messages.Message;
import io.github.s112.model.reports.LevelNote;
import io.github.s112.model.values.AttributeSet;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.model.values.LevelSums;
import io.github.s112.model.values.TakenOffset;
import java.math.BigDecimal;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;

/** Writes the decision of the chart-datum rule into a feature's values, and makes a note for the summary. */
public final class OutcomeRecording {
    public static final String OUT_OF_RANGE =
            "outside -10 to 30 m on chart datum; check the datum, the unit and any offset";
    public static final String FLAGGED = "withheld as suspect or bad";

    private static final Message NO_ROW_FOR_TIME = Message.of(
            "kept off chart datum, as no dated row of the station covers the time. Add a row for that time, or correct valid_from and valid_to.");
    private static final Message UNDATED = Message.of(
                    "kept off chart datum, as the station has dated rows or corrections, and the levels have no date. Give ")
            .then(ReadingOptions.DATE)
            .then(".");

    /** The note for each datum that was assumed. Every level of a log may need the same one. */
    private static final Map<VerticalDatum, LevelNote> ASSUMED = new ConcurrentHashMap<>();

    private OutcomeRecording() {}

    public static LevelNote record(DatumOutcome outcome, SentLevel sent, AttributeValues values) {
        if (outcome instanceof DatumOutcome.OnChartDatum on) {
            return onChartDatum(on, sent, values);
        }
        if (outcome instanceof DatumOutcome.OffChartDatum off) {
            return offChartDatum(off, sent, values);
        }
        if (outcome instanceof DatumOutcome.Contradicted) {
            return offChartDatum(
                    new DatumOutcome.OffChartDatum(
                            sent.claimed() ? VerticalDatum.UNKNOWN : sent.datum(), DatumOutcome.Cause.UNCERTAIN_ROW),
                    sent,
                    values);
        }
        if (outcome instanceof DatumOutcome.EditedByHand) {
            if (LevelFlags.quality(values) == WaterLevelQuality.GOOD
                    && !LevelFlags.isFlaggedBy(values, QualityCheck.OPERATOR)) {
                // The tests passed the level as it was before the edit.
                values.clear(Attribute.WATER_LEVEL_QUALITY);
                values.clear(Attribute.WATER_LEVEL_QUALITY_TEST);
            }
            return LevelNote.NONE.withWarning(
                    Message.of(
                            "no longer equal to reportedWaterLevel less chartDatumHeight, so taken as corrected and kept, whatever the station list or the corrections say. To have one worked out again, empty both waterLevelIncTide and chartDatumHeight."));
        }
        if (outcome instanceof DatumOutcome.AsClaimed && LevelFlags.isCorrected(values)) {
            return correctedClaim(sent, values);
        }
        if (outcome instanceof DatumOutcome.AsClaimed && sent.recorded() != null) {
            return restoreClaim(sent, values);
        }
        return LevelNote.NONE;
    }

    /** Records a level that is believed to be on chart datum, together with what was sent before its correction. */
    private static LevelNote correctedClaim(SentLevel sent, AttributeValues values) {
        keepAsReported(VerticalDatum.CHART_DATUM, sent, values);
        values.put(Attribute.CHART_DATUM_HEIGHT, 0);
        if (values.trySet(Attribute.WATER_LEVEL_INC_TIDE, sent.metres())) {
            return LevelNote.NONE;
        }
        values.clear(Attribute.WATER_LEVEL_INC_TIDE);
        return LevelNote.offDatum(OUT_OF_RANGE);
    }

    /** Restores the values that the message gave, as they were before a row gave the level another datum. */
    private static LevelNote restoreClaim(SentLevel sent, AttributeValues values) {
        if (!values.trySet(Attribute.WATER_LEVEL_INC_TIDE, sent.metres())) {
            return offChartDatum(
                    new DatumOutcome.OffChartDatum(sent.datum(), DatumOutcome.Cause.OUT_OF_RANGE), sent, values);
        }
        values.retain(AttributeSet.ALL.without(
                Attribute.REPORTED_WATER_LEVEL,
                Attribute.REPORTED_WATER_LEVEL_TYPE,
                Attribute.VERTICAL_DATUM,
                Attribute.CHART_DATUM_HEIGHT));
        return LevelNote.NONE.withChange(
                "put back as sent, as the station list now says that they are on chart datum.");
    }

    private static LevelNote onChartDatum(DatumOutcome.OnChartDatum on, SentLevel sent, AttributeValues values) {
        keepAsReported(on.datum(), sent, values);
        values.set(Attribute.WATER_LEVEL_INC_TIDE, on.level());
        values.set(Attribute.CHART_DATUM_HEIGHT, on.offset());
        if (on.assumed()) {
            return ASSUMED.computeIfAbsent(on.datum(), OutcomeRecording::assumed);
        }
        BigDecimal oldOffset = sent.recordedOffset();
        if (on.row() != null && oldOffset != null && oldOffset.signum() != 0 && oldOffset.compareTo(on.offset()) != 0) {
            return LevelNote.NONE.withWarning(Message.of("worked out again: the dataset had a chart_datum_height of "
                    + oldOffset.stripTrailingZeros().toPlainString() + " m, and the station list gives "
                    + values.text(Attribute.CHART_DATUM_HEIGHT) + " m. They are now taken to be on "
                    + on.datum().shortName()
                    + ". If the gauge was re-levelled, keep both rows, and give the new one a valid_from."));
        }
        return sent.claimed() || sent.recordedLevel() != null
                ? LevelNote.NONE.withChange("taken to be on " + on.datum().shortName()
                        + ", with a chart_datum_height of " + values.text(Attribute.CHART_DATUM_HEIGHT) + " m.")
                : LevelNote.NONE;
    }

    private static LevelNote assumed(VerticalDatum datum) {
        return LevelNote.assumed(Message.of("Assumed that the charts are on " + datum.shortName()
                        + (datum == VerticalDatum.MEAN_LOWER_LOW_WATER ? " for United States sources" : " for 1/26")
                        + "; if not, give ")
                .then(ReadingOptions.CHART_DATUM)
                .then("."));
    }

    private static LevelNote offChartDatum(DatumOutcome.OffChartDatum off, SentLevel sent, AttributeValues values) {
        boolean wasOn = values.has(Attribute.WATER_LEVEL_INC_TIDE);
        keepAsReported(off.datum(), sent, values);
        values.clear(Attribute.WATER_LEVEL_INC_TIDE);
        // Keep the offset of a withheld level. An offset with no level shows a later run that the level was withheld.
        if (off.cause() != DatumOutcome.Cause.WITHHELD && off.cause() != DatumOutcome.Cause.FLAGGED) {
            values.clear(Attribute.CHART_DATUM_HEIGHT);
        }
        // If a correction took the level out of range, the offset lets a later run undo that.
        if (off.cause() == DatumOutcome.Cause.OUT_OF_RANGE
                && off.offset() != null
                && values.has(Attribute.LEVEL_CORRECTION)) {
            values.set(Attribute.CHART_DATUM_HEIGHT, off.offset());
        }
        LevelNote note =
                switch (off.cause()) {
                    case NOT_MEASURED ->
                        LevelNote.offDatum(
                                values.has(Attribute.WATER_LEVEL_QUALITY)
                                                && values.listed(Attribute.DATA_DESCRIPTION) == DataDescription.UNKNOWN
                                        ? "with a flag that is not known to be good"
                                        : "described as \"" + values.text(Attribute.DATA_DESCRIPTION)
                                                + "\", not as observed");
                    case DEPTH -> LevelNote.offDatum("given as a depth of water");
                    case NOT_SAID_TO_BE_A_HEIGHT -> LevelNote.offDatum("not said to be a height");
                    case WITHHELD -> LevelNote.offDatum("that the input left out of waterLevelIncTide");
                    case UNCERTAIN_ROW -> LevelNote.offDatum("for which the station list's rows disagree");
                    case NO_ROW_FOR_TIME -> LevelNote.offDatum("at a time that no dated row of the station covers");
                    case UNDATED -> LevelNote.offDatum("with no date, at a station that has dated rows or corrections");
                    case OUT_OF_RANGE -> LevelNote.offDatum(OUT_OF_RANGE);
                    case FLAGGED -> LevelNote.offDatum(FLAGGED);
                    case NO_OFFSET ->
                        LevelNote.lacksOffset(
                                off.datum() == VerticalDatum.UNKNOWN
                                        ? "on an unknown datum"
                                        : "on " + off.datum().shortName());
                };
        if (off.cause() == DatumOutcome.Cause.NO_ROW_FOR_TIME) {
            return note.withWarning(NO_ROW_FOR_TIME);
        }
        if (off.cause() == DatumOutcome.Cause.UNDATED) {
            return note.withWarning(UNDATED);
        }
        return wasOn ? note.withChange("taken off chart datum: " + note.cause() + ".") : note;
    }

    /** Makes sure that the values hold the level as it was sent, as a reported level on the given datum. */
    private static void keepAsReported(VerticalDatum datum, SentLevel sent, AttributeValues values) {
        if (!values.has(Attribute.REPORTED_WATER_LEVEL)) {
            values.set(
                    Attribute.REPORTED_WATER_LEVEL, sent.metres().subtract(values.decimal(Attribute.LEVEL_CORRECTION)));
            values.put(Attribute.REPORTED_WATER_LEVEL_TYPE, WaterLevelType.HEIGHT.code());
        }
        if (datum != values.verticalDatum() || sent.claimed()) {
            values.put(Attribute.VERTICAL_DATUM, datum.code());
        }
    }

    /**
     * Fills in a level that a test or a correction has withheld, and returns whether it did. The rule can then give the
     * level the offset of today's station list. Otherwise the level would come back later with an outdated offset. The
     * caller must {@link #withhold} it again.
     */
    static boolean bringBackForTheRule(AttributeValues values) {
        OptionalInt level =
                LevelFlags.isFlaggedByTestOrOperator(values) ? LevelFlags.withheld(values) : OptionalInt.empty();
        level.ifPresent(centimetres -> values.put(Attribute.WATER_LEVEL_INC_TIDE, centimetres));
        return level.isPresent();
    }

    /**
     * Empties {@code waterLevelIncTide}, but keeps the reported level and the offset. An offset with no level tells a
     * later run not to put the level back by itself.
     */
    public static LevelNote withhold(AttributeValues values, String cause) {
        // A level whose offset is not known must not be given one of zero, or it would lose that mark.
        if (!TakenOffset.isNoted(values)) {
            LevelSums.explainLevel(values);
        }
        values.clear(Attribute.WATER_LEVEL_INC_TIDE);
        return LevelNote.offDatum(cause);
    }
}

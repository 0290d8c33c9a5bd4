package io.github.s112.convert.internal.quality;

import io.github.s112.convert.Quality;
import io.github.s112.convert.internal.levels.OutcomeRecording;
import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.model.Attribute;
import io.github.s112.model.QualityCheck;
import io.github.s112.model.WaterLevelQuality;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.Report;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.quality.series.LevelResult;
import io.github.s112.quality.series.Outcome;

/**
 * Writes the outcome of a level's quality tests into its feature, and adds a warning to the summary. It also withholds
 * a suspect or bad level if the user asked for that, or if the output has no place for its flag.
 */
final class FlagRecording {
    private final boolean withholds;
    private final boolean outputHeedsFlags;

    FlagRecording(boolean withholds, boolean outputHeedsFlags) {
        this.withholds = withholds;
        this.outputHeedsFlags = outputHeedsFlags;
    }

    /** Returns the report as it is to be written. */
    Report record(Report report, LevelResult tested, Tally tally) {
        AttributeValues values = report.values();
        if (!LevelFlags.hasLevel(values)) {
            return report;
        }
        // A level that is out of range was kept off chart datum. It is therefore alone in its series, where no test
        // could find the fault.
        LevelResult result =
                OutcomeRecording.OUT_OF_RANGE.equals(report.levelNote().cause())
                        ? LevelResult.of(Outcome.RANGE)
                        : tested;
        WaterLevelQuality earlier = LevelFlags.quality(values);
        // Replace an earlier flag of suspect or bad only with a worse one. The publisher may know more than the levels
        // show, and an earlier run may have seen more levels.
        // An operator's word stands.
        boolean isWorse = earlier == null
                || !LevelFlags.isFlagged(values)
                || result.outcome().quality().code() > earlier.code();
        if (isWorse && !LevelFlags.isFlaggedBy(values, QualityCheck.OPERATOR)) {
            flag(values, result.outcome());
            if (LevelFlags.isFlagged(values)) {
                FaultWarnings.warn(values, result, effect(values), tally);
            }
        }
        return withholdIfNeeded(report, tally);
    }

    /** Returns the report with its level off chart datum, if the level is flagged and must not be written. */
    Report withholdIfNeeded(Report report, Tally tally) {
        AttributeValues values = report.values();
        if ((outputHeedsFlags && !withholds)
                || !values.has(Attribute.WATER_LEVEL_INC_TIDE)
                || !LevelFlags.isFlagged(values)) {
            return report;
        }
        if (!withholds) {
            tally.warn(
                    WarningKind.OUTPUT,
                    "Suspect and bad levels were left out, because the draft profile and sentences have no place for their flags.");
        }
        return report.with(OutcomeRecording.withhold(values, OutcomeRecording.FLAGGED));
    }

    private static void flag(AttributeValues values, Outcome outcome) {
        QualityCheck test = outcome.test();
        values.put(Attribute.WATER_LEVEL_QUALITY, outcome.quality().code());
        if (test == null) {
            values.clear(Attribute.WATER_LEVEL_QUALITY_TEST);
        } else {
            values.put(Attribute.WATER_LEVEL_QUALITY_TEST, test.code());
        }
    }

    /** Says what happens to a level that is flagged. */
    private Message effect(AttributeValues values) {
        return !values.has(Attribute.WATER_LEVEL_INC_TIDE)
                ? Message.of("Flagged.")
                : withholds || !outputHeedsFlags
                        ? Message.of("Flagged and withheld.")
                        : Message.of("Flagged, but still on chart datum; ")
                                .then(ReadingOptions.QUALITY.with(Quality.WITHHOLD))
                                .then(" keeps such levels off it.");
    }
}

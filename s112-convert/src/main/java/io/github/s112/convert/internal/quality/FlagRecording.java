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
import io.github.s112.model.values.StampCalendar;
import io.github.s112.quality.series.Outcome;

/**
 * Writes the outcome of a level's quality tests into its feature, and adds a warning to the summary. It also withholds
 * a suspect or bad level if the user asked for that.
 */
public final class FlagRecording {

    private FlagRecording() {}

    /** Returns the report as it is to be written. */
    public static Report record(Report report, Outcome tested, boolean withhold, Tally tally) {
        AttributeValues values = report.values();
        if (!LevelFlags.hasLevel(values)) {
            return report;
        }
        // A level that is out of range was kept off chart datum. It is therefore alone in its series, where no test
        // could find the fault.
        Outcome outcome =
                OutcomeRecording.OUT_OF_RANGE.equals(report.levelNote().cause()) ? Outcome.RANGE : tested;
        WaterLevelQuality earlier = LevelFlags.quality(values);
        // Replace an earlier flag of suspect or bad only with a worse one. The publisher may know more than the levels
        // show, and an earlier run may have seen more levels.
        // An operator's word stands.
        boolean isWorse = earlier == null
                || !LevelFlags.isFlagged(values)
                || outcome.quality().code() > earlier.code();
        if (isWorse && !LevelFlags.isFlaggedBy(values, QualityCheck.OPERATOR)) {
            flag(values, outcome);
            warn(values, outcome, withhold, tally);
        }
        return withhold && LevelFlags.isFlagged(values) && values.has(Attribute.WATER_LEVEL_INC_TIDE)
                ? report.with(OutcomeRecording.withhold(values, OutcomeRecording.FLAGGED))
                : report;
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

    private static void warn(AttributeValues values, Outcome outcome, boolean withhold, Tally tally) {
        String fault =
                switch (outcome) {
                    case GOOD, NOT_EVALUATED, CONFLICT -> null; // A conflict has its warning already.
                    case RANGE -> "far from the usual level";
                    case SPIKE, GROSS_SPIKE -> "in a spike";
                    case STUCK -> "from a sensor that seems stuck";
                    case BETWEEN_STEPS -> "between a sudden jump and the jump back";
                    case LASTING_STEP -> "just after a sudden jump, which may have left all before or after it wrong";
                    case CLOCK -> "timed by a clock that seems wrong";
                    case SCALE -> "in another unit, or upside down";
                };
        if (fault != null) {
            boolean onChartDatum = values.has(Attribute.WATER_LEVEL_INC_TIDE);
            Message remedy = !onChartDatum
                    ? Message.of("Flagged.")
                    : withhold
                            ? Message.of("Flagged and withheld.")
                            : Message.of("Flagged, but still on chart datum; ")
                                    .then(ReadingOptions.QUALITY.with(Quality.WITHHOLD))
                                    .then(" keeps such levels off it.");
            tally.warn(
                    WarningKind.LEVEL,
                    values,
                    "level",
                    Message.of(fault + ". ").then(remedy),
                    "The first is "
                            + values.text(
                                    onChartDatum ? Attribute.WATER_LEVEL_INC_TIDE : Attribute.REPORTED_WATER_LEVEL)
                            + " m at " + time(values) + ".");
        }
    }

    private static String time(AttributeValues values) {
        return StampCalendar.text(values.minute(), values.has(Attribute.OBSERVATION_TIME));
    }
}

package io.github.s112.convert.internal.levels;

import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.convert.internal.stages.StageContext;
import io.github.s112.model.Attribute;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import org.jspecify.annotations.Nullable;

/** Records in {@code chartDatum} which datum the user named as that of the charts. */
final class ChartDatumLabel {
    private ChartDatumLabel() {}

    /**
     * Labels a level that is on chart datum, or is withheld from it, and takes the label from any other feature.
     *
     * @param named the datum that the user named, or null
     * @param isWorkedOut whether this run has worked out the level, or has found a row that confirms it
     */
    static void record(
            AttributeValues values, @Nullable VerticalDatum named, boolean isWorkedOut, StageContext context) {
        if (named == null && !values.has(Attribute.CHART_DATUM)) {
            return;
        }
        if (!values.has(Attribute.WATER_LEVEL_INC_TIDE) && !LevelFlags.isWithheld(values)) {
            values.clear(Attribute.CHART_DATUM);
            return;
        }
        // "Chart datum" and "unknown" do not say which datum it is.
        if (named == null || named == VerticalDatum.CHART_DATUM || named == VerticalDatum.UNKNOWN) {
            return;
        }
        context.used(ReadingOptions.CHART_DATUM);
        if (!values.has(Attribute.CHART_DATUM) || values.get(Attribute.CHART_DATUM) == named.code()) {
            values.put(Attribute.CHART_DATUM, named.code());
            return;
        }
        String earlier = ((VerticalDatum) values.listed(Attribute.CHART_DATUM)).shortName();
        Message start = Message.of("that the dataset gives above " + earlier + ", although you gave ")
                .then(ReadingOptions.CHART_DATUM.with(named.shortName()));
        if (isWorkedOut) {
            values.put(Attribute.CHART_DATUM, named.code());
        }
        context.tally()
                .warn(
                        WarningKind.LEVEL,
                        values,
                        "level",
                        start.then(
                                isWorkedOut
                                        ? ". They now have that datum; check that the station list's offsets lead to it."
                                        : ". They are still above " + earlier
                                                + ". To move them, give the station a row with its offset."));
    }
}

package io.github.s112.gis.internal.page;

import io.github.s112.model.Attribute;
import io.github.s112.model.DataDescription;
import io.github.s112.model.QualityCheck;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.WaterLevelType;
import io.github.s112.model.values.AttributeSet;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.model.values.LevelSums;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sorts one station's readings into the lines of its charts. A line never mixes datums, kinds of level, or times with
 * and without a date.
 */
final class StationLines {
    private static final AttributeSet CHARTED =
            AttributeSet.where(attribute -> attribute.domain().isNumber() && AttributeSet.READINGS.contains(attribute));
    private static final Attribute[] ATTRIBUTES = Attribute.values();
    /** Stands in place of a flag, for the line of the predictions that a level was tested against. */
    private static final String PREDICTED = "predicted";

    /** Stands in place of a flag, for the line of the levels minus their predictions. */
    private static final String DIFFERENCE = "difference";

    /** Is part of the flag of each level that its publisher flagged. */
    private static final String PUBLISHER = "the publisher";

    private final Map<Line, Series> lines = new LinkedHashMap<>();
    final CorrectionSpells corrections = new CorrectionSpells();
    final LatestLevel latestLevel = new LatestLevel();

    /** The offsets of the levels on chart datum, by the note that names the datum on which they were reported. */
    private final Map<String, Offsets> offsets = new HashMap<>();

    private @Nullable AttributeValues latest;
    private long latestOrder = Long.MIN_VALUE;

    /**
     * Identifies one line of a chart. Suspect and bad levels have their own lines, so that thinning never drops them in
     * favour of other levels. The page draws them as marks.
     *
     * @param note describes the values if the attribute alone does not, such as "above MLLW"
     */
    record Line(Attribute attribute, boolean dated, String note, String flag) {
        boolean isLevel() {
            return attribute == Attribute.WATER_LEVEL_INC_TIDE || attribute == Attribute.REPORTED_WATER_LEVEL;
        }
    }

    /** Adds a feature's readings, and returns the number of points that were added. */
    int add(AttributeValues values) {
        boolean dated = values.has(Attribute.OBSERVATION_TIME);
        int minute = dated ? values.get(Attribute.OBSERVATION_TIME) : minuteOfMonth(values);
        long order = dated ? minute : Long.MIN_VALUE;
        if (order >= latestOrder) {
            latestOrder = order;
            latest = values;
        }
        corrections.add(values);
        latestLevel.add(values, dated, minute);
        if (values.has(Attribute.CHART_DATUM_HEIGHT) && values.has(Attribute.REPORTED_WATER_LEVEL)) {
            offsets.computeIfAbsent(note(Attribute.REPORTED_WATER_LEVEL, values), unused -> new Offsets())
                    .add(minute, LevelSums.centimetres(values.get(Attribute.CHART_DATUM_HEIGHT)));
        }
        int points = 0;
        for (int i = values.next(CHARTED, 0); i >= 0; i = values.next(CHARTED, i + 1)) {
            Attribute attribute = ATTRIBUTES[i];
            if ((attribute == Attribute.REPORTED_WATER_LEVEL && values.has(Attribute.WATER_LEVEL_INC_TIDE))
                    || (attribute == Attribute.FORECAST_WATER_LEVEL && !values.has(Attribute.FORECAST_TIME))) {
                continue;
            }
            points++;
            boolean forecast = attribute == Attribute.FORECAST_WATER_LEVEL;
            // If a level on chart datum was withheld because of its flag, show it among the levels on chart datum.
            OptionalInt withheld = attribute == Attribute.REPORTED_WATER_LEVEL && LevelFlags.isFlagged(values)
                    ? LevelFlags.withheld(values)
                    : OptionalInt.empty();
            Attribute shown = withheld.isPresent() ? Attribute.WATER_LEVEL_INC_TIDE : attribute;
            series(new Line(
                            shown,
                            dated || forecast,
                            note(shown, values),
                            flag(attribute, values) + (withheld.isPresent() ? ", withheld" : "")))
                    .add(
                            forecast ? values.get(Attribute.FORECAST_TIME) : minute,
                            withheld.orElse(shownSteps(attribute, values)));
            Integer predicted = values.predictedLevel();
            if (predicted != null
                    && (shown == Attribute.WATER_LEVEL_INC_TIDE || shown == Attribute.REPORTED_WATER_LEVEL)) {
                int level = withheld.orElse(shownSteps(attribute, values));
                series(new Line(shown, dated, note(shown, values), PREDICTED)).add(minute, predicted);
                series(new Line(shown, dated, note(shown, values), DIFFERENCE)).add(minute, level - predicted);
                points += 2;
            }
        }
        return points;
    }

    /**
     * Moves the levels that a publisher flagged to the chart on chart datum, where their offset is known.
     */
    void placePublishersMarks() {
        for (Line line : List.copyOf(lines.keySet())) {
            Offsets known = offsets.get(line.note());
            if (known == null
                    || line.attribute() != Attribute.REPORTED_WATER_LEVEL
                    || !line.flag().contains(PUBLISHER)) {
                continue;
            }
            Series marks = Objects.requireNonNull(lines.remove(line));
            Line onDatum = new Line(Attribute.WATER_LEVEL_INC_TIDE, line.dated(), "", line.flag());
            for (int i = 0; i < marks.size(); i++) {
                OptionalInt offset = known.at(marks.minute(i));
                series(offset.isPresent() ? onDatum : line).add(marks.minute(i), marks.value(i) - offset.orElse(0));
            }
        }
    }

    /** Returns the high and low waters of a line. Only a line of sound levels has any. */
    List<Tides.Turn> turns(Line line) {
        if (!line.isLevel() || !line.flag().isEmpty()) {
            return List.of();
        }
        IntSummaryStatistics minutes = lines.entrySet().stream()
                .filter(each -> each.getKey()
                        .equals(new Line(
                                line.attribute(),
                                line.dated(),
                                line.note(),
                                each.getKey().flag())))
                .map(Map.Entry::getValue)
                .flatMapToInt(points -> IntStream.of(points.minute(0), points.minute(points.size() - 1)))
                .summaryStatistics();
        return Tides.of(series(line), minutes.getMin(), minutes.getMax());
    }

    /** Returns the dated levels that may be added to a charted depth, or null if there are none. */
    @Nullable
    Series usableLevels() {
        return lines.get(new Line(Attribute.WATER_LEVEL_INC_TIDE, true, "", ""));
    }

    /** Returns whether the publisher flagged a level that is, or stands in place of, a measurement. */
    private static boolean isFlaggedByPublisher(AttributeValues values) {
        int description = values.get(Attribute.DATA_DESCRIPTION);
        return LevelFlags.isFlagged(values)
                && LevelFlags.isFlaggedBy(values, QualityCheck.PUBLISHER)
                && !values.has(Attribute.LEVEL_CORRECTION)
                && Stream.of(DataDescription.PREDICTED, DataDescription.FORECAST, DataDescription.NOWCAST)
                        .noneMatch(computed -> computed.code() == description);
    }

    private Series series(Line line) {
        return lines.computeIfAbsent(line, unused -> new Series());
    }

    /** Returns a reading as the page shows it. The page gives all levels to the centimetre. */
    static int shownSteps(Attribute attribute, AttributeValues values) {
        return attribute == Attribute.REPORTED_WATER_LEVEL
                ? LevelSums.centimetres(values.get(attribute))
                : values.get(attribute);
    }

    /** Returns the time stamp as minutes from the start of its month, which is the page's axis for undated reports. */
    static int minuteOfMonth(AttributeValues values) {
        return (values.get(Attribute.UTC_DAY) - 1) * 1440
                + values.get(Attribute.UTC_HOUR) * 60
                + values.get(Attribute.UTC_MINUTE);
    }

    /** Returns a text such as "bad: spike" for a suspect or bad level. Otherwise returns an empty string. */
    static String flag(Attribute attribute, AttributeValues values) {
        if ((attribute != Attribute.WATER_LEVEL_INC_TIDE && attribute != Attribute.REPORTED_WATER_LEVEL)
                || !LevelFlags.isFlagged(values)) {
            return "";
        }
        if (isFlaggedByPublisher(values)) {
            int description = values.get(Attribute.DATA_DESCRIPTION);
            return values.text(Attribute.WATER_LEVEL_QUALITY)
                    + (description == DataDescription.ESTIMATED.code()
                            ? ": estimated by "
                            : description == DataDescription.TEST.code() ? ": sent as a test by " : ": marked by ")
                    + PUBLISHER;
        }
        return values.text(Attribute.WATER_LEVEL_QUALITY)
                + (values.has(Attribute.WATER_LEVEL_QUALITY_TEST)
                        ? ": " + values.text(Attribute.WATER_LEVEL_QUALITY_TEST)
                        : "");
    }

    static String note(Attribute attribute, AttributeValues values) {
        if (attribute == Attribute.HORIZONTAL_VISIBILITY) {
            return values.has(Attribute.HORIZONTAL_VISIBILITY_EXCEEDED) ? "or more" : "";
        }
        boolean forecast = attribute == Attribute.FORECAST_WATER_LEVEL;
        if (!forecast && attribute != Attribute.REPORTED_WATER_LEVEL) {
            return "";
        }
        VerticalDatum datum = values.has(Attribute.VERTICAL_DATUM)
                ? (VerticalDatum) values.listed(Attribute.VERTICAL_DATUM)
                : VerticalDatum.UNKNOWN;
        String note = values.get(forecast ? Attribute.FORECAST_WATER_LEVEL_TYPE : Attribute.REPORTED_WATER_LEVEL_TYPE)
                        == WaterLevelType.DEPTH.code()
                ? "depth of water"
                : datum == VerticalDatum.UNKNOWN ? "above an unknown datum" : "above " + datum.shortName();
        boolean computed = !forecast
                && !isFlaggedByPublisher(values)
                && values.has(Attribute.DATA_DESCRIPTION)
                && !((DataDescription) values.listed(Attribute.DATA_DESCRIPTION)).isObservation();
        return computed ? note + ", not measured (" + values.text(Attribute.DATA_DESCRIPTION) + ")" : note;
    }

    Map<Line, Series> lines() {
        return lines;
    }

    AttributeValues latest() {
        return Objects.requireNonNull(latest);
    }
}

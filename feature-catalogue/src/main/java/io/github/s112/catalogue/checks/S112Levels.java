package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.model.Attribute;
import io.github.s112.model.DataDescription;
import io.github.s112.model.QualityCheck;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.WaterLevelType;
import io.github.s112.model.stations.ConflictFinder;
import io.github.s112.model.stations.UntestedLevels;
import io.github.s112.model.text.Counts;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.model.values.LevelSums;
import io.github.s112.model.values.StampCalendar;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks that an S-112 feature agrees with itself, with earlier features, and with the date of its dataset. */
final class S112Levels {
    private static final int LATE_DAYS = 31;
    private static final int MOST_SOURCES_NAMED = 10;

    /**
     * The attributes that these checks read. They include those that give the station, the time and the level. Texts
     * and times are read too, because they have stricter limits than their types.
     */
    private static final Map<String, Attribute> READ = Stream.of(
                    Attribute.SOURCE_ID,
                    Attribute.LATITUDE,
                    Attribute.LONGITUDE,
                    Attribute.UTC_DAY,
                    Attribute.UTC_HOUR,
                    Attribute.UTC_MINUTE,
                    Attribute.WATER_LEVEL_INC_TIDE,
                    Attribute.OBSERVATION_TIME,
                    Attribute.SOURCE_FORMAT,
                    Attribute.STATION_NAME,
                    Attribute.SITE_ID,
                    Attribute.REPORTED_WATER_LEVEL,
                    Attribute.REPORTED_WATER_LEVEL_TYPE,
                    Attribute.VERTICAL_DATUM,
                    Attribute.DATA_DESCRIPTION,
                    Attribute.FORECAST_TIME,
                    Attribute.STATION_ID,
                    Attribute.CHART_DATUM_HEIGHT,
                    Attribute.LEVEL_CORRECTION,
                    Attribute.CORRECTION_REASON,
                    Attribute.WATER_LEVEL_QUALITY,
                    Attribute.WATER_LEVEL_QUALITY_TEST)
            .collect(Collectors.toMap(Attribute::code, attribute -> attribute));

    private final Reporter reporter;
    private final ConflictFinder conflicts = new ConflictFinder();
    private @Nullable LocalDate referenceDate;
    private boolean allRead;

    S112Levels(Reporter reporter) {
        this.reporter = reporter;
    }

    void header(Node header) {
        Node date = header.child("datasetReferenceDate");
        if (date != null && reporter.isSound(date) && date.text.matches("\\d{4}-.*")) {
            referenceDate = LocalDate.parse(date.text.substring(0, 10));
        }
    }

    void check(Node feature) {
        AttributeValues values = new AttributeValues();
        allRead = true;
        read(feature, values);
        if (values.has(Attribute.SOURCE_ID) && values.get(Attribute.SOURCE_ID) == 0) {
            reporter.add(
                    element(feature, Attribute.SOURCE_ID),
                    new Fault(Check.NO_STATION, "sourceID is 000000000.").found("000000000"));
        }
        if (referenceDate != null
                && values.has(Attribute.OBSERVATION_TIME)
                && Math.floorDiv(values.minute(), StampCalendar.DAY) > referenceDate.toEpochDay() + LATE_DAYS) {
            Node time = element(feature, Attribute.OBSERVATION_TIME);
            reporter.add(
                    time,
                    new Fault(
                                    Check.LATE_OBSERVATION,
                                    "observationTime is on " + StampCalendar.date(values.minute())
                                            + ", long after the reference date, " + referenceDate + ".")
                            .found(time.text));
        }
        String contradiction = allRead && values.has(Attribute.WATER_LEVEL_INC_TIDE) ? contradiction(values) : null;
        if (contradiction != null) {
            Node level = element(feature, Attribute.WATER_LEVEL_INC_TIDE);
            reporter.add(
                    level,
                    new Fault(
                                    Check.CONTRADICTED_LEVEL,
                                    "waterLevelIncTide is " + level.text + " m, but " + contradiction + ".")
                            .found(level.text));
        }
        if (allRead && values.has(Attribute.SOURCE_ID) && values.hasPosition() && values.hasTimeStamp()) {
            conflict(feature, values);
        }
    }

    private void read(Node holder, AttributeValues values) {
        for (Node node = holder.first; node != null; node = node.next) {
            Attribute attribute = READ.get(node.name);
            if (node.name.equals("timeStamp")) {
                allRead &= reporter.isSound(node);
                read(node, values);
            } else if (attribute != null && !reporter.isSound(node)) {
                allRead = false;
            } else if (attribute != null && !node.text.isEmpty()) {
                try {
                    values.parse(attribute, node.text);
                } catch (IllegalArgumentException e) {
                    allRead = false;
                    reporter.add(node, new Fault(Check.VALUE, e.getMessage() + ".").found(node.text));
                }
            }
        }
    }

    private static Node element(Node feature, Attribute attribute) {
        return Objects.requireNonNullElse(feature.child(attribute.code()), feature);
    }

    /** Returns a reason why the level cannot be taken as a level on chart datum, or null if there is none. */
    private static @Nullable String contradiction(AttributeValues values) {
        if (values.has(Attribute.DATA_DESCRIPTION)
                && values.listed(Attribute.DATA_DESCRIPTION) instanceof DataDescription description
                && !description.isObservation()) {
            return "its dataDescription, " + description.label() + ", is not that of a measurement";
        }
        if (values.has(Attribute.WATER_LEVEL_QUALITY_TEST)
                && values.listed(Attribute.WATER_LEVEL_QUALITY_TEST) == QualityCheck.PUBLISHER) {
            return "its publisher has flagged it";
        }
        if (LevelFlags.isFlaggedBy(values, QualityCheck.OPERATOR) && LevelFlags.isFlagged(values)) {
            return "an operator has withheld it";
        }
        if (!values.has(Attribute.REPORTED_WATER_LEVEL)) {
            return null;
        }
        boolean hasOffset = values.has(Attribute.CHART_DATUM_HEIGHT);
        boolean follows = LevelSums.levelFitsSum(values);
        if (values.get(Attribute.REPORTED_WATER_LEVEL_TYPE) == WaterLevelType.DEPTH.code()) {
            return follows ? "it comes from a reportedWaterLevel that is a depth" : null;
        }
        // A level on another datum cannot be checked without an offset. Release 1.0.0 did not record the offset that it
        // subtracted.
        return follows || !(hasOffset || values.verticalDatum() == VerticalDatum.CHART_DATUM)
                ? null
                : "reportedWaterLevel" + (values.has(Attribute.LEVEL_CORRECTION) ? " plus levelCorrection" : "")
                        + (hasOffset ? " less chartDatumHeight is " : " on chart datum is ")
                        + BigDecimal.valueOf(LevelSums.sum(values), 3)
                                .stripTrailingZeros()
                                .toPlainString() + " m";
    }

    private void conflict(Node feature, AttributeValues values) {
        if (conflicts.add(values)) {
            Node level = element(
                    feature,
                    values.has(Attribute.WATER_LEVEL_INC_TIDE)
                            ? Attribute.WATER_LEVEL_INC_TIDE
                            : Attribute.REPORTED_WATER_LEVEL);
            boolean dated = values.has(Attribute.OBSERVATION_TIME);
            reporter.add(
                    level,
                    ValueChecks.fault(
                            Check.CONFLICT,
                            level,
                            "is over 0.1 m from an earlier level of this station for "
                                    + StampCalendar.text(values.minute(), dated)
                                    + (dated ? "" : ", unless that is of another month")));
        }
    }

    /** Reports the levels that could not be compared. Call it at the end of the dataset. */
    void finish() {
        List<UntestedLevels.Group> untested = conflicts.untested();
        if (!untested.isEmpty()) {
            reporter.skip(
                    Check.CONFLICT,
                    untested.stream()
                            .limit(MOST_SOURCES_NAMED)
                            .map(group -> "Not for " + Counts.count(group.levels(), "level") + " of " + group.whose()
                                    + ", because " + group.cause() + ".")
                            .collect(Collectors.joining(
                                    " ",
                                    "",
                                    untested.size() > MOST_SOURCES_NAMED ? " There are more such sources." : "")));
        }
    }
}

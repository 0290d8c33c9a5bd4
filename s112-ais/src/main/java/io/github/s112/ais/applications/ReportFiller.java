package io.github.s112.ais.applications;

import io.github.s112.ais.Reading;
import io.github.s112.ais.layouts.LeftOut;
import io.github.s112.model.Attribute;
import io.github.s112.model.Coded;
import io.github.s112.model.DataDescription;
import io.github.s112.model.TimeStamp;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.WaterLevelType;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.values.AttributeValues;
import java.math.BigDecimal;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Puts readings into the attributes of a report. Readings that cannot be stored are counted by kind. */
final class ReportFiller {

    private Report report;
    private final AttributeValues values;
    private final ReportSink sink;

    ReportFiller(Report report, ReportSink sink) {
        this.report = report;
        this.values = report.values();
        this.sink = sink;
    }

    Report report() {
        return report;
    }

    void forecastAt(@Nullable TimeStamp stamp) {
        report = report.with(report.details().withForecastStamp(stamp));
    }

    boolean has(Attribute attribute) {
        return values.has(attribute);
    }

    static boolean holdsNumber(Reading reading) {
        return reading.value().isPresent() || reading.limit().isPresent();
    }

    /** Stores a reading if it was measured. A reading that was not measured is counted as left out. */
    void put(Attribute attribute, Reading reading, boolean observed) {
        if (observed) {
            put(attribute, reading);
        } else if (holdsNumber(reading)) {
            sink.leftOut(attribute.code() + LeftOut.NOT_OBSERVED);
        }
    }

    void put(Attribute attribute, Reading reading) {
        if (reading.status() == Reading.Status.RESERVED) {
            sink.leftOut(attribute.code() + LeftOut.RESERVED);
        }
        BigDecimal number = reading.value().or(reading::limit).orElse(null);
        if (number == null) {
            return;
        }
        OptionalInt steps = attribute.domain().round(number);
        if (reading.limit().isPresent()
                && !(steps.isPresent() && attribute.domain().isLimit(steps.getAsInt()))) {
            sink.leftOut(attribute.code() + LeftOut.OVER_RANGE);
        } else if (steps.isPresent()) {
            putOnce(attribute, steps.getAsInt());
        } else {
            sink.leftOut(attribute.code() + LeftOut.OUT_OF_RANGE);
        }
    }

    void put(Attribute attribute, @Nullable Coded value, boolean observed) {
        if (value != null && observed) {
            putOnce(attribute, value.code());
        } else if (value != null) {
            sink.leftOut(attribute.code() + LeftOut.NOT_OBSERVED);
        }
    }

    private void putOnce(Attribute attribute, int steps) {
        if (!values.has(attribute)) {
            values.put(attribute, steps);
        } else if (values.get(attribute) != steps) {
            sink.leftOut(attribute.code() + ": a second, different value for one site and time");
        }
    }

    /** Stores a visibility. A value above the range of S-112 is stored as the maximum, and marked as exceeded. */
    void visibility(Reading miles, boolean observed) {
        Attribute attribute = Attribute.HORIZONTAL_VISIBILITY;
        boolean beyond = miles.value()
                .or(miles::limit)
                .filter(number ->
                        number.signum() > 0 && attribute.domain().round(number).isEmpty())
                .isPresent();
        if (beyond && observed && !has(attribute)) {
            values.put(attribute, attribute.domain().max());
            values.put(Attribute.HORIZONTAL_VISIBILITY_EXCEEDED, 1);
        } else {
            put(attribute, miles, observed);
        }
    }

    /** Counts a reading as left out because S-112 has no attribute for it. A reading with no number is not counted. */
    void countWithoutAttribute(String name, Reading reading) {
        if (holdsNumber(reading)) {
            sink.leftOut(name + LeftOut.NO_PLACE);
        }
    }

    void leftOut(String kind) {
        sink.leftOut(kind);
    }

    /** Puts a level as it was sent. Whether it is on chart datum is decided later. */
    void level(
            Reading level, WaterLevelType type, @Nullable VerticalDatum datum, @Nullable DataDescription description) {
        put(Attribute.REPORTED_WATER_LEVEL, level);
        if (has(Attribute.REPORTED_WATER_LEVEL)) {

            put(Attribute.REPORTED_WATER_LEVEL_TYPE, type, true);
            put(
                    Attribute.VERTICAL_DATUM,
                    datum == null && type == WaterLevelType.HEIGHT ? VerticalDatum.UNKNOWN : datum,
                    true);
            put(Attribute.DATA_DESCRIPTION, description, true);
        }
    }
}

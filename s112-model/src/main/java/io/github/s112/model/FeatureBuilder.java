package io.github.s112.model;

import io.github.s112.model.values.AttributeValues;
import java.math.BigDecimal;
import java.time.Instant;
import org.locationtech.jts.geom.Point;

/**
 * Builds a {@link MetHydroDataAISMessage}. A source, a position and a time are required.
 *
 * <p>Numbers are in the attribute's unit and are rounded to its step, half away from zero. What the catalogue forbids
 * is refused with an {@link IllegalArgumentException}; nothing is clamped. A builder is not thread-safe.
 */
public final class FeatureBuilder {
    private final AttributeValues values;

    FeatureBuilder(AttributeValues values) {
        this.values = values;
    }

    /** Sets the transmitter's MMSI, which must be nine digits. */
    public FeatureBuilder sourceID(String mmsi) {
        return set(Attribute.SOURCE_ID, mmsi);
    }

    /** Sets the WGS 84 position in degrees, latitude first. */
    public FeatureBuilder position(double latitude, double longitude) {
        return set(Attribute.LATITUDE, latitude).set(Attribute.LONGITUDE, longitude);
    }

    /** Sets the position from a point whose x is longitude. Its SRID must be 4326, or 0 for none. */
    public FeatureBuilder position(Point point) {
        if (point.isEmpty() || (point.getSRID() != 0 && point.getSRID() != 4326)) {
            throw new IllegalArgumentException("the point must be a WGS 84 position (SRID 4326): " + point);
        }
        return position(point.getY(), point.getX());
    }

    /** Sets the observation time, rounded to the minute, and the time stamp with it. */
    public FeatureBuilder observationTime(Instant time) {
        values.observedAt(time);
        return this;
    }

    /** Sets the day, hour and minute of an observation whose date is not known. */
    public FeatureBuilder timeStamp(TimeStamp stamp) {
        values.stamp(stamp);
        return this;
    }

    /** Sets the measured height of the water above chart datum in metres, -10 to 30. */
    public FeatureBuilder waterLevelIncTide(double metres) {
        return set(Attribute.WATER_LEVEL_INC_TIDE, metres);
    }

    /** Sets the station's name: at most 200 characters, none of them a control character. */
    public FeatureBuilder stationName(String name) {
        return set(Attribute.STATION_NAME, name);
    }

    /** Sets what identifies the station in its source: at most 200 characters, none of them a control character. */
    public FeatureBuilder stationID(String id) {
        return set(Attribute.STATION_ID, id);
    }

    /** Sets how far the reported level can be trusted. */
    public FeatureBuilder waterLevelQuality(WaterLevelQuality quality) {
        return set(Attribute.WATER_LEVEL_QUALITY, quality.label());
    }

    /** Sets what raised the quality flag. */
    public FeatureBuilder waterLevelQualityTest(QualityCheck check) {
        return set(Attribute.WATER_LEVEL_QUALITY_TEST, check.label());
    }

    /** Sets the forecast time, rounded to the minute. */
    public FeatureBuilder forecastTime(Instant time) {
        values.set(Attribute.FORECAST_TIME, time);
        return this;
    }

    /** Sets the air pressure tendency. */
    public FeatureBuilder airPressureTendency(Trend value) {
        values.put(Attribute.AIR_PRESSURE_TENDENCY, value.code());
        return this;
    }

    /** Sets the water level trend. */
    public FeatureBuilder waterLevelTrend(Trend value) {
        values.put(Attribute.WATER_LEVEL_TREND, value.code());
        return this;
    }

    /** Sets the sea state. */
    public FeatureBuilder seaState(SeaState value) {
        values.put(Attribute.SEA_STATE, value.code());
        return this;
    }

    /** Sets the precipitation type. */
    public FeatureBuilder precipitationType(PrecipitationType value) {
        values.put(Attribute.PRECIPITATION_TYPE, value.code());
        return this;
    }

    /** Sets the ice. */
    public FeatureBuilder ice(Ice value) {
        values.put(Attribute.ICE, value.code());
        return this;
    }

    /** Sets the source format. */
    public FeatureBuilder sourceFormat(SourceFormat value) {
        values.put(Attribute.SOURCE_FORMAT, value.ordinal());
        return this;
    }

    /** Sets the reported water level type. */
    public FeatureBuilder reportedWaterLevelType(WaterLevelType value) {
        values.put(Attribute.REPORTED_WATER_LEVEL_TYPE, value.code());
        return this;
    }

    /** Sets the vertical datum. */
    public FeatureBuilder verticalDatum(VerticalDatum value) {
        values.put(Attribute.VERTICAL_DATUM, value.code());
        return this;
    }

    /** Sets the data description. */
    public FeatureBuilder dataDescription(DataDescription value) {
        values.put(Attribute.DATA_DESCRIPTION, value.code());
        return this;
    }

    /** Sets the forecast water level type. */
    public FeatureBuilder forecastWaterLevelType(WaterLevelType value) {
        values.put(Attribute.FORECAST_WATER_LEVEL_TYPE, value.code());
        return this;
    }

    /** Sets why an operator corrected, withheld or accepted the reading. */
    public FeatureBuilder correctionReason(String text) {
        return set(Attribute.CORRECTION_REASON, text);
    }

    /** Sets the datum that the water level is measured from. */
    public FeatureBuilder chartDatum(VerticalDatum value) {
        values.put(Attribute.CHART_DATUM, value.code());
        return this;
    }

    /** Sets a numeric attribute. */
    public FeatureBuilder set(Attribute attribute, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(attribute.code() + " cannot be " + value + "; leave it out");
        }
        return set(attribute, BigDecimal.valueOf(value));
    }

    /** Sets a numeric attribute. */
    public FeatureBuilder set(Attribute attribute, BigDecimal value) {
        if (!attribute.domain().isNumber()) {
            throw new IllegalArgumentException(attribute.code() + " is not a number");
        }
        values.set(attribute, value);
        return this;
    }

    /** Sets any attribute from the text that a dataset would hold; for a listed value, its label. */
    public FeatureBuilder set(Attribute attribute, String text) {
        values.parse(attribute, text);
        return this;
    }

    /** Sets any attribute but free text, from the steps in which {@link ValueDomain} holds it. */
    public FeatureBuilder setSteps(Attribute attribute, int steps) {
        ValueDomain domain = attribute.domain();
        boolean allowed =
                switch (domain.kind()) {
                    case TEXT -> false;
                    case LISTED ->
                        domain.listedValue(steps) != null && !(domain.listedValue(steps) instanceof ValueDomain.Unused);
                    default -> steps >= domain.min() && steps <= domain.max();
                };
        if (!allowed) {
            throw new IllegalArgumentException(attribute.code() + " has no value of " + steps + " steps");
        }
        values.put(attribute, steps);
        return this;
    }

    /** Takes an attribute's value away. */
    public FeatureBuilder clear(Attribute attribute) {
        values.clear(attribute);
        return this;
    }

    /**
     * Returns the feature. The builder can be used again.
     *
     * @throws IllegalStateException if the source, position or time is missing, or the two times disagree
     */
    public MetHydroDataAISMessage build() {
        AttributeValues built = values.copy();
        if (!built.reconcileTimes()) {
            throw new IllegalStateException("timeStamp does not agree with observationTime");
        }
        require(built.has(Attribute.SOURCE_ID), "a sourceID");
        require(built.hasPosition(), "a position");
        require(built.hasTimeStamp(), "an observationTime or a timeStamp");
        built.fillConstants();
        return new MetHydroDataAISMessage(built);
    }

    private static void require(boolean given, String what) {
        if (!given) {
            throw new IllegalStateException("a feature needs " + what);
        }
    }
}

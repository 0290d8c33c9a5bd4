package io.github.s112.model;

import io.github.s112.model.binding.FeatureAdapter;
import io.github.s112.model.values.AttributeValues;
import jakarta.xml.bind.annotation.XmlAnyElement;
import jakarta.xml.bind.annotation.adapters.XmlJavaTypeAdapter;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.PrecisionModel;
import org.w3c.dom.Element;

/**
 * The S-112 feature: what one station reported for one minute. It is immutable and safe to share between threads.
 *
 * <p>Values are exact decimals in the units of Annex A. A value that is not available is empty, never a code.
 * {@link Attribute} gives each one's meaning and range. Only {@link #waterLevelIncTide()} may be added to a charted
 * depth.
 *
 * <pre>{@code
 * MetHydroDataAISMessage feature = MetHydroDataAISMessage.builder()
 *         .sourceID("002320999")
 *         .position(50.8025, -1.1113)
 *         .observationTime(Instant.parse("2026-03-21T03:06:00Z"))
 *         .waterLevelIncTide(3.45)
 *         .build();
 * }</pre>
 *
 * <p>With {@code s112-xml} among your dependencies, a feature can be a field of your own JAXB class.
 */
@XmlJavaTypeAdapter(FeatureAdapter.class)
public final class MetHydroDataAISMessage {
    /** These values are never changed or handed out, which is what makes the feature immutable. */
    private final AttributeValues values;

    MetHydroDataAISMessage(AttributeValues values) {
        this.values = values;
    }

    /** Starts an empty feature. */
    public static FeatureBuilder builder() {
        return new FeatureBuilder(new AttributeValues());
    }

    /** Starts a feature from this one's values. */
    public FeatureBuilder toBuilder() {
        return new FeatureBuilder(values.copy());
    }

    /** Returns whether an attribute has a value. */
    public boolean has(Attribute attribute) {
        return values.has(attribute);
    }

    /** Returns any attribute's value as a dataset spells it; for a listed value, its label. */
    public Optional<String> text(Attribute attribute) {
        return has(attribute) ? Optional.of(values.text(attribute)) : Optional.empty();
    }

    /**
     * Returns any attribute's value, as in {@code value(Attribute.OBSERVATION_TIME, Instant.class)}.
     *
     * @param type the attribute's {@link Attribute#valueClass()}, or a class above it such as {@code Object}
     * @throws IllegalArgumentException if the attribute's values are not of that type
     */
    public <T> Optional<T> value(Attribute attribute, Class<T> type) {
        if (!type.isAssignableFrom(attribute.valueClass())) {
            throw new IllegalArgumentException(attribute.code() + " has values of the class "
                    + attribute.valueClass().getSimpleName() + ", not " + type.getSimpleName());
        }
        if (!has(attribute)) {
            return Optional.empty();
        }
        Object value =
                switch (attribute.type()) {
                    case REAL, INTEGER ->
                        attribute.isWholeNumber() ? Integer.valueOf(values.get(attribute)) : values.decimal(attribute);
                    case TEXT -> values.text(attribute);
                    case ENUMERATION -> values.listed(attribute);
                    case BOOLEAN -> true;
                    case DATE_TIME -> values.instant(attribute);
                };
        return Optional.of(type.cast(value));
    }

    /**
     * Returns a numeric attribute's value, with as many decimal places as its step has.
     *
     * @throws IllegalArgumentException if the attribute is not a number
     */
    public Optional<BigDecimal> decimal(Attribute attribute) {
        if (!attribute.domain().isNumber()) {
            throw new IllegalArgumentException(attribute.code() + " is not a number");
        }
        return has(attribute) ? Optional.of(values.decimal(attribute)) : Optional.empty();
    }

    /** Returns a value as {@link ValueDomain} holds it. It is empty for free text too, which has no steps. */
    public OptionalInt steps(Attribute attribute) {
        return attribute.domain().kind() == ValueDomain.Kind.TEXT ? OptionalInt.empty() : whole(attribute);
    }

    /** Returns a new point at the station: x is longitude, y is latitude, and the SRID is 4326. */
    public Point geometry() {
        return new GeometryFactory(new PrecisionModel(), 4326)
                .createPoint(
                        new Coordinate(longitude().doubleValue(), latitude().doubleValue()));
    }

    /** Returns the transmitter's MMSI as nine digits. */
    public String sourceID() {
        return values.text(Attribute.SOURCE_ID);
    }

    /** Returns degrees east, -180 to 180. */
    public BigDecimal longitude() {
        return values.decimal(Attribute.LONGITUDE);
    }

    /** Returns degrees north, -90 to 90. */
    public BigDecimal latitude() {
        return values.decimal(Attribute.LATITUDE);
    }

    /** Returns 1 when the position is good to better than 10 m, else 0. */
    public int positionalAccuracy() {
        return values.get(Attribute.POSITIONAL_ACCURACY);
    }

    /** Returns the UTC day, hour and minute of the observation. */
    public TimeStamp timeStamp() {
        return new TimeStamp(
                values.get(Attribute.UTC_DAY), values.get(Attribute.UTC_HOUR), values.get(Attribute.UTC_MINUTE));
    }

    /** Returns the repeat indicator, 0 to 3. */
    public OptionalInt repeatIndicator() {
        return whole(Attribute.REPEAT_INDICATOR);
    }

    /** Returns the average wind speed in knots, 0 to 126 or more. */
    public OptionalInt averageWindSpeed() {
        return whole(Attribute.AVERAGE_WIND_SPEED);
    }

    /** Returns the wind gust in knots, 0 to 126 or more. */
    public OptionalInt windGust() {
        return whole(Attribute.WIND_GUST);
    }

    /** Returns the wind direction in degrees, 0 to 359. */
    public OptionalInt windDirection() {
        return whole(Attribute.WIND_DIRECTION);
    }

    /** Returns the wind gust direction in degrees, 0 to 359. */
    public OptionalInt windGustDirection() {
        return whole(Attribute.WIND_GUST_DIRECTION);
    }

    /** Returns the air temperature in degrees Celsius, -60.0 to 60.0. */
    public Optional<BigDecimal> airTemperature() {
        return decimal(Attribute.AIR_TEMPERATURE);
    }

    /** Returns the relative humidity in per cent, 0 to 100. */
    public OptionalInt relativeHumidity() {
        return whole(Attribute.RELATIVE_HUMIDITY);
    }

    /** Returns the dew point in degrees Celsius, -20.0 to 50.0. */
    public Optional<BigDecimal> dewPoint() {
        return decimal(Attribute.DEW_POINT);
    }

    /** Returns the air pressure in hectopascals, 799 to 1201 or more. */
    public OptionalInt airPressure() {
        return whole(Attribute.AIR_PRESSURE);
    }

    /** Returns the air pressure tendency. */
    public Optional<Trend> airPressureTendency() {
        return listed(Attribute.AIR_PRESSURE_TENDENCY, Trend.class);
    }

    /** Returns the horizontal visibility in nautical miles, 0.0 to 12.6. */
    public Optional<BigDecimal> horizontalVisibility() {
        return decimal(Attribute.HORIZONTAL_VISIBILITY);
    }

    /** Returns the measured height of the water above chart datum in metres, -10.00 to 30.00. */
    public Optional<BigDecimal> waterLevelIncTide() {
        return decimal(Attribute.WATER_LEVEL_INC_TIDE);
    }

    /** Returns the water level trend. */
    public Optional<Trend> waterLevelTrend() {
        return listed(Attribute.WATER_LEVEL_TREND, Trend.class);
    }

    /** Returns the surface current speed (including tide) in knots, 0.0 to 25.1 or more. */
    public Optional<BigDecimal> surfaceCurrentSpeedIncTide() {
        return decimal(Attribute.SURFACE_CURRENT_SPEED_INC_TIDE);
    }

    /** Returns the surface current direction in degrees, 0 to 359. */
    public OptionalInt surfaceCurrentDirection() {
        return whole(Attribute.SURFACE_CURRENT_DIRECTION);
    }

    /** Returns the current speed 2 in knots, 0.0 to 25.1 or more. */
    public Optional<BigDecimal> currentSpeed2() {
        return decimal(Attribute.CURRENT_SPEED_2);
    }

    /** Returns the current direction 2 in degrees, 0 to 359. */
    public OptionalInt currentDirection2() {
        return whole(Attribute.CURRENT_DIRECTION_2);
    }

    /** Returns the current measuring level 2 in metres, 0 to 30. */
    public OptionalInt currentMeasuringLevel2() {
        return whole(Attribute.CURRENT_MEASURING_LEVEL_2);
    }

    /** Returns the current speed 3 in knots, 0.0 to 25.1 or more. */
    public Optional<BigDecimal> currentSpeed3() {
        return decimal(Attribute.CURRENT_SPEED_3);
    }

    /** Returns the current direction 3 in degrees, 0 to 359. */
    public OptionalInt currentDirection3() {
        return whole(Attribute.CURRENT_DIRECTION_3);
    }

    /** Returns the current measuring level 3 in metres, 0 to 30. */
    public OptionalInt currentMeasuringLevel3() {
        return whole(Attribute.CURRENT_MEASURING_LEVEL_3);
    }

    /** Returns the significant wave height in metres, 0.0 to 25.1 or more. */
    public Optional<BigDecimal> significantWaveHeight() {
        return decimal(Attribute.SIGNIFICANT_WAVE_HEIGHT);
    }

    /** Returns the wave period in seconds, 0 to 60. */
    public OptionalInt wavePeriod() {
        return whole(Attribute.WAVE_PERIOD);
    }

    /** Returns the wave direction in degrees, 0 to 359. */
    public OptionalInt waveDirection() {
        return whole(Attribute.WAVE_DIRECTION);
    }

    /** Returns the swell height in metres, 0.0 to 25.1 or more. */
    public Optional<BigDecimal> swellHeight() {
        return decimal(Attribute.SWELL_HEIGHT);
    }

    /** Returns the swell period in seconds, 0 to 60. */
    public OptionalInt swellPeriod() {
        return whole(Attribute.SWELL_PERIOD);
    }

    /** Returns the swell direction in degrees, 0 to 359. */
    public OptionalInt swellDirection() {
        return whole(Attribute.SWELL_DIRECTION);
    }

    /** Returns the sea state. */
    public Optional<SeaState> seaState() {
        return listed(Attribute.SEA_STATE, SeaState.class);
    }

    /** Returns the water temperature in degrees Celsius, -10.0 to 50.0. */
    public Optional<BigDecimal> waterTemperature() {
        return decimal(Attribute.WATER_TEMPERATURE);
    }

    /** Returns the precipitation type. */
    public Optional<PrecipitationType> precipitationType() {
        return listed(Attribute.PRECIPITATION_TYPE, PrecipitationType.class);
    }

    /** Returns the salinity in parts per thousand, 0.0 to 50.1 or more. */
    public Optional<BigDecimal> salinity() {
        return decimal(Attribute.SALINITY);
    }

    /** Returns the ice. */
    public Optional<Ice> ice() {
        return listed(Attribute.ICE, Ice.class);
    }

    /** Returns the observation time, a whole minute. */
    public Optional<Instant> observationTime() {
        return has(Attribute.OBSERVATION_TIME)
                ? Optional.of(values.instant(Attribute.OBSERVATION_TIME))
                : Optional.empty();
    }

    /** Returns the source format. */
    public Optional<SourceFormat> sourceFormat() {
        return Optional.ofNullable(values.sourceFormat());
    }

    /** Returns the site ID, 0 to 127. */
    public OptionalInt siteID() {
        return whole(Attribute.SITE_ID);
    }

    /** Returns the reported water level in metres, -9999.999 to 9999.999. */
    public Optional<BigDecimal> reportedWaterLevel() {
        return decimal(Attribute.REPORTED_WATER_LEVEL);
    }

    /** Returns the reported water level type. */
    public Optional<WaterLevelType> reportedWaterLevelType() {
        return listed(Attribute.REPORTED_WATER_LEVEL_TYPE, WaterLevelType.class);
    }

    /** Returns the vertical datum. */
    public Optional<VerticalDatum> verticalDatum() {
        return listed(Attribute.VERTICAL_DATUM, VerticalDatum.class);
    }

    /** Returns the data description. */
    public Optional<DataDescription> dataDescription() {
        return listed(Attribute.DATA_DESCRIPTION, DataDescription.class);
    }

    /** Returns the forecast water level in metres, -9999.99 to 9999.99. */
    public Optional<BigDecimal> forecastWaterLevel() {
        return decimal(Attribute.FORECAST_WATER_LEVEL);
    }

    /** Returns the forecast water level type. */
    public Optional<WaterLevelType> forecastWaterLevelType() {
        return listed(Attribute.FORECAST_WATER_LEVEL_TYPE, WaterLevelType.class);
    }

    /** Returns the forecast time, a whole minute. */
    public Optional<Instant> forecastTime() {
        return has(Attribute.FORECAST_TIME) ? Optional.of(values.instant(Attribute.FORECAST_TIME)) : Optional.empty();
    }

    /** Returns the forecast duration in minutes, 1 to 255. */
    public OptionalInt forecastDuration() {
        return whole(Attribute.FORECAST_DURATION);
    }

    /** Returns the station's name. */
    public Optional<String> stationName() {
        return text(Attribute.STATION_NAME);
    }

    /** Returns what identifies the station in its source, such as a Seaway id or a gauge number. */
    public Optional<String> stationID() {
        return text(Attribute.STATION_ID);
    }

    /**
     * Returns the offset that was subtracted from the reported level to give {@link #waterLevelIncTide()}. It is in
     * metres, to the millimetre.
     */
    public Optional<BigDecimal> chartDatumHeight() {
        return decimal(Attribute.CHART_DATUM_HEIGHT);
    }

    /** Returns the minutes for which an Environmental site says that its readings hold. */
    public OptionalInt dataTimeout() {
        return whole(Attribute.DATA_TIMEOUT);
    }

    /** Returns how far the reported level can be trusted, if it was flagged. */
    public Optional<WaterLevelQuality> waterLevelQuality() {
        return listed(Attribute.WATER_LEVEL_QUALITY, WaterLevelQuality.class);
    }

    /** Returns what raised the quality flag. */
    public Optional<QualityCheck> waterLevelQualityTest() {
        return listed(Attribute.WATER_LEVEL_QUALITY_TEST, QualityCheck.class);
    }

    /** Returns the metres that an operator added to the reported level, to the millimetre. */
    public Optional<BigDecimal> levelCorrection() {
        return decimal(Attribute.LEVEL_CORRECTION);
    }

    /** Returns the minutes that an operator added to the time that the source gave. */
    public OptionalInt timeCorrection() {
        return whole(Attribute.TIME_CORRECTION);
    }

    /** Returns why an operator corrected, withheld or accepted the reading. */
    public Optional<String> correctionReason() {
        return text(Attribute.CORRECTION_REASON);
    }

    /** Returns the datum that {@link #waterLevelIncTide()} is measured from, if the producer named it. */
    public Optional<VerticalDatum> chartDatum() {
        return listed(Attribute.CHART_DATUM, VerticalDatum.class);
    }

    /** Returns whether one can see farther than {@link #horizontalVisibility()} says. */
    public boolean horizontalVisibilityExceeded() {
        return has(Attribute.HORIZONTAL_VISIBILITY_EXCEEDED);
    }

    /**
     * JAXB skips the adapter when a feature is the root of a document. It then calls this method instead, so the whole
     * feature is still written.
     */
    @XmlAnyElement
    List<Element> getElements() throws IOException {
        return FeatureAdapter.elementsOf(this);
    }

    private OptionalInt whole(Attribute attribute) {
        return has(attribute) ? OptionalInt.of(values.get(attribute)) : OptionalInt.empty();
    }

    private <T extends Coded> Optional<T> listed(Attribute attribute, Class<T> type) {
        return has(attribute) ? Optional.of(type.cast(values.listed(attribute))) : Optional.empty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MetHydroDataAISMessage feature && values.equals(feature.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return "MetHydroDataAISMessage" + values;
    }
}

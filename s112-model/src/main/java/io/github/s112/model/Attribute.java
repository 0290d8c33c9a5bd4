package io.github.s112.model;

import static io.github.s112.model.DomainDefinition.dateTime;
import static io.github.s112.model.DomainDefinition.digits;
import static io.github.s112.model.DomainDefinition.flag;
import static io.github.s112.model.DomainDefinition.freeText;
import static io.github.s112.model.DomainDefinition.integer;
import static io.github.s112.model.DomainDefinition.listed;
import static io.github.s112.model.DomainDefinition.oneOf;
import static io.github.s112.model.DomainDefinition.real;
import static io.github.s112.model.Unit.CELSIUS;
import static io.github.s112.model.Unit.DEGREE;
import static io.github.s112.model.Unit.HECTOPASCAL;
import static io.github.s112.model.Unit.KNOT;
import static io.github.s112.model.Unit.METRE;
import static io.github.s112.model.Unit.MINUTE;
import static io.github.s112.model.Unit.NAUTICAL_MILE;
import static io.github.s112.model.Unit.NONE;
import static io.github.s112.model.Unit.PERCENT;
import static io.github.s112.model.Unit.PER_MILLE;
import static io.github.s112.model.Unit.SECOND;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The attribute table: every simple attribute of {@link MetHydroDataAISMessage}, in dataset order. The catalogue, the
 * schemas, the GIS columns and the attribute reference are all made from it.
 *
 * <p>Those before {@link #OBSERVATION_TIME} follow clause 4.3 and Annex A of the S-112 draft; the rest belong to the
 * extended profile. {@code DAC} and {@code FI} make up the complex attribute {@code IAI}, and the three UTC parts make
 * up {@code timeStamp}.
 */
public enum Attribute {
    MESSAGE_ID(
            "messageID",
            "Message ID",
            digits(8, 8, 1).required(),
            "The AIS message type that carries S-112: 8, the binary broadcast."),
    REPEAT_INDICATOR(
            "repeatIndicator",
            "Repeat indicator",
            real(NONE, "0", "3"),
            "How many repeaters passed the message on. 3 asks for no further repeat."),
    SOURCE_ID(
            "sourceID",
            "Source ID",
            digits(0, 999_999_999, 9).required(),
            "The transmitter's MMSI as nine digits. One transmitter may report for many stations."),
    SPARE(
            "spare",
            "Spare",
            digits(0, 3, 1).omitsZero(),
            "The two unused bits after the MMSI as a decimal number, given only when not zero."),
    DAC(
            "DAC",
            "Designated area code",
            digits(1, 1, 3).required(),
            "The authority for the message layout: 001, international."),
    FI("FI", "Function identifier", digits(31, 31, 2).required(), "The message layout within its area code: 31."),
    LONGITUDE(
            "longitude",
            "Longitude",
            real(DEGREE, "-180.000000", "180.000000").required(),
            "WGS 84 longitude of the station in decimal degrees, east positive."),
    LATITUDE(
            "latitude",
            "Latitude",
            real(DEGREE, "-90.000000", "90.000000").required(),
            "WGS 84 latitude of the station in decimal degrees, north positive."),
    POSITIONAL_ACCURACY(
            "positionalAccuracy",
            "Positional accuracy",
            real(NONE, "0", "1").required(),
            "1 when the position is good to better than 10 m; 0 when it is worse or the source does not say."),
    UTC_DAY("UTCDay", "UTC day", real(NONE, "1", "31").required(), "Day of the month of the observation, in UTC."),
    UTC_HOUR("UTCHour", "UTC hour", real(NONE, "0", "23").required(), "Hour of the observation, in UTC."),
    UTC_MINUTE("UTCMinute", "UTC minute", real(NONE, "0", "59").required(), "Minute of the observation."),
    AVERAGE_WIND_SPEED(
            "averageWindSpeed",
            "Average wind speed",
            real(KNOT, "0", "126").topIsLimit(),
            "Ten-minute mean of the wind speed. 126 means that or more."),
    WIND_GUST(
            "windGust",
            "Wind gust",
            real(KNOT, "0", "126").topIsLimit(),
            "Strongest wind within the ten minutes. 126 means that or more."),
    WIND_DIRECTION(
            "windDirection", "Wind direction", real(DEGREE, "0", "359"), "True direction of the ten-minute mean wind."),
    WIND_GUST_DIRECTION(
            "windGustDirection", "Wind gust direction", real(DEGREE, "0", "359"), "True direction of the gust."),
    AIR_TEMPERATURE(
            "airTemperature",
            "Air temperature",
            real(CELSIUS, "-60.0", "60.0"),
            "Temperature of the air, by a dry bulb."),
    RELATIVE_HUMIDITY(
            "relativeHumidity",
            "Relative humidity",
            real(PERCENT, "0", "100"),
            "Water vapour in the air as a share of what would saturate it."),
    DEW_POINT(
            "dewPoint",
            "Dew point",
            real(CELSIUS, "-20.0", "50.0"),
            "Temperature to which the air must cool to be saturated."),
    AIR_PRESSURE(
            "airPressure",
            "Air pressure",
            real(HECTOPASCAL, "799", "1201").topIsLimit().bottomIsLimit(),
            "Sea-level pressure. 799 means that or less, and 1201 that or more."),
    AIR_PRESSURE_TENDENCY(
            "airPressureTendency",
            "Air pressure tendency",
            listed(Trend.values()).unused(4, "not available"),
            "Which way the air pressure is changing."),
    HORIZONTAL_VISIBILITY(
            "horizontalVisibility",
            "Horizontal visibility",
            real(NAUTICAL_MILE, "0.0", "12.6"),
            "How far one can see. Where the sensor reached the end of its range, one can see farther."),
    WATER_LEVEL_INC_TIDE(
            "waterLevelIncTide",
            "Water level (including tide)",
            real(METRE, "-10.00", "30.00"),
            "Measured height of the water surface above local chart datum."),
    WATER_LEVEL_TREND(
            "waterLevelTrend",
            "Water level trend",
            listed(Trend.values()).unused(4, "not available"),
            "Which way the water level is changing."),
    SURFACE_CURRENT_SPEED_INC_TIDE(
            "surfaceCurrentSpeedIncTide",
            "Surface current speed (including tide)",
            real(KNOT, "0.0", "25.1").topIsLimit(),
            "Speed of the water at the surface. 25.1 means that or more."),
    SURFACE_CURRENT_DIRECTION(
            "surfaceCurrentDirection",
            "Surface current direction",
            real(DEGREE, "0", "359"),
            "True direction of the current at the surface."),
    CURRENT_SPEED_2(
            "currentSpeed2",
            "Current speed 2",
            real(KNOT, "0.0", "25.1").topIsLimit(),
            "Speed of the water at the second measuring level. 25.1 means that or more."),
    CURRENT_DIRECTION_2(
            "currentDirection2",
            "Current direction 2",
            real(DEGREE, "0", "359"),
            "True direction of the current at the second measuring level."),
    CURRENT_MEASURING_LEVEL_2(
            "currentMeasuringLevel2",
            "Current measuring level 2",
            real(METRE, "0", "30"),
            "How far below the surface the second current is measured."),
    CURRENT_SPEED_3(
            "currentSpeed3",
            "Current speed 3",
            real(KNOT, "0.0", "25.1").topIsLimit(),
            "Speed of the water at the third measuring level. 25.1 means that or more."),
    CURRENT_DIRECTION_3(
            "currentDirection3",
            "Current direction 3",
            real(DEGREE, "0", "359"),
            "True direction of the current at the third measuring level."),
    CURRENT_MEASURING_LEVEL_3(
            "currentMeasuringLevel3",
            "Current measuring level 3",
            real(METRE, "0", "30"),
            "How far below the surface the third current is measured."),
    SIGNIFICANT_WAVE_HEIGHT(
            "significantWaveHeight",
            "Significant wave height",
            real(METRE, "0.0", "25.1").topIsLimit(),
            "Mean height of the highest third of the waves. 25.1 means that or more."),
    WAVE_PERIOD("wavePeriod", "Wave period", real(SECOND, "0", "60"), "Time from one wave crest to the next."),
    WAVE_DIRECTION("waveDirection", "Wave direction", real(DEGREE, "0", "359"), "True direction of the waves."),
    SWELL_HEIGHT(
            "swellHeight",
            "Swell height",
            real(METRE, "0.0", "25.1").topIsLimit(),
            "Trough-to-crest height of the swell. 25.1 means that or more."),
    SWELL_PERIOD(
            "swellPeriod", "Swell period", real(SECOND, "0", "60"), "Time from one crest of the swell to the next."),
    SWELL_DIRECTION("swellDirection", "Swell direction", real(DEGREE, "0", "359"), "True direction of the swell."),
    SEA_STATE(
            "seaState",
            "Sea state",
            listed(SeaState.values())
                    .unused(14, "not available")
                    .unused(15, "reserved")
                    .unused(16, "reserved for future use"),
            "The state of the sea by its Beaufort name."),
    WATER_TEMPERATURE(
            "waterTemperature",
            "Water temperature",
            real(CELSIUS, "-10.0", "50.0"),
            "Temperature of the water at the sensor."),
    PRECIPITATION_TYPE(
            "precipitationType",
            "Precipitation type",
            listed(PrecipitationType.values())
                    .unused(1, "reserved")
                    .unused(7, "reserved for future use")
                    .unused(8, "not available"),
            "What is falling at the station."),
    SALINITY(
            "salinity",
            "Salinity",
            real(PER_MILLE, "0.0", "50.1").topIsLimit(),
            "Salt in the water by mass. 50.1 means that or more."),
    ICE(
            "ice",
            "Ice",
            listed(Ice.values()).unused(3, "reserved for future use").unused(4, "not available"),
            "Whether there is ice on the water."),
    SPARE_END_OF_MESSAGE(
            "spareEndOfMessage",
            "Spare end of message",
            digits(0, 1023, 1).omitsZero(),
            "The ten unused bits that end the message as a decimal number, given only when not zero."),
    OBSERVATION_TIME(
            "observationTime",
            "Observation time",
            dateTime(),
            "Date and time of the observation in UTC, to the minute."),
    SOURCE_FORMAT(
            "sourceFormat",
            "Source format",
            oneOf(SourceFormat.values()),
            "What the feature was made from: an AIS message by area code and function identifier, or a table."),
    STATION_NAME("stationName", "Station name", freeText(200), "What the station is called."),
    SITE_ID(
            "siteID",
            "Site ID",
            integer(NONE, 0, 127),
            "The number of the site among those of one transmitter, in an Environmental message."),
    HORIZONTAL_VISIBILITY_EXCEEDED(
            "horizontalVisibilityExceeded",
            "Horizontal visibility exceeded",
            flag(),
            "True when one can see farther than the horizontal visibility says."),
    REPORTED_WATER_LEVEL(
            "reportedWaterLevel",
            "Reported water level",
            real(METRE, "-9999.999", "9999.999").usualPrecision(2),
            "The level as the source gave it. It need not be on chart datum, a height, or measured."),
    REPORTED_WATER_LEVEL_TYPE(
            "reportedWaterLevelType",
            "Reported water level type",
            listed(WaterLevelType.values()),
            "Whether the reported level is a height or a depth of water."),
    VERTICAL_DATUM(
            "verticalDatum",
            "Vertical datum",
            listed(VerticalDatum.values()),
            "The surface that the reported and forecast levels are measured from."),
    DATA_DESCRIPTION(
            "dataDescription",
            "Data description",
            listed(DataDescription.values()),
            "Whether the reported level was measured or computed, and whether it was checked."),
    FORECAST_WATER_LEVEL(
            "forecastWaterLevel",
            "Forecast water level",
            real(METRE, "-9999.99", "9999.99"),
            "The level expected at the forecast time, on the vertical datum."),
    FORECAST_WATER_LEVEL_TYPE(
            "forecastWaterLevelType",
            "Forecast water level type",
            listed(WaterLevelType.values()),
            "Whether the forecast level is a height or a depth of water."),
    FORECAST_TIME(
            "forecastTime", "Forecast time", dateTime(), "Date and time in UTC for which the forecast level is given."),
    FORECAST_DURATION(
            "forecastDuration",
            "Forecast duration",
            integer(MINUTE, 1, 255),
            "How long after the forecast time the forecast holds."),
    STATION_ID(
            "stationID",
            "Station ID",
            freeText(200),
            "What identifies the station in its source, such as a Seaway id or a gauge number. An Environmental site that the station list renames keeps here the name that it sent."),
    CHART_DATUM_HEIGHT(
            "chartDatumHeight",
            "Chart datum height",
            real(METRE, "-9999.999", "9999.999"),
            "The height of chart datum above the vertical datum: what was taken from the reported level to give the water level."),
    DATA_TIMEOUT(
            "dataTimeout",
            "Data timeout",
            integer(MINUTE, 1, 1440),
            "How long an Environmental site says that its readings hold."),
    WATER_LEVEL_QUALITY(
            "waterLevelQuality",
            "Water level quality",
            listed(WaterLevelQuality.values()),
            "How far the reported level can be trusted."),
    WATER_LEVEL_QUALITY_TEST(
            "waterLevelQualityTest",
            "Water level quality test",
            listed(QualityCheck.values()),
            "What raised the quality flag."),
    LEVEL_CORRECTION(
            "levelCorrection",
            "Level correction",
            real(METRE, "-9999.999", "9999.999").omitsZero(),
            "What an operator added to the reported level. The water level includes it, and the reported level does not."),
    TIME_CORRECTION(
            "timeCorrection",
            "Time correction",
            integer(MINUTE, -20_000_000, 20_000_000).omitsZero(),
            "What an operator added to the time that the source gave. The observation time includes it."),
    CORRECTION_REASON(
            "correctionReason",
            "Correction reason",
            freeText(500),
            "Why an operator corrected, withheld or accepted the reading."),
    CHART_DATUM(
            "chartDatum",
            "Chart datum",
            listed(VerticalDatum.values()),
            "The surface that the water level is measured from, as the producer named it.");

    private static final Map<String, Attribute> BY_CODE = new HashMap<>();

    static {
        for (Attribute attribute : values()) {
            BY_CODE.put(attribute.code, attribute);
        }
    }

    private final String code;
    private final String title;
    private final String definition;

    @SuppressWarnings("ImmutableEnumChecker") // Its definition is not changed once the row is made.
    private final ValueDomain domain;

    Attribute(String code, String title, DomainDefinition values, String definition) {
        this.code = code;
        this.title = title;
        this.definition = definition;
        domain = new ValueDomain(code, values);
    }

    /** Finds an attribute by its catalogue code, in exact letter case. */
    public static Optional<Attribute> ofCode(String code) {
        return Optional.ofNullable(BY_CODE.get(code));
    }

    /** Returns the catalogue code, which is also the element and column name. */
    public String code() {
        return code;
    }

    /** Returns the name for people to read. */
    public String title() {
        return title;
    }

    /** Returns what the attribute means, and what a value at the end of its range stands for. */
    public String definition() {
        return definition;
    }

    /** Returns the symbol of the unit, such as {@code m} or {@code kn}, if the attribute has one. */
    public Optional<String> unit() {
        Unit unit = domain.unit();
        return unit == NONE ? Optional.empty() : Optional.of(unit.symbol());
    }

    /** Returns the type of the attribute's values. */
    public ValueType type() {
        return domain.kind().type;
    }

    /** Returns whether every value is a whole number. The draft types some of those, such as wind speed, as reals. */
    public boolean isWholeNumber() {
        return domain.isNumber() && domain.precision() == 0;
    }

    /**
     * Returns the class of what {@link MetHydroDataAISMessage#value} gives: {@code Integer} for a whole number,
     * {@code BigDecimal} for any other number, {@code String}, {@link Coded}, {@code Boolean} or {@code Instant}.
     */
    public Class<?> valueClass() {
        return switch (type()) {
            case REAL, INTEGER -> isWholeNumber() ? Integer.class : BigDecimal.class;
            case TEXT -> String.class;
            case ENUMERATION -> Coded.class;
            case BOOLEAN -> Boolean.class;
            case DATE_TIME -> Instant.class;
        };
    }

    /** Returns the range of a real or an integer; for any other type, empty. */
    public Optional<ValueRange> range() {
        return domain.isNumber()
                ? Optional.of(
                        new ValueRange(domain.decimal(domain.min()), domain.decimal(domain.max()), domain.decimal(1)))
                : Optional.empty();
    }

    /** Returns the values that a feature can have for an enumeration, by rising code; for any other type, none. */
    public List<Coded> listedValues() {
        return domain.catalogueValues().stream()
                .filter(value -> !(value instanceof ValueDomain.Unused))
                .toList();
    }

    /** Returns whether every feature has the attribute. */
    public boolean isRequired() {
        return domain.isRequired();
    }

    /** Returns the attribute's values as whole numbers of steps. */
    public ValueDomain domain() {
        return domain;
    }
}

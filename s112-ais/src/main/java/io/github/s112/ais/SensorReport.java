package io.github.s112.ais;

import io.github.s112.model.DataDescription;
import io.github.s112.model.PrecipitationType;
import io.github.s112.model.SeaState;
import io.github.s112.model.TimeStamp;
import io.github.s112.model.Trend;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.WaterLevelType;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One report of an Environmental message. Speeds are in knots, directions in degrees true, temperatures in degrees
 * Celsius, lengths in metres, periods in seconds and salinity in parts per thousand, unless a name says otherwise.
 * Codes are given by meaning, whatever their number in the message's version; null stands for none.
 */
public sealed interface SensorReport {
    /** Returns the site's number among those of the transmitter, 0 to 127. */
    int siteId();

    /** Returns when the report was made, or null if it does not say. */
    @Nullable
    TimeStamp time();

    /** Type 0: where a site is, in WGS 84 degrees. Only 367/33 has a version; the altitude is above mean sea level. */
    record Location(
            int siteId,
            @Nullable TimeStamp time,
            Reading latitude,
            Reading longitude,
            Reading altitude,
            Reading precision,
            Reading version,
            @Nullable String owner,
            @Nullable Duration timeout)
            implements SensorReport {
        /** Creates a report that gives the position alone, in WGS 84 degrees, latitude first. */
        public Location(int siteId, double latitude, double longitude) {
            this(
                    siteId,
                    null,
                    Reading.of(latitude),
                    Reading.of(longitude),
                    Reading.NOT_AVAILABLE,
                    Reading.NOT_AVAILABLE,
                    Reading.NOT_AVAILABLE,
                    null,
                    null);
        }
    }

    /** Type 1: what a site is called. */
    record StationId(
            int siteId, @Nullable TimeStamp time, @Nullable String name) implements SensorReport {}

    /** When a forecast starts, in UTC, and how long it holds. A duration of 0 cancels it. */
    record ForecastPeriod(Reading day, Reading hour, Reading minute, Reading durationMinutes) {
        /** No forecast. */
        public static final ForecastPeriod NONE =
                new ForecastPeriod(Reading.NOT_AVAILABLE, Reading.NOT_AVAILABLE, Reading.NOT_AVAILABLE, Reading.of(0));
    }

    /** Types 2 and 11: wind. Type 2 is a ten-minute mean; type 11 gives its averaging time and no gust direction. */
    record Wind(
            int siteId,
            @Nullable TimeStamp time,
            Reading speed,
            Reading gust,
            Reading direction,
            Reading gustDirection,
            Reading averagingMinutes,
            DataDescription description,
            Reading forecastSpeed,
            Reading forecastGust,
            Reading forecastDirection,
            ForecastPeriod forecast)
            implements SensorReport {}

    /** Type 3: a water level on some datum, which need not be chart datum. A depth of water may have no datum. */
    record WaterLevel(
            int siteId,
            @Nullable TimeStamp time,
            WaterLevelType type,
            Reading level,
            @Nullable Trend trend,
            @Nullable VerticalDatum datum,
            DataDescription description,
            WaterLevelType forecastType,
            Reading forecastLevel,
            ForecastPeriod forecast)
            implements SensorReport {
        /** Creates a report of a height above a datum, with no forecast. */
        public WaterLevel(
                int siteId,
                TimeStamp time,
                double metres,
                @Nullable Trend trend,
                VerticalDatum datum,
                DataDescription description) {
            this(
                    siteId,
                    time,
                    WaterLevelType.HEIGHT,
                    Reading.of(metres),
                    trend,
                    datum,
                    description,
                    WaterLevelType.HEIGHT,
                    Reading.NOT_AVAILABLE,
                    ForecastPeriod.NONE);
        }
    }

    /** A current at a level below the surface. */
    record Current(Reading speed, Reading direction, Reading level) {}

    /** Type 4: up to three currents, one above another. */
    record CurrentProfile(int siteId, @Nullable TimeStamp time, List<Current> currents, DataDescription description)
            implements SensorReport {
        /** Copies the list. */
        public CurrentProfile {
            currents = List.copyOf(currents);
        }
    }

    /** A current as three components, at a level below the surface. */
    record CurrentVector(Reading north, Reading east, Reading up, Reading level) {}

    /** Type 5: up to two currents as vectors. In 1/26 and version 1.1 they are not signed, and so have no direction. */
    record CurrentVectors(
            int siteId,
            @Nullable TimeStamp time,
            List<CurrentVector> vectors,
            boolean signed,
            DataDescription description)
            implements SensorReport {
        /** Copies the list. */
        public CurrentVectors {
            vectors = List.copyOf(vectors);
        }
    }

    /** A current at a bearing and distance from the sensor. */
    record RemoteCurrent(Reading bearing, Reading distance, Current current) {}

    /**
     * Type 6: up to two currents beside the sensor. Only version 1.5 has a datum, and it measures the first level from
     * that datum. Only 367/33 has a description.
     */
    record HorizontalCurrents(
            int siteId,
            @Nullable TimeStamp time,
            List<RemoteCurrent> currents,
            @Nullable VerticalDatum datum,
            @Nullable DataDescription description)
            implements SensorReport {
        /** Copies the list. */
        public HorizontalCurrents {
            currents = List.copyOf(currents);
        }
    }

    /** Waves or swell. */
    record Waves(Reading height, Reading period, Reading direction, DataDescription description) {}

    /** Type 7: the state of the sea. The swell's description covers the Beaufort state too. */
    record Sea(
            int siteId,
            @Nullable TimeStamp time,
            Waves swell,
            @Nullable SeaState state,
            Reading waterTemperature,
            Reading temperatureDepth,
            DataDescription temperatureDescription,
            Waves waves,
            Reading salinity)
            implements SensorReport {}

    /** Type 8: salinity, with conductivity in siemens per metre and water pressure in decibars. */
    record Salinity(
            int siteId,
            @Nullable TimeStamp time,
            Reading waterTemperature,
            Reading conductivity,
            Reading waterPressure,
            Reading salinity,
            @Nullable String method,
            DataDescription description)
            implements SensorReport {}

    /** Type 9: weather, with visibility in nautical miles and sea-level pressure in hectopascals. */
    record Weather(
            int siteId,
            @Nullable TimeStamp time,
            Reading airTemperature,
            DataDescription temperatureDescription,
            @Nullable PrecipitationType precipitation,
            Reading visibility,
            Reading dewPoint,
            DataDescription dewPointDescription,
            Reading airPressure,
            @Nullable Trend pressureTrend,
            DataDescription pressureDescription,
            Reading salinity)
            implements SensorReport {}

    /** Type 10: the clearance under a bridge. The trend is that of the gap. */
    record AirGap(
            int siteId,
            @Nullable TimeStamp time,
            Reading airDraught,
            Reading gap,
            @Nullable Trend trend,
            Reading forecastGap,
            @Nullable TimeStamp forecastTime,
            @Nullable DataDescription description)
            implements SensorReport {}

    /** A report of a type that the message's version does not define. */
    record Reserved(int siteId, @Nullable TimeStamp time, int type) implements SensorReport {}
}

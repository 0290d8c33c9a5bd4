package io.github.s112.ais.applications;

import static io.github.s112.model.Attribute.AIR_PRESSURE;
import static io.github.s112.model.Attribute.SALINITY;
import static io.github.s112.model.Attribute.WATER_TEMPERATURE;

import io.github.s112.ais.EnvironmentalMessage;
import io.github.s112.ais.Reading;
import io.github.s112.ais.SensorReport;
import io.github.s112.ais.layouts.Fields;
import io.github.s112.ais.layouts.LeftOut;
import io.github.s112.ais.wire.AisMessage;
import io.github.s112.ais.wire.Bits;
import io.github.s112.model.Attribute;
import io.github.s112.model.DataDescription;
import io.github.s112.model.PrecipitationType;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.TimeStamp;
import io.github.s112.model.reports.Reception;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportSink;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Maps the sensor reports of one Environmental message to the S-112 attributes that have the same meaning. Reports with
 * the same site and time become one observation.
 */
public final class EnvironmentalMapper {
    /** The observation that takes the readings of one site and time. */
    private record Shared(int site, @Nullable TimeStamp time, ReportFiller filler) {}

    private static final Reading TEST_VERSION = Reading.of(0);

    private final AisMessage message;
    private final SourceFormat format;
    private final ReportSink sink;
    private final List<Shared> shared = new ArrayList<>();
    private final List<ReportFiller> observations = new ArrayList<>();

    private EnvironmentalMapper(AisMessage message, SourceFormat format, ReportSink sink) {
        this.message = message;
        this.format = format;
        this.sink = sink;
    }

    /** Maps a message that a program has already decoded. {@code line} is its place among the program's messages. */
    public static void map(EnvironmentalMessage decoded, String file, long line, ReportSink sink) throws IOException {
        Instant received = decoded.received();
        Bits header = AisMessage.broadcast(decoded.repeatIndicator(), decoded.mmsi(), 0, 0, 0);
        map(new AisMessage(header, file, line, Reception.at(received)), decoded.format(), decoded.reports(), sink);
    }

    static void map(AisMessage message, SourceFormat format, List<SensorReport> reports, ReportSink sink)
            throws IOException {
        EnvironmentalMapper mapper = new EnvironmentalMapper(message, format, sink);
        // Handle locations before names. When a site moves, its old name is cleared. All reports of a message describe
        // the same moment, so a move must not clear a name that was sent in the same message.
        for (SensorReport report : reports) {
            if (report instanceof SensorReport.Location location) {
                mapper.location(location);
            }
        }
        for (SensorReport report : reports) {
            mapper.add(report);
        }
        for (ReportFiller observation : mapper.observations) {
            sink.report(observation.report());
        }
    }

    private ReportFiller start(Report.Kind kind, SensorReport from) {
        Report report = message.report(kind, format);
        report.values().put(Attribute.SITE_ID, from.siteId());
        TimeStamp time = from.time();
        if (time != null) {
            report.values().stamp(time);
        }
        ReportFiller filler = new ReportFiller(report, sink);
        if (kind == Report.Kind.SITE_OBSERVATION) {
            observations.add(filler);
        }
        return filler;
    }

    private ReportFiller observation(SensorReport from) {
        for (Shared each : shared) {
            if (each.site() == from.siteId() && Objects.equals(each.time(), from.time())) {
                return each.filler();
            }
        }
        ReportFiller filler = start(Report.Kind.SITE_OBSERVATION, from);
        shared.add(new Shared(from.siteId(), from.time(), filler));
        return filler;
    }

    private void location(SensorReport.Location location) throws IOException {
        sink.skip("site locations", 1);
        ReportFiller site = start(Report.Kind.SITE_LOCATION, location);
        site.put(Attribute.LATITUDE, location.latitude());
        site.put(Attribute.LONGITUDE, location.longitude());
        Duration timeout = location.timeout();
        if (timeout != null) {
            site.put(Attribute.DATA_TIMEOUT, Reading.of(BigDecimal.valueOf(timeout.toMinutes())));
        }
        if (location.version().equals(TEST_VERSION)) {
            site.put(Attribute.DATA_DESCRIPTION, DataDescription.TEST, true);
        }
        sink.report(site.report());
    }

    private void add(SensorReport report) throws IOException {
        if (report instanceof SensorReport.StationId id) {
            sink.skip("site names", 1);
            Report name = start(Report.Kind.SITE_NAME, id).report();
            name.values().name(id.name());
            if (name.values().name() != null) {
                sink.report(name);
            }
        } else if (report instanceof SensorReport.WaterLevel level) {
            level(level);
        } else if (report instanceof SensorReport.Wind wind) {
            wind(wind, observation(report));
        } else if (report instanceof SensorReport.Sea sea) {
            sea(sea, observation(report));
        } else if (report instanceof SensorReport.Salinity salinity) {
            salinity(salinity, observation(report));
        } else if (report instanceof SensorReport.Weather weather) {
            weather(weather, observation(report));
        } else if (report instanceof SensorReport.AirGap) {
            sink.leftOut("air gap" + LeftOut.NO_PLACE);
        } else if (report instanceof SensorReport.Reserved) {
            sink.leftOut("Environmental report type" + LeftOut.RESERVED);
        } else if (!(report instanceof SensorReport.Location)) {
            new CurrentSlots(observation(report)).add(report);
        }
    }

    private void level(SensorReport.WaterLevel level) {
        ReportFiller to = observation(level);
        if (to.has(Attribute.REPORTED_WATER_LEVEL)
                || to.has(Attribute.FORECAST_WATER_LEVEL)
                || to.has(Attribute.WATER_LEVEL_TREND)) {
            if (!ReportFiller.holdsNumber(level.level()) && forecastStamp(level) == null) {
                return;
            }
            to = start(Report.Kind.SITE_OBSERVATION, level);
        }
        to.level(level.level(), level.type(), level.datum(), level.description());
        to.put(Attribute.WATER_LEVEL_TREND, level.trend(), level.description().isObservation());
        TimeStamp forecast = forecastStamp(level);
        if (forecast != null) {
            to.put(Attribute.FORECAST_WATER_LEVEL, level.forecastLevel());
        } else if (level.forecastLevel()
                .value()
                .filter(metres -> metres.signum() != 0)
                .isPresent()) {
            to.leftOut("forecastWaterLevel: cancelled, or without a time");
        }
        if (to.has(Attribute.FORECAST_WATER_LEVEL)) {
            to.forecastAt(forecast);
            to.put(Attribute.FORECAST_WATER_LEVEL_TYPE, level.forecastType(), true);
            to.put(Attribute.FORECAST_DURATION, level.forecast().durationMinutes());
            to.put(Attribute.VERTICAL_DATUM, level.datum(), true);
        }
    }

    /**
     * Returns the time of the forecast, or null if there is no forecast. A station that has no forecast sends a level
     * of zero with no time and no duration. That must not be read as a forecast of 0.00 m.
     */
    private static @Nullable TimeStamp forecastStamp(SensorReport.WaterLevel level) {
        SensorReport.ForecastPeriod period = level.forecast();
        boolean holds = ReportFiller.holdsNumber(level.forecastLevel())
                && period.durationMinutes()
                        .value()
                        .filter(minutes -> minutes.signum() > 0)
                        .isPresent();
        return holds
                ? Fields.stamp(
                        period.day().value(),
                        period.hour().value(),
                        period.minute().value())
                : null;
    }

    private static void wind(SensorReport.Wind wind, ReportFiller to) {
        boolean observed = wind.description().isObservation();
        to.put(Attribute.AVERAGE_WIND_SPEED, wind.speed(), observed);
        to.put(Attribute.WIND_GUST, wind.gust(), observed);
        to.put(Attribute.WIND_DIRECTION, wind.direction(), observed);
        to.put(Attribute.WIND_GUST_DIRECTION, wind.gustDirection(), observed);
        if (!wind.averagingMinutes().equals(Reading.of(10))) {
            to.countWithoutAttribute("wind averaging time other than ten minutes", wind.averagingMinutes());
        }
        to.countWithoutAttribute("wind forecast", wind.forecastSpeed());
    }

    private static void sea(SensorReport.Sea sea, ReportFiller to) {
        boolean swell = sea.swell().description().isObservation();
        boolean waves = sea.waves().description().isObservation();
        to.put(Attribute.SWELL_HEIGHT, sea.swell().height(), swell);
        to.put(Attribute.SWELL_PERIOD, sea.swell().period(), swell);
        to.put(Attribute.SWELL_DIRECTION, sea.swell().direction(), swell);
        to.put(Attribute.SEA_STATE, sea.state(), swell);
        to.put(Attribute.SIGNIFICANT_WAVE_HEIGHT, sea.waves().height(), waves);
        to.put(Attribute.WAVE_PERIOD, sea.waves().period(), waves);
        to.put(Attribute.WAVE_DIRECTION, sea.waves().direction(), waves);
        to.put(
                WATER_TEMPERATURE,
                sea.waterTemperature(),
                sea.temperatureDescription().isObservation());
        to.countWithoutAttribute("depth of the water temperature", sea.temperatureDepth());
        Undescribed rest = Undescribed.judgedBy(
                sea.swell().description(), sea.waves().description(), sea.temperatureDescription());
        to.put(SALINITY, sea.salinity(), rest.isObserved(sea.salinity()));
    }

    private static void salinity(SensorReport.Salinity salinity, ReportFiller to) {
        to.put(
                WATER_TEMPERATURE,
                salinity.waterTemperature(),
                salinity.description().isObservation());
        to.put(SALINITY, salinity.salinity(), salinity.description().isObservation());
        to.countWithoutAttribute("conductivity", salinity.conductivity());
        to.countWithoutAttribute("water pressure", salinity.waterPressure());
    }

    private static void weather(SensorReport.Weather weather, ReportFiller to) {
        boolean pressure = weather.pressureDescription().isObservation();
        Undescribed rest = Undescribed.judgedBy(
                weather.temperatureDescription(), weather.dewPointDescription(), weather.pressureDescription());
        to.put(
                Attribute.AIR_TEMPERATURE,
                weather.airTemperature(),
                weather.temperatureDescription().isObservation());
        to.put(
                Attribute.DEW_POINT,
                weather.dewPoint(),
                weather.dewPointDescription().isObservation());
        to.put(AIR_PRESSURE, weather.airPressure(), pressure);
        to.put(Attribute.AIR_PRESSURE_TENDENCY, weather.pressureTrend(), pressure);
        to.put(
                Attribute.PRECIPITATION_TYPE,
                weather.precipitation(),
                rest.isObserved(weather.precipitation() == PrecipitationType.RAIN));
        to.visibility(weather.visibility(), rest.isObserved(weather.visibility()));
        to.put(SALINITY, weather.salinity(), rest.isObserved(weather.salinity()));
    }
}

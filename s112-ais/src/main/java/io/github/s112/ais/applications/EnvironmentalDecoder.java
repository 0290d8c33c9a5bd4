package io.github.s112.ais.applications;

import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.ais.Reading;
import io.github.s112.ais.SensorReport;
import io.github.s112.ais.layouts.Coding;
import io.github.s112.ais.layouts.EnvironmentalCodings;
import io.github.s112.ais.layouts.EnvironmentalLayouts;
import io.github.s112.ais.layouts.EnvironmentalVariant;
import io.github.s112.ais.layouts.Field;
import io.github.s112.ais.layouts.Fields;
import io.github.s112.ais.wire.AisMessage;
import io.github.s112.model.DataDescription;
import io.github.s112.model.PrecipitationType;
import io.github.s112.model.SeaState;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.TimeStamp;
import io.github.s112.model.Trend;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.WaterLevelType;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads an Environmental message into typed reports, by the tables of its version. */
public final class EnvironmentalDecoder {
    private final Fields body;
    private final int site;
    private final @Nullable TimeStamp time;

    private EnvironmentalDecoder(Fields header, Fields body) {
        this.body = body;
        site = header.raw("siteID");
        time = header.stamp();
    }

    public static List<SensorReport> decode(AisMessage message, SourceFormat format, EnvironmentalVersion version) {
        EnvironmentalLayouts layouts = EnvironmentalLayouts.of(EnvironmentalVariant.of(format, version.name()));
        List<SensorReport> reports = new ArrayList<>();
        for (Fields header : EnvironmentalLayouts.headers(message)) {
            Fields body = layouts.body(header);
            int type = header.raw("reportType");
            reports.add(
                    body == null
                            ? new SensorReport.Reserved(header.raw("siteID"), header.stamp(), type)
                            : new EnvironmentalDecoder(header, body).report(type));
        }
        return reports;
    }

    private SensorReport report(int type) {
        return switch (type) {
            case 0 ->
                new SensorReport.Location(
                        site,
                        time,
                        get("latitude"),
                        get("longitude"),
                        get("altitude"),
                        get("precision"),
                        get("version"),
                        body.meaning("owner", String.class),
                        body.meaning("timeout", Duration.class));
            case 1 -> new SensorReport.StationId(site, time, body.text("name"));
            case 2, 11 ->
                new SensorReport.Wind(
                        site,
                        time,
                        get("speed"),
                        get("gust"),
                        get("direction"),
                        get("gustDirection"),
                        type == 2 ? Reading.of(10) : get("averagingMinutes"),
                        description("description"),
                        get("forecastSpeed"),
                        get("forecastGust"),
                        get("forecastDirection"),
                        forecast());
            case 3 -> waterLevel();
            case 4 ->
                new SensorReport.CurrentProfile(
                        site, time, List.of(current(1), current(2), current(3)), description("description"));
            case 5 ->
                new SensorReport.CurrentVectors(
                        site,
                        time,
                        List.of(vector(1), vector(2)),
                        body.layout().field("north1").coding().isSigned(),
                        description("description"));
            case 6 ->
                new SensorReport.HorizontalCurrents(
                        site,
                        time,
                        List.of(remote(1), remote(2)),
                        body.has("datum") ? datum() : null,
                        optionalDescription());
            case 7 -> sea();
            case 8 ->
                new SensorReport.Salinity(
                        site,
                        time,
                        get("waterTemperature"),
                        get("conductivity"),
                        get("waterPressure"),
                        get("salinity"),
                        body.meaning("method", String.class),
                        description("description"));
            case 9 ->
                new SensorReport.Weather(
                        site,
                        time,
                        get("airTemperature"),
                        description("temperatureDescription"),
                        body.meaning("precipitation", PrecipitationType.class),
                        get("visibility"),
                        get("dewPoint"),
                        description("dewPointDescription"),
                        get("airPressure"),
                        body.meaning("pressureTrend", Trend.class),
                        description("pressureDescription"),
                        get("salinity"));
            default ->
                new SensorReport.AirGap(
                        site,
                        time,
                        get("airDraught"),
                        get("gap"),
                        body.meaning("trend", Trend.class),
                        get("forecastGap"),
                        body.forecastStamp(),
                        optionalDescription());
        };
    }

    private SensorReport sea() {
        return new SensorReport.Sea(
                site,
                time,
                waves("swell"),
                body.meaning("seaState", SeaState.class),
                get("waterTemperature"),
                get("temperatureDepth"),
                description("temperatureDescription"),
                waves("wave"),
                get("salinity"));
    }

    private SensorReport waterLevel() {
        boolean depth = EnvironmentalCodings.WATER_DEPTH.equals(body.meaning("datum", String.class));
        return new SensorReport.WaterLevel(
                site,
                time,
                levelType("levelType", depth),
                get("level"),
                body.meaning("trend", Trend.class),
                depth ? null : datum(),
                description("description"),
                levelType("forecastLevelType", depth),
                get("forecastLevel"),
                forecast());
    }

    private WaterLevelType levelType(String name, boolean depth) {
        return depth ? WaterLevelType.DEPTH : Objects.requireNonNull(body.meaning(name, WaterLevelType.class));
    }

    private Reading get(String name) {
        Field field = body.present(name);
        if (field == null) {
            return Reading.NOT_AVAILABLE;
        }
        int raw = body.raw(field);
        Coding coding = field.coding();
        return switch (coding.status(raw)) {
            case EXACT -> Reading.of(Objects.requireNonNull(coding.number(raw)));
            case AT_LEAST -> Reading.atLeast(Objects.requireNonNull(coding.number(raw)));
            case AT_MOST -> Reading.atMost(Objects.requireNonNull(coding.number(raw)));
            case NOT_AVAILABLE -> Reading.NOT_AVAILABLE;
            case RESERVED -> Reading.RESERVED;
        };
    }

    private VerticalDatum datum() {
        return Objects.requireNonNullElse(body.meaning("datum", VerticalDatum.class), VerticalDatum.UNKNOWN);
    }

    private DataDescription description(String name) {
        return Objects.requireNonNullElse(body.meaning(name, DataDescription.class), DataDescription.UNKNOWN);
    }

    private @Nullable DataDescription optionalDescription() {
        return body.has("description") ? description("description") : null;
    }

    private SensorReport.ForecastPeriod forecast() {
        return new SensorReport.ForecastPeriod(
                get("forecastDay"), get("forecastHour"), get("forecastMinute"), get("forecastDuration"));
    }

    private SensorReport.Current current(int n) {
        return new SensorReport.Current(get("speed" + n), get("direction" + n), get("level" + n));
    }

    private SensorReport.CurrentVector vector(int n) {
        return new SensorReport.CurrentVector(get("north" + n), get("east" + n), get("up" + n), get("level" + n));
    }

    private SensorReport.RemoteCurrent remote(int n) {
        return new SensorReport.RemoteCurrent(
                get(body.has("bearing") ? "bearing" : "bearing" + n), get("distance" + n), current(n));
    }

    private SensorReport.Waves waves(String kind) {
        return new SensorReport.Waves(
                get(kind + "Height"), get(kind + "Period"), get(kind + "Direction"), description(kind + "Description"));
    }
}

package io.github.s112.ais.layouts;

import static io.github.s112.ais.layouts.Coding.listed;
import static io.github.s112.ais.layouts.Coding.signed;
import static io.github.s112.ais.layouts.Coding.text;
import static io.github.s112.ais.layouts.Coding.unsigned;
import static io.github.s112.ais.layouts.CommonCodings.AIR_TEMPERATURE;
import static io.github.s112.ais.layouts.CommonCodings.DAY;
import static io.github.s112.ais.layouts.CommonCodings.DIRECTION;
import static io.github.s112.ais.layouts.CommonCodings.FINE_LATITUDE;
import static io.github.s112.ais.layouts.CommonCodings.FINE_LONGITUDE;
import static io.github.s112.ais.layouts.CommonCodings.HOUR;
import static io.github.s112.ais.layouts.CommonCodings.LEVEL;
import static io.github.s112.ais.layouts.CommonCodings.LEVEL_TYPE;
import static io.github.s112.ais.layouts.CommonCodings.MINUTE;
import static io.github.s112.ais.layouts.CommonCodings.TENDENCY;
import static io.github.s112.ais.layouts.CommonCodings.beaufort;
import static io.github.s112.ais.layouts.CommonCodings.pressure;
import static io.github.s112.ais.layouts.Field.spare;

import io.github.s112.ais.wire.AisMessage;
import io.github.s112.model.PrecipitationType;
import io.github.s112.model.Trend;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The reports of the Environmental message, by type, for one variant. */
public final class EnvironmentalLayouts {
    public static final int REPORT_BITS = 112;
    public static final Layout HEADER = new Layout(
            "header",
            27,
            unsigned(4).as("reportType"),
            DAY.as("UTCDay"),
            HOUR.as("UTCHour"),
            MINUTE.as("UTCMinute"),
            unsigned(7).as("siteID"));

    private static final int BODY = 85;
    private static final Map<EnvironmentalVariant, EnvironmentalLayouts> BUILT = new ConcurrentHashMap<>();

    private final EnvironmentalVariant variant;
    private final EnvironmentalCodings codes;
    private final List<Layout> byType;

    private EnvironmentalLayouts(EnvironmentalVariant variant) {
        this.variant = variant;
        codes = new EnvironmentalCodings(variant);
        byType = new ArrayList<>(List.of(
                location(),
                new Layout("station id", BODY, text(14).as("name"), spare(1)),
                wind(),
                waterLevel(),
                profile(),
                vectors(),
                horizontal(),
                sea(),
                salinity(),
                weather(),
                airGap()));
        if (variant == EnvironmentalVariant.US_367) {
            byType.add(secondWind());
        }
    }

    public static EnvironmentalLayouts of(EnvironmentalVariant variant) {
        return BUILT.computeIfAbsent(variant, EnvironmentalLayouts::new);
    }

    /** Returns the header of each whole report. Bits that are left over are ignored. */
    public static List<Fields> headers(AisMessage message) {
        List<Fields> headers = new ArrayList<>();
        for (int i = 0; i < message.dataLength() / REPORT_BITS; i++) {
            headers.add(HEADER.at(message.bits(), message.dataStart() + i * REPORT_BITS));
        }
        return headers;
    }

    /** Returns the layout of a report type, or null if the type is reserved. */
    public @Nullable Layout ofType(int type) {
        return type >= 0 && type < byType.size() ? byType.get(type) : null;
    }

    /** Returns the body that follows a header, or null if its type is reserved. */
    public @Nullable Fields body(Fields header) {
        int type = header.raw("reportType");
        int start = header.start() + HEADER.length();
        Layout layout = ofType(type);
        // Recognise a location report of version 1.5 by two fields. It has a precision of 0 to 4 where the altitude of
        // version 1.1 starts. It also has its timeout where version 1.1 has spare bits.
        if (variant == EnvironmentalVariant.TOLERANT
                && type == 0
                && header.bits().unsigned(start + 55, 3) < 5
                && header.bits().unsigned(start + 73, 3) != 0) {
            layout = of(EnvironmentalVariant.V1_5).ofType(0);
        }
        return layout == null ? null : layout.at(header.bits(), start);
    }

    private Layout location() {
        Field longitude = FINE_LONGITUDE.as("longitude");
        Field latitude = FINE_LATITUDE.as("latitude");
        Field altitude = variant.coding(
                        unsigned(11, 0, 2045).over(2046).unavailable(2047),
                        unsigned(11, 0, 2000).over(2001).unavailable(2002))
                .tenths()
                .as("altitude");
        Field owner = EnvironmentalCodings.owners(variant).as("owner");
        Field timeout = codes.timeout.as("timeout");
        return switch (variant) {
            case V1_5 ->
                new Layout(
                        "location",
                        BODY,
                        longitude,
                        latitude,
                        unsigned(3, 0, 4).as("precision"),
                        altitude,
                        owner,
                        timeout,
                        spare(9));
            case US_367 ->
                new Layout(
                        "location",
                        BODY,
                        unsigned(6, 0, 15).as("version"),
                        longitude,
                        latitude,
                        unsigned(3, 0, 4).unavailable(5).as("precision"),
                        signed(12, -2000, 2000)
                                .tenths()
                                .over(2001)
                                .unavailable(2002)
                                .as("altitude"),
                        owner,
                        timeout,
                        spare(2));
            default -> new Layout("location", BODY, longitude, latitude, altitude, owner, timeout, spare(12));
        };
    }

    /** Adds the time and duration of a forecast, and the spare bits that end the report. */
    private static Layout withForecast(String name, int spareBits, Field... fields) {
        return new Layout(
                name,
                BODY,
                List.of(fields),
                DAY.as("forecastDay"),
                HOUR.as("forecastHour"),
                MINUTE.as("forecastMinute"),
                unsigned(8).as("forecastDuration"),
                spare(spareBits));
    }

    private Field description() {
        return codes.description.as("description");
    }

    private Layout wind() {
        return withForecast(
                "wind",
                3,
                codes.wind.as("speed"),
                codes.wind.as("gust"),
                DIRECTION.as("direction"),
                DIRECTION.as("gustDirection"),
                description(),
                codes.wind.as("forecastSpeed"),
                codes.wind.as("forecastGust"),
                DIRECTION.as("forecastDirection"));
    }

    private Layout secondWind() {
        return new Layout(
                "wind",
                BODY,
                codes.wind.as("speed"),
                codes.wind.as("gust"),
                DIRECTION.as("direction"),
                unsigned(6, 1, 60).over(61).unavailable(0).as("averagingMinutes"),
                description(),
                codes.wind.as("forecastSpeed"),
                codes.wind.as("forecastGust"),
                DIRECTION.as("forecastDirection"),
                HOUR.as("forecastHour"),
                MINUTE.as("forecastMinute"),
                unsigned(8).as("forecastDuration"),
                spare(11));
    }

    /** Returns the layout of a water level report. Its trend codes are in a different order from those of FI 31. */
    private Layout waterLevel() {
        return withForecast(
                "water level",
                17,
                LEVEL_TYPE.as("levelType"),
                LEVEL.as("level"),
                listed(2, Trend.INCREASING, Trend.DECREASING, Trend.STEADY)
                        .unavailable(3)
                        .as("trend"),
                codes.datum.as("datum"),
                description(),
                LEVEL_TYPE.as("forecastLevelType"),
                LEVEL.as("forecastLevel"));
    }

    private void current(List<Field> fields, int n) {
        Collections.addAll(
                fields, codes.size.as("speed" + n), DIRECTION.as("direction" + n), codes.depth.as("level" + n));
    }

    private Layout profile() {
        List<Field> fields = new ArrayList<>();
        for (int n = 1; n <= 3; n++) {
            current(fields, n);
        }
        return new Layout("current profile", BODY, fields, description(), spare(4));
    }

    private Layout vectors() {
        boolean signed = variant == EnvironmentalVariant.V1_5 || variant == EnvironmentalVariant.US_367;
        Coding across =
                signed ? signed(9, -250, 250).tenths().under(-251).over(251).unavailable(-256) : codes.size;
        Coding up = variant.hasFirstWidths()
                ? variant.coding(
                                unsigned(9, 0, 250).over(251).unavailable(255),
                                unsigned(9, 0, 245).over(246).unavailable(247))
                        .tenths()
                : across;
        List<Field> fields = new ArrayList<>();
        for (int n = 1; n <= 2; n++) {
            Collections.addAll(
                    fields,
                    across.as("north" + n),
                    across.as("east" + n),
                    up.as("up" + n),
                    codes.depth.as("level" + n));
        }
        return new Layout(
                "current vectors",
                BODY,
                fields,
                description(),
                spare(signed ? 10 : variant.hasFirstWidths() ? 14 : 16));
    }

    private Layout horizontal() {
        List<Field> fields = new ArrayList<>();
        boolean oneBearing = variant == EnvironmentalVariant.V1_5 || variant == EnvironmentalVariant.US_367;
        if (oneBearing) {
            fields.add(DIRECTION.as("bearing"));
        }
        if (variant == EnvironmentalVariant.V1_5) {
            fields.add(codes.datum.as("datum"));
        }
        for (int n = 1; n <= 2; n++) {
            if (oneBearing) {
                fields.add(codes.depth.as("distance" + n));
            } else {
                fields.add(variant.coding(
                                unsigned(9, 0, 359).unavailable(360, 511),
                                unsigned(9, 0, 359).unavailable(360))
                        .as("bearing" + n));
                fields.add(variant.coding(
                                unsigned(7, 0, 125).unavailable(127),
                                unsigned(7, 0, 120).over(121).unavailable(122))
                        .as("distance" + n));
            }
            current(fields, n);
        }
        return variant == EnvironmentalVariant.US_367
                ? new Layout("horizontal currents", BODY, fields, description(), spare(3))
                : new Layout("horizontal currents", BODY, fields, spare(1));
    }

    private Layout sea() {
        return new Layout(
                "sea state",
                BODY,
                codes.size.as("swellHeight"),
                codes.period.as("swellPeriod"),
                DIRECTION.as("swellDirection"),
                variant.coding(beaufort(15), beaufort(13)).as("seaState"),
                codes.description.as("swellDescription"),
                waterTemperature(601).as("waterTemperature"),
                variant.coding(
                                unsigned(7, 0, 120).unavailable(127),
                                unsigned(7, 0, 120).over(121).unavailable(122))
                        .tenths()
                        .as("temperatureDepth"),
                codes.description.as("temperatureDescription"),
                codes.size.as("waveHeight"),
                codes.period.as("wavePeriod"),
                DIRECTION.as("waveDirection"),
                codes.description.as("waveDescription"),
                codes.salinity.as("salinity"));
    }

    private static Coding waterTemperature(int... notAvailable) {
        return unsigned(10, 0, 600).plus(-100).tenths().unavailable(notAvailable);
    }

    private Layout salinity() {
        return new Layout(
                "salinity",
                BODY,
                variant.coding(
                                waterTemperature(1022, 1023),
                                variant == EnvironmentalVariant.IMO
                                        ? waterTemperature(601)
                                        : waterTemperature(601, 602))
                        .as("waterTemperature"),
                variant.coding(
                                unsigned(10, 0, 700).over(701).unavailable(1022, 1023),
                                unsigned(10, 0, 700).over(701).unavailable(702, 703))
                        .hundredths()
                        .as("conductivity"),
                variant.coding(
                                unsigned(16, 0, 60_000).over(60_001).unavailable(65_534, 65_535),
                                unsigned(16, 0, 60_000).over(60_001).unavailable(60_002, 60_003))
                        .tenths()
                        .as("waterPressure"),
                codes.salinity.as("salinity"),
                listed(2, "measured", "PSS-78", "other calculation").as("method"),
                description(),
                spare(35));
    }

    /**
     * Returns the layout of a weather report. Precipitation code 3 means "other" or "none", depending on the version.
     * However, stations also send 3 when they have no sensor.
     */
    private Layout weather() {
        Coding dewPoint =
                switch (variant) {
                    case IMO -> signed(10, -200, 500).unavailable(501);
                    case US_367 ->
                        unsigned(10, 0, 700).plus(-200).unavailable(701).beyond(702, 703);
                    default ->
                        variant.coding(
                                        unsigned(10, 0, 700).unavailable(1023),
                                        unsigned(10, 0, 700).unavailable(701))
                                .plus(-200);
                };
        return new Layout(
                "weather",
                BODY,
                AIR_TEMPERATURE.as("airTemperature"),
                codes.description.as("temperatureDescription"),
                listed(2, PrecipitationType.RAIN, PrecipitationType.SNOW, PrecipitationType.MIXED_OR_ICE)
                        .unavailable(3)
                        .as("precipitation"),
                variant.coding(
                                unsigned(8, 0, 250).over(251).unavailable(254, 255),
                                unsigned(8, 0, 240).over(241).unavailable(242, 243))
                        .tenths()
                        .as("visibility"),
                dewPoint.tenths().as("dewPoint"),
                codes.description.as("dewPointDescription"),
                variant.coding(pressure(511), pressure(403)).as("airPressure"),
                TENDENCY.as("pressureTrend"),
                codes.description.as("pressureDescription"),
                codes.salinity.as("salinity"),
                spare(25));
    }

    private Layout airGap() {
        Field trend = listed(2, Trend.STEADY, Trend.INCREASING, Trend.DECREASING)
                .unavailable(3)
                .as("trend");
        if (variant.hasFirstWidths()) {
            return new Layout(
                    "air gap",
                    BODY,
                    unsigned(11, 1, 2046).tenths().over(2047).unavailable(0).as("airDraught"),
                    unsigned(11, 0, 2045).tenths().over(2046).unavailable(2047).as("gap"),
                    trend,
                    spare(61));
        }
        Coding height = unsigned(13, 1, 8190).hundredths().over(8191).unavailable(0);
        return new Layout(
                "air gap",
                BODY,
                height.as("airDraught"),
                height.as("gap"),
                trend,
                height.as("forecastGap"),
                DAY.as("forecastDay"),
                HOUR.as("forecastHour"),
                MINUTE.as("forecastMinute"),
                variant == EnvironmentalVariant.US_367 ? description() : spare(3),
                spare(25));
    }
}

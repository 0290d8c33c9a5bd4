package io.github.s112.ais.layouts;

import static io.github.s112.ais.layouts.Coding.degrees;
import static io.github.s112.ais.layouts.Coding.flag;
import static io.github.s112.ais.layouts.Coding.listed;
import static io.github.s112.ais.layouts.Coding.signed;
import static io.github.s112.ais.layouts.Coding.unsigned;
import static io.github.s112.ais.layouts.CommonCodings.AIR_TEMPERATURE;
import static io.github.s112.ais.layouts.CommonCodings.DAY;
import static io.github.s112.ais.layouts.CommonCodings.DIRECTION;
import static io.github.s112.ais.layouts.CommonCodings.DIRECTION_ALL_ONES;
import static io.github.s112.ais.layouts.CommonCodings.HOUR;
import static io.github.s112.ais.layouts.CommonCodings.LATITUDE;
import static io.github.s112.ais.layouts.CommonCodings.LONGITUDE;
import static io.github.s112.ais.layouts.CommonCodings.MINUTE;
import static io.github.s112.ais.layouts.CommonCodings.TENDENCY;
import static io.github.s112.ais.layouts.CommonCodings.beaufort;
import static io.github.s112.ais.layouts.CommonCodings.pressure;
import static io.github.s112.ais.layouts.Field.spare;

import io.github.s112.model.Ice;
import io.github.s112.model.PrecipitationType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The data of DAC 1 FI 31 (Annex A of the S-112 draft) and FI 11. Fields are named by S-112's attribute codes. */
public final class MetHydroLayouts {
    private static final Coding PRECIPITATION = listed(
                    3,
                    null,
                    PrecipitationType.RAIN,
                    PrecipitationType.THUNDERSTORM,
                    PrecipitationType.FREEZING_RAIN,
                    PrecipitationType.MIXED_OR_ICE,
                    PrecipitationType.SNOW)
            .unavailable(7);
    private static final Coding ICE = listed(2, Ice.NO, Ice.YES).unavailable(3);
    private static final Coding PERIOD = unsigned(6, 0, 60).unavailable(63);
    private static final Coding DEPTH = unsigned(5, 0, 30).unavailable(31);

    public static final Layout FI31 = fi31();
    public static final Layout FI11 = fi11();

    private MetHydroLayouts() {}

    private static Layout fi31() {
        List<Field> fields = new ArrayList<>();
        Collections.addAll(
                fields,
                LONGITUDE.as("longitude"),
                LATITUDE.as("latitude"),
                unsigned(1).as("positionalAccuracy"),
                DAY.as("UTCDay"),
                HOUR.as("UTCHour"),
                MINUTE.as("UTCMinute"));
        wind(fields, unsigned(7, 0, 125).over(126).unavailable(127), DIRECTION);
        Collections.addAll(
                fields,
                AIR_TEMPERATURE.as("airTemperature"),
                unsigned(7, 0, 100).unavailable(101).as("relativeHumidity"),
                signed(10, -200, 500).tenths().unavailable(501).as("dewPoint"),
                pressure(511).as("airPressure"),
                TENDENCY.as("airPressureTendency"),
                flag().as("horizontalVisibilityExceeded"),
                unsigned(7, 0, 126).tenths().unavailable(127).as("horizontalVisibility"),
                unsigned(12, 0, 4000).plus(-1000).hundredths().unavailable(4001).as("waterLevelIncTide"),
                TENDENCY.as("waterLevelTrend"));
        water(fields, unsigned(8, 0, 250).tenths().over(251).unavailable(255), DIRECTION);
        return new Layout(
                "1/31",
                304,
                fields,
                beaufort(13).as("seaState"),
                signed(10, -100, 500).tenths().unavailable(501).as("waterTemperature"),
                PRECIPITATION.as("precipitationType"),
                unsigned(9, 0, 500).tenths().over(501).unavailable(510, 511).as("salinity"),
                ICE.as("ice"),
                unsigned(10).as("spareEndOfMessage"));
    }

    /** Here "not available" is all ones, latitude comes first, and temperatures have an offset instead of a sign. */
    private static Layout fi11() {
        List<Field> fields = new ArrayList<>();
        Collections.addAll(
                fields,
                degrees(24, 60_000, 90).unavailable(0x7FFFFF, 91 * 60_000).as("latitude"),
                degrees(25, 60_000, 180).unavailable(0xFFFFFF, 181 * 60_000).as("longitude"),
                DAY.as("UTCDay"),
                unsigned(5, 0, 23).unavailable(31, 24).as("UTCHour"),
                unsigned(6, 0, 59).unavailable(63, 60).as("UTCMinute"));
        wind(fields, unsigned(7, 0, 120).unavailable(127), DIRECTION_ALL_ONES);
        Collections.addAll(
                fields,
                unsigned(11, 0, 1200).plus(-600).tenths().unavailable(2047).as("airTemperature"),
                unsigned(7, 0, 100).unavailable(127).as("relativeHumidity"),
                unsigned(10, 0, 700).plus(-200).tenths().unavailable(1023).as("dewPoint"),
                unsigned(9, 0, 400).plus(800).unavailable(511).as("airPressure"),
                TENDENCY.as("airPressureTendency"),
                unsigned(8, 0, 250).tenths().unavailable(255).as("horizontalVisibility"),
                unsigned(9, 0, 400).plus(-100).tenths().unavailable(511).as("waterLevelIncTide"),
                TENDENCY.as("waterLevelTrend"));
        water(fields, unsigned(8, 0, 250).tenths().unavailable(255), DIRECTION_ALL_ONES);
        return new Layout(
                "1/11",
                296,
                fields,
                beaufort(15).as("seaState"),
                unsigned(10, 0, 600).plus(-100).tenths().unavailable(1023).as("waterTemperature"),
                PRECIPITATION.as("precipitationType"),
                unsigned(9, 0, 500).tenths().unavailable(511).as("salinity"),
                ICE.as("ice"),
                spare(6));
    }

    private static void wind(List<Field> fields, Coding speed, Coding direction) {
        Collections.addAll(
                fields,
                speed.as("averageWindSpeed"),
                speed.as("windGust"),
                direction.as("windDirection"),
                direction.as("windGustDirection"));
    }

    /** Adds currents, waves and swell. Speeds and heights are coded alike. */
    private static void water(List<Field> fields, Coding size, Coding direction) {
        Collections.addAll(
                fields,
                size.as("surfaceCurrentSpeedIncTide"),
                direction.as("surfaceCurrentDirection"),
                size.as("currentSpeed2"),
                direction.as("currentDirection2"),
                DEPTH.as("currentMeasuringLevel2"),
                size.as("currentSpeed3"),
                direction.as("currentDirection3"),
                DEPTH.as("currentMeasuringLevel3"),
                size.as("significantWaveHeight"),
                PERIOD.as("wavePeriod"),
                direction.as("waveDirection"),
                size.as("swellHeight"),
                PERIOD.as("swellPeriod"),
                direction.as("swellDirection"));
    }
}

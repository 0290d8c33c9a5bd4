package io.github.s112.ais.layouts;

import static io.github.s112.ais.layouts.Coding.listed;
import static io.github.s112.ais.layouts.Coding.signed;
import static io.github.s112.ais.layouts.Coding.text;
import static io.github.s112.ais.layouts.Coding.unsigned;
import static io.github.s112.ais.layouts.CommonCodings.DAY;
import static io.github.s112.ais.layouts.CommonCodings.DIRECTION_ALL_ONES;
import static io.github.s112.ais.layouts.CommonCodings.HOUR;
import static io.github.s112.ais.layouts.CommonCodings.LATITUDE;
import static io.github.s112.ais.layouts.CommonCodings.LEVEL;
import static io.github.s112.ais.layouts.CommonCodings.LEVEL_TYPE;
import static io.github.s112.ais.layouts.CommonCodings.LONGITUDE;
import static io.github.s112.ais.layouts.CommonCodings.MINUTE;
import static io.github.s112.ais.layouts.CommonCodings.MONTH;
import static io.github.s112.ais.layouts.Field.spare;

import io.github.s112.ais.wire.AisMessage;
import io.github.s112.model.DataDescription;
import io.github.s112.model.VerticalDatum;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The layouts of the St. Lawrence Seaway's met/hydro reports, FI 1 of DAC 316 and 366. A field that matches an S-112
 * attribute has the code of that attribute as its name.
 */
public final class SeawayLayouts {
    private static final int SUBTYPE_END = 8;
    private static final Coding WIND = unsigned(10, 0, 1021).tenths().over(1022).unavailable(1023);
    private static final Coding TEMPERATURE =
            signed(10, -510, 510).tenths().under(-511).over(511).unavailable(-512);
    private static final List<Field> HEAD = List.of(
            MONTH.as("month"),
            DAY.as("UTCDay"),
            HOUR.as("UTCHour"),
            MINUTE.as("UTCMinute"),
            text(7).as("station"),
            LONGITUDE.as("longitude"),
            LATITUDE.as("latitude"));

    private static final List<Layout> FROM_SUBTYPE_1 = List.of(
            new Layout(
                    "weather",
                    192,
                    HEAD,
                    WIND.as("averageWindSpeed"),
                    WIND.as("windGust"),
                    DIRECTION_ALL_ONES.as("windDirection"),
                    unsigned(14).tenths().unavailable(16_383).as("airPressure"),
                    TEMPERATURE.as("airTemperature"),
                    TEMPERATURE.as("dewPoint"),
                    unsigned(8, 0, 253).tenths().over(254).unavailable(255).as("visibilityKilometres"),
                    TEMPERATURE.as("waterTemperature")),
            new Layout(
                    "wind",
                    144,
                    HEAD,
                    WIND.as("averageWindSpeed"),
                    WIND.as("windGust"),
                    DIRECTION_ALL_ONES.as("windDirection"),
                    spare(4)),
            new Layout(
                    "water level",
                    144,
                    HEAD,
                    LEVEL_TYPE.as("levelType"),
                    LEVEL.as("level"),
                    listed(2, VerticalDatum.MEAN_LOWER_LOW_WATER, VerticalDatum.INTERNATIONAL_GREAT_LAKES_DATUM_1985)
                            .as("datum"),
                    // This field exists from revision 4.1 on. Its descriptions disagree about codes 2 and 3.
                    listed(2, "measured", DataDescription.ESTIMATED).as("readingType"),
                    spare(12)),
            new Layout(
                    "current",
                    144,
                    HEAD,
                    unsigned(8, 0, 253).tenths().over(254).unavailable(255).as("currentSpeed"),
                    DIRECTION_ALL_ONES.as("currentDirection"),
                    spare(16)),
            new Layout(
                    "salinity",
                    144,
                    HEAD,
                    unsigned(10).tenths().unavailable(1023).as("salinity"),
                    TEMPERATURE.as("waterTemperature"),
                    spare(13)),
            new Layout("water flow", 144, HEAD, unsigned(14).unavailable(16_383).as("flow"), spare(19)));

    private SeawayLayouts() {}

    /** Returns the layout of a subtype's reports, or null if it is not known. */
    public static @Nullable Layout ofSubtype(int subtype) {
        return subtype >= 1 && subtype <= FROM_SUBTYPE_1.size() ? FROM_SUBTYPE_1.get(subtype - 1) : null;
    }

    private static @Nullable Layout of(AisMessage message) {
        return message.dataLength() < SUBTYPE_END
                ? null
                : ofSubtype(message.bits().unsigned(message.dataStart() + 2, 6));
    }

    /** Returns the bits of data that the message needs to hold one report. */
    public static int shortest(AisMessage message) {
        Layout layout = of(message);
        return SUBTYPE_END + (layout == null ? 0 : layout.length());
    }

    /** Returns each whole report; none if the subtype is not known. */
    public static List<Fields> reports(AisMessage message) {
        Layout layout = of(message);
        if (layout == null) {
            return List.of();
        }
        return IntStream.range(0, (message.dataLength() - SUBTYPE_END) / layout.length())
                .mapToObj(i -> layout.at(message.bits(), message.dataStart() + SUBTYPE_END + i * layout.length()))
                .toList();
    }
}

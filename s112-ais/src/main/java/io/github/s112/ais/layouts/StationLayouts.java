package io.github.s112.ais.layouts;

import static io.github.s112.ais.layouts.Coding.flag;
import static io.github.s112.ais.layouts.Coding.listed;
import static io.github.s112.ais.layouts.Coding.signed;
import static io.github.s112.ais.layouts.Coding.text;
import static io.github.s112.ais.layouts.Coding.unsigned;
import static io.github.s112.ais.layouts.CommonCodings.DAY;
import static io.github.s112.ais.layouts.CommonCodings.DIRECTION_ALL_ONES;
import static io.github.s112.ais.layouts.CommonCodings.FINE_LATITUDE;
import static io.github.s112.ais.layouts.CommonCodings.FINE_LONGITUDE;
import static io.github.s112.ais.layouts.CommonCodings.HOUR;
import static io.github.s112.ais.layouts.CommonCodings.MINUTE;
import static io.github.s112.ais.layouts.CommonCodings.MONTH;
import static io.github.s112.ais.layouts.Field.spare;

import io.github.s112.ais.wire.Bits;
import org.jspecify.annotations.Nullable;

/**
 * The layouts of the messages that give the position, name or time of a station or a ship. These layouts start at the
 * bit after the MMSI. This class also has the layout of text descriptions.
 */
public final class StationLayouts {
    public static final int AID_POSITION_END = 219;

    private static final int AID_NAME = 43;
    private static final int AID_NAME_EXTENSION = 272;
    private static final Field ACCURACY = flag().as("accuracy");
    private static final Field EAST = FINE_LONGITUDE.as("longitude");
    private static final Field NORTH = FINE_LATITUDE.as("latitude");
    private static final Field FIX = unsigned(4).unavailable(0).as("fixType");
    private static final Field SECOND =
            unsigned(6, 0, 59).unavailable(60, 61, 62, 63).as("second");
    private static final Field RAIM = flag().as("raim");
    private static final Coding LENGTH = unsigned(9, 0, 510).over(511);
    private static final Coding BEAM = unsigned(6, 0, 62).over(63);

    private static final Layout POSITION = new Layout(
            "position",
            130,
            unsigned(4).unavailable(15).as("status"),
            signed(8, -126, 126).under(-127).over(127).unavailable(-128).as("turnIndicator"),
            unsigned(10, 0, 1021).tenths().over(1022).unavailable(1023).as("speed"),
            ACCURACY,
            EAST,
            NORTH,
            unsigned(12, 0, 3599).tenths().unavailable(3600).as("course"),
            DIRECTION_ALL_ONES.as("heading"),
            SECOND,
            unsigned(2, 1, 2).unavailable(0).as("manoeuvre"),
            spare(3),
            RAIM,
            unsigned(19).as("radio"));

    public static final Layout BASE_STATION = new Layout(
            "base station",
            130,
            unsigned(14, 1, 9999).unavailable(0).as("year"),
            MONTH.as("month"),
            DAY.as("day"),
            HOUR.as("hour"),
            MINUTE.as("minute"),
            SECOND,
            ACCURACY,
            EAST,
            NORTH,
            FIX,
            spare(10),
            RAIM,
            unsigned(19).as("radio"));

    private static final Layout VOYAGE = new Layout(
            "voyage",
            386,
            unsigned(2).as("aisVersion"),
            unsigned(30).unavailable(0).as("imo"),
            text(7).as("callSign"),
            text(20).as("name"),
            unsigned(8).unavailable(0).as("shipType"),
            LENGTH.as("toBow"),
            LENGTH.as("toStern"),
            BEAM.as("toPort"),
            BEAM.as("toStarboard"),
            FIX,
            MONTH.as("etaMonth"),
            DAY.as("etaDay"),
            HOUR.as("etaHour"),
            MINUTE.as("etaMinute"),
            unsigned(8, 1, 254).tenths().over(255).unavailable(0).as("draught"),
            text(20).as("destination"),
            listed(1, true, false).as("terminalReady"),
            spare(1));

    public static final Layout AID = new Layout(
            "aid to navigation",
            234,
            unsigned(5).unavailable(0).as("aidType"),
            text(20).as("name"),
            ACCURACY,
            EAST,
            NORTH,
            LENGTH.as("toBow"),
            LENGTH.as("toStern"),
            BEAM.as("toPort"),
            BEAM.as("toStarboard"),
            FIX,
            SECOND,
            flag().as("offPosition"),
            unsigned(8).as("regional"),
            RAIM,
            flag().as("virtual"),
            flag().as("assigned"),
            spare(1));

    /** The data of 1/29 and 1/30. The text ends with the message. */
    public static final Layout TEXT = new Layout(
            "text", 976, unsigned(10).unavailable(0).as("linkageID"), text(161).as("text"));

    private StationLayouts() {}

    public static @Nullable Layout ofType(int type) {
        return switch (type) {
            case 1, 2, 3 -> POSITION;
            case 4 -> BASE_STATION;
            case 5 -> VOYAGE;
            case 21 -> AID;
            default -> null;
        };
    }

    /** Returns an aid's name with its extension, or null if it has none. */
    public static @Nullable String aidName(Bits bits) {
        String name = bits.text(AID_NAME, 20);
        name = (name.length() == 20 ? name + bits.text(AID_NAME_EXTENSION, 14) : name).strip();
        return name.isEmpty() ? null : name;
    }
}

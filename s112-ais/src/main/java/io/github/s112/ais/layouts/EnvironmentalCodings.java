package io.github.s112.ais.layouts;

import static io.github.s112.ais.layouts.Coding.listed;
import static io.github.s112.ais.layouts.Coding.unsigned;

import io.github.s112.model.DataDescription;
import io.github.s112.model.VerticalDatum;
import java.time.Duration;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The quantities and code lists of one variant of the Environmental message. */
public final class EnvironmentalCodings {
    /** The meaning of datum code 2 in version 1.1. It marks a water depth, and is not a real datum. */
    public static final String WATER_DEPTH = "water depth";

    private static final String ARMY = "Army Corps of Engineers";
    private static final String COASTAL = "coastal directorate";

    final Coding wind;
    /** A current's speed or a wave's height. */
    final Coding size;

    final Coding depth;
    final Coding period;
    final Coding salinity;
    final Coding description;
    final Coding datum;
    final Coding timeout;

    EnvironmentalCodings(EnvironmentalVariant variant) {
        wind = variant.coding(
                unsigned(7, 0, 125).over(126).unavailable(127),
                unsigned(7, 0, 120).over(121).unavailable(122));
        size = variant.coding(
                        unsigned(8, 0, 250).over(251).unavailable(255),
                        unsigned(8, 0, 245).over(246).unavailable(247))
                .tenths();
        depth = variant.coding(
                unsigned(9, 0, 360).unavailable(511),
                unsigned(9, 0, 360).over(361).unavailable(362));
        period = variant.coding(
                unsigned(6, 0, 60).unavailable(63), unsigned(6, 0, 60).unavailable(61));
        salinity = variant.coding(
                        unsigned(9, 0, 500).over(501).unavailable(510, 511),
                        unsigned(9, 0, 500).over(501).unavailable(502, 503))
                .tenths();
        description = switch (variant) {
            case V1_1 ->
                descriptions(
                        DataDescription.OBSERVED_CHECKED, DataDescription.OBSERVED_RAW, DataDescription.NOWCAST, null);
            case TOLERANT ->
                descriptions(
                        DataDescription.OBSERVED,
                        DataDescription.OBSERVED,
                        DataDescription.NOWCAST,
                        DataDescription.NOWCAST);
            default ->
                descriptions(
                        DataDescription.OBSERVED_RAW,
                        DataDescription.OBSERVED_CHECKED,
                        DataDescription.FORECAST,
                        DataDescription.NOWCAST);
        };
        datum = datums(variant);
        timeout = listed(
                        3,
                        null,
                        Duration.ofMinutes(10),
                        Duration.ofHours(1),
                        Duration.ofHours(6),
                        Duration.ofHours(12),
                        Duration.ofHours(24),
                        variant == EnvironmentalVariant.US_367 ? Duration.ofMinutes(5) : null)
                .unavailable(0);
    }

    private static Coding descriptions(
            DataDescription one, DataDescription two, DataDescription four, @Nullable DataDescription five) {
        return listed(
                3,
                DataDescription.NO_DATA,
                one,
                two,
                DataDescription.PREDICTED,
                four,
                five,
                null,
                DataDescription.NO_SENSOR);
    }

    private static Coding datums(EnvironmentalVariant variant) {
        boolean first = variant == EnvironmentalVariant.V1_1;
        Object[] named = {
            VerticalDatum.MEAN_LOWER_LOW_WATER,
            VerticalDatum.INTERNATIONAL_GREAT_LAKES_DATUM_1985,
            first ? WATER_DEPTH : VerticalDatum.LOCAL_RIVER_DATUM,
            VerticalDatum.STATION_DATUM,
            VerticalDatum.MEAN_HIGHER_HIGH_WATER,
            VerticalDatum.MEAN_HIGH_WATER,
            VerticalDatum.MEAN_SEA_LEVEL,
            VerticalDatum.MEAN_LOW_WATER,
            VerticalDatum.NGVD_29,
            VerticalDatum.NAVD_88,
            VerticalDatum.WGS_84,
            VerticalDatum.LOWEST_ASTRONOMICAL_TIDE,
            VerticalDatum.POOL,
            VerticalDatum.GAUGE,
            first ? VerticalDatum.LOCAL_RIVER_DATUM : VerticalDatum.UNKNOWN
        };
        Object[] all = Arrays.copyOf(named, 32);
        if (variant.hasFirstWidths()) {
            all[31] = VerticalDatum.UNKNOWN;
        }
        return listed(5, all);
    }

    static Coding owners(EnvironmentalVariant variant) {
        return switch (variant) {
            case V1_1, TOLERANT -> listed(4, "USCG", "NOAA", ARMY).unavailable(15);
            case IMO ->
                listed(
                                4,
                                null,
                                "hydrographic office",
                                "inland waterway authority",
                                COASTAL,
                                "meteorological service",
                                "port authority",
                                "coast guard",
                                null,
                                null,
                                null,
                                null,
                                null,
                                null,
                                null,
                                "regional use")
                        .unavailable(0);
            case V1_5 ->
                listed(4, null, "NOAA", ARMY, COASTAL, "meteorological service", "port authority", "USCG")
                        .unavailable(0);
            case US_367 ->
                listed(
                                4,
                                null,
                                "NOAA National Ocean Service",
                                ARMY,
                                COASTAL,
                                "NOAA National Weather Service",
                                "state or port authority",
                                "USCG",
                                "US Navy",
                                "energy or environmental agency",
                                "transportation agency",
                                "academic or research body",
                                "private or commercial service",
                                "marine exchange or port service",
                                "US Geological Survey",
                                "other")
                        .unavailable(0);
        };
    }
}

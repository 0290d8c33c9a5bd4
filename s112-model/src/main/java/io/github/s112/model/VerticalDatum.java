package io.github.s112.model;

import java.util.Arrays;
import java.util.Optional;

/** A surface that water levels are measured from. Codes below 1001 are S-100's; the rest are this project's. */
public enum VerticalDatum implements Coded {
    MEAN_LOW_WATER_SPRINGS(1, "mean low water springs", "MLWS"),
    MEAN_LOWER_LOW_WATER_SPRINGS(2, "mean lower low water springs", "MLLWS"),
    MEAN_SEA_LEVEL(3, "mean sea level", "MSL"),
    LOWEST_LOW_WATER(4, "lowest low water", "LLW"),
    MEAN_LOW_WATER(5, "mean low water", "MLW"),
    LOWEST_LOW_WATER_SPRINGS(6, "lowest low water springs"),
    APPROXIMATE_MEAN_LOW_WATER_SPRINGS(7, "approximate mean low water springs"),
    INDIAN_SPRING_LOW_WATER(8, "Indian spring low water", "ISLW"),
    LOW_WATER_SPRINGS(9, "low water springs", "LWS"),
    APPROXIMATE_LOWEST_ASTRONOMICAL_TIDE(10, "approximate lowest astronomical tide"),
    NEARLY_LOWEST_LOW_WATER(11, "nearly lowest low water"),
    MEAN_LOWER_LOW_WATER(12, "mean lower low water", "MLLW"),
    LOW_WATER(13, "low water"),
    APPROXIMATE_MEAN_LOW_WATER(14, "approximate mean low water"),
    APPROXIMATE_MEAN_LOWER_LOW_WATER(15, "approximate mean lower low water"),
    MEAN_HIGH_WATER(16, "mean high water", "MHW"),
    MEAN_HIGH_WATER_SPRINGS(17, "mean high water springs", "MHWS"),
    HIGH_WATER(18, "high water"),
    APPROXIMATE_MEAN_SEA_LEVEL(19, "approximate mean sea level"),
    HIGH_WATER_SPRINGS(20, "high water springs"),
    MEAN_HIGHER_HIGH_WATER(21, "mean higher high water", "MHHW"),
    EQUINOCTIAL_SPRING_LOW_WATER(22, "equinoctial spring low water"),
    LOWEST_ASTRONOMICAL_TIDE(23, "lowest astronomical tide", "LAT"),
    LOCAL_DATUM(24, "local datum"),
    INTERNATIONAL_GREAT_LAKES_DATUM_1985(25, "International Great Lakes Datum 1985", "IGLD-85"),
    MEAN_WATER_LEVEL(26, "mean water level", "MWL"),
    LOWER_LOW_WATER_LARGE_TIDE(27, "lower low water large tide", "LLWLT"),
    HIGHER_HIGH_WATER_LARGE_TIDE(28, "higher high water large tide", "HHWLT"),
    NEARLY_HIGHEST_HIGH_WATER(29, "nearly highest high water"),
    HIGHEST_ASTRONOMICAL_TIDE(30, "highest astronomical tide", "HAT"),
    BALTIC_SEA_CHART_DATUM_2000(44, "Baltic Sea Chart Datum 2000", "BSCD2000"),
    INTERNATIONAL_GREAT_LAKES_DATUM_2020(46, "International Great Lakes Datum 2020", "IGLD-2020"),
    SEA_FLOOR(47, "sea floor"),
    SEA_SURFACE(48, "sea surface"),
    HYDROGRAPHIC_ZERO(49, "hydrographic zero"),
    CHART_DATUM(1001, "chart datum", "CD"),
    STATION_DATUM(1002, "station datum", "STND"),
    NGVD_29(1003, "National Geodetic Vertical Datum of 1929", "NGVD-29"),
    NAVD_88(1004, "North American Vertical Datum of 1988", "NAVD-88"),
    WGS_84(1005, "WGS 84 ellipsoid", "WGS-84"),
    POOL(1006, "pool level", "pool"),
    GAUGE(1007, "gauge zero", "gauge"),
    LOCAL_RIVER_DATUM(1008, "local river datum"),
    UNKNOWN(1009, "unknown"),
    MEAN_TIDE_LEVEL(1010, "mean tide level", "MTL"),
    DIURNAL_TIDE_LEVEL(1011, "diurnal tide level", "DTL"),
    COLUMBIA_RIVER_DATUM(1012, "Columbia River Datum", "CRD"),
    LOW_WATER_DATUM(1013, "Great Lakes Low Water Datum", "LWD"),
    NAP(1014, "Normaal Amsterdams Peil", "NAP"),
    DVR90(1015, "Danish Vertical Reference 1990", "DVR90"),
    RH2000(1016, "Swedish Height System 2000", "RH2000"),
    NN2000(1017, "Norway Normal Null 2000", "NN2000"),
    N2000(1018, "Finnish Height System 2000", "N2000"),
    ODN(1019, "Ordnance Datum Newlyn", "ODN"),
    AHD(1020, "Australian Height Datum", "AHD"),
    TAW(1021, "Tweede Algemene Waterpassing", "TAW"),
    NHN(1022, "German Standard Elevation Zero", "NHN"),
    IGN69(1023, "French General Levelling of 1969", "IGN69"),
    CGVD2013(1024, "Canadian Geodetic Vertical Datum of 2013", "CGVD2013");

    private final int code;
    private final String label;
    private final String shortName;

    VerticalDatum(int code, String label) {
        this(code, label, label);
    }

    VerticalDatum(int code, String label, String shortName) {
        this.code = code;
        this.label = label;
        this.shortName = shortName;
    }

    /**
     * Finds a datum by its short name ({@code MLLW}, {@code IGLD-85}, {@code CD}), its label or its code. Letter case,
     * spaces and punctuation do not count.
     */
    public static Optional<VerticalDatum> named(String name) {
        String key =
                switch (key(name)) {
                    case "navd" -> "navd88";
                    case "ngvd" -> "ngvd29";
                    case "igld", "igld1985" -> "igld85";
                    default -> key(name);
                };
        return Arrays.stream(values())
                .filter(datum -> key.equals(key(datum.shortName))
                        || key.equals(key(datum.label))
                        || name.strip().equals(Integer.toString(datum.code)))
                .findFirst();
    }

    private static String key(String name) {
        StringBuilder key = new StringBuilder();
        name.codePoints()
                .filter(Character::isLetterOrDigit)
                .map(Character::toLowerCase)
                .forEach(key::appendCodePoint);
        return key.toString();
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String definition() {
        return this == UNKNOWN
                ? "The source does not say what its levels are measured from."
                : "Levels are measured from this surface: " + label + ".";
    }

    /** Returns the usual abbreviation, or the label where there is none. */
    public String shortName() {
        return shortName;
    }
}

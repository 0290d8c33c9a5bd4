package io.github.s112.io.xml;

import io.github.s112.model.Profile;

/** The names that S-100 datasets share. */
public final class Namespaces {
    public static final String GML = "http://www.opengis.net/gml/3.2";
    public static final String S100 = "http://www.iho.int/s100gml/5.0";
    public static final String S100_EDITION_4 = "http://www.iho.int/s100gml/1.0";
    public static final String XLINK = "http://www.w3.org/1999/xlink";
    public static final String XSI = "http://www.w3.org/2001/XMLSchema-instance";
    public static final String WGS_84 = "http://www.opengis.net/def/crs/EPSG/0/4326";
    /** Where the IHO's schemas are published. Nothing is fetched from there. */
    public static final String OFFICIAL_SCHEMAS = "https://schemas.s100dev.net/schemas/";

    public static final String FEATURE = "MetHydroDataAISMessage";
    public static final String FEATURE_DEFINITION =
            "What one weather station or tide gauge reported for one minute, as AIS message 8 with DAC 1 and FI 31 carries it.";
    public static final String PLAIN_ROOT = "S112Dataset";

    private Namespaces() {}

    /** Returns whether an {@code srsName}, in any of its spellings, is EPSG:4326. */
    public static boolean isWgs84(String srsName) {
        return srsName.equals(WGS_84) || srsName.matches("(?i).*EPSG.*[:/#]4326");
    }

    /** Returns the version of a profile's catalogue. A dataset gives it as its {@code productEdition}. */
    public static String catalogueVersion(Profile profile) {
        return profile == Profile.DRAFT ? "0.0.0" : "1.2.0";
    }
}

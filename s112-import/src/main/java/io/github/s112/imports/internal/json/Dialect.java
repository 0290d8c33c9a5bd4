package io.github.s112.imports.internal.json;

import io.github.s112.io.json.JsonRecord;

/** The decoders whose JSON fields we can read. The same key can have a different meaning in each of them. */
enum Dialect {
    GPSD_UNSCALED,
    GPSD_SCALED,
    LIBAIS,
    AIS_CATCHER;

    /**
     * Finds out which decoder wrote a record. The order of the tests matters: libais can imitate gpsd and then claims
     * to be gpsd, and AIS-catcher uses gpsd's keys.
     */
    static Dialect of(JsonRecord record) throws UncertainRecord {
        if (record.has("fi") || record.has("wind_ave") || record.has("reports")) {
            return LIBAIS;
        }
        if (record.text("device").equalsIgnoreCase("AIS-catcher")
                || record.has("day")
                || record.has("hour")
                || record.has("minute")) {
            return AIS_CATCHER;
        }
        if (record.has("timestamp") && record.get("scaled") instanceof Boolean scaled) {
            return scaled ? GPSD_SCALED : GPSD_UNSCALED;
        }
        if (record.has("timestamp") && record.has("pressuretend")) {
            return record.text("pressuretend").matches("\\d") ? GPSD_UNSCALED : GPSD_SCALED;
        }
        throw new UncertainRecord(
                "it does not show which decoder wrote it, or whether its values are scaled; keep all of a record's keys");
    }
}

package io.github.s112.model;

import io.github.s112.model.messages.BadValue;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A row of the station list: what an office knows about a station. A row fills in only what it has.
 *
 * @param mmsi the transmitter, 0 to 999999999
 * @param siteId the Environmental site number or the Seaway station's text, or null
 * @param name the station's name, or null
 * @param latitude WGS 84 degrees north, or null; given together with the longitude
 * @param longitude WGS 84 degrees east, or null
 * @param datum the datum that the station's levels are measured from, or null
 * @param chartDatumHeight the height of chart datum above {@code datum} in metres, or null. The S-112 level is the
 *     reported level minus this. It needs a datum, so that it is never applied to levels on another one.
 */
public record Station(
        int mmsi,
        @Nullable String siteId,
        @Nullable String name,
        @Nullable BigDecimal latitude,
        @Nullable BigDecimal longitude,
        @Nullable VerticalDatum datum,
        @Nullable BigDecimal chartDatumHeight) {
    /** Refuses an impossible row with an {@link IllegalArgumentException}. */
    public Station {
        Attribute.SOURCE_ID.domain().steps(BigDecimal.valueOf(mmsi));
        if (name != null) {
            Attribute.STATION_NAME.domain().checkedText(name);
        }
        if (latitude != null && longitude != null) {
            Attribute.LATITUDE.domain().steps(latitude);
            Attribute.LONGITUDE.domain().steps(longitude);
        } else if (latitude != null || longitude != null) {
            throw new BadValue("a position needs both latitude and longitude");
        }
        if (siteId != null) {
            Attribute.STATION_ID.domain().checkedText(siteId);
        }
        if (chartDatumHeight != null) {
            Attribute.CHART_DATUM_HEIGHT.domain().steps(chartDatumHeight);
        }
        if (chartDatumHeight != null && datum == null) {
            throw new BadValue(
                    "chart_datum_height needs the datum that it is measured from; write unknown if the station names none");
        }
        if (datum == VerticalDatum.CHART_DATUM && chartDatumHeight != null && chartDatumHeight.signum() != 0) {
            throw new BadValue("chart datum cannot lie " + chartDatumHeight
                    + " m above itself; name the datum that the station measures from");
        }
    }
}

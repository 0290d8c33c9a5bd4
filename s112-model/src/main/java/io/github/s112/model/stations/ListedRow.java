package io.github.s112.model.stations;

import io.github.s112.model.DatedStation;
import io.github.s112.model.Station;
import io.github.s112.model.StationKind;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.MinuteSpan;
import io.github.s112.model.values.Position;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A row of the station list, together with its site, name and place in the form that is used for comparing.
 *
 * @param site the key of the row's {@code site_id}, or null
 * @param name the key of the row's name, or null
 * @param dates the dates that the row itself gives
 */
public record ListedRow(
        Station station,
        @Nullable String site,
        @Nullable String name,
        @Nullable Position place,
        MinuteSpan dates,
        @Nullable StationKind kind) {
    public static final String HEADER = "mmsi,site_id,name,latitude,longitude,datum,chart_datum_height";

    public static ListedRow of(Station station) {
        return of(DatedStation.always(station));
    }

    public static ListedRow of(DatedStation row) {
        Station station = row.station();
        BigDecimal latitude = station.latitude();
        BigDecimal longitude = station.longitude();
        return new ListedRow(
                station,
                StationIdentity.key(station.siteId()),
                StationIdentity.key(station.name()),
                latitude == null || longitude == null ? null : Position.of(latitude, longitude),
                MinuteSpan.of(row.validFrom(), row.validTo()),
                row.kind());
    }

    /** Returns the row as a program would give it. */
    public DatedStation dated() {
        return new DatedStation(
                station,
                dates.hasStart() ? Instant.ofEpochSecond(60L * dates.first()) : null,
                dates.hasEnd() ? Instant.ofEpochSecond(60L * dates.last()) : null,
                kind);
    }

    public boolean isDated() {
        return dates.hasStart() || dates.hasEnd();
    }

    public @Nullable VerticalDatum datum() {
        return station.datum();
    }

    /** Returns the height of chart datum in metres, to the millimetre that a dataset records; or null. */
    public @Nullable BigDecimal offset() {
        BigDecimal height = station.chartDatumHeight();
        return height == null ? null : height.setScale(3, RoundingMode.HALF_UP);
    }

    /** Returns whether the two rows give different offsets from one datum. */
    public boolean offsetDiffers(ListedRow other) {
        BigDecimal own = offset();
        BigDecimal theirs = other.offset();
        return datum() == other.datum() && own != null && theirs != null && own.compareTo(theirs) != 0;
    }

    /** Returns whether the two rows give different kinds of water. */
    public boolean kindDiffers(ListedRow other) {
        return kind != null && other.kind != null && kind != other.kind;
    }

    /** Returns the row as a list would spell it, in quotation marks. */
    @Override
    public String toString() {
        VerticalDatum datum = datum();
        BigDecimal offset = offset();
        return '"'
                + String.join(
                        ",",
                        ValueText.padded(station.mmsi(), 9),
                        Objects.toString(station.siteId(), ""),
                        Objects.toString(station.name(), ""),
                        Objects.toString(place, ","),
                        datum == null ? "" : datum.shortName(),
                        offset == null ? "" : offset.stripTrailingZeros().toPlainString())
                + '"'
                + (isDated() ? " " + dates : "")
                + (kind == null ? "" : " (" + kind.name().toLowerCase(Locale.ROOT) + ")");
    }
}

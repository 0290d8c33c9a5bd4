package io.github.s112.convert.internal.reference;

import io.github.s112.model.StationKind;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.stations.StationIdentity;
import io.github.s112.model.values.Position;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Says which series a level belongs to.
 *
 * @param type the code of the level's type, such as a height or a depth
 * @param kind what the station list says of the station's water, or null
 */
public record SeriesKey(
        StationIdentity station,
        VerticalDatum datum,
        int type,
        @Nullable StationKind kind) {
    /** Returns whether two keys are for one series. A station's position may wander a little from month to month. */
    boolean isSameSeries(SeriesKey other) {
        return datum == other.datum
                && type == other.type
                && kind == other.kind
                && station.isOneStationWith(other.station);
    }

    void write(DataOutput out) throws IOException {
        Position place = Objects.requireNonNull(station.place());
        out.writeInt(station.mmsi());
        out.writeInt(Objects.requireNonNullElse(station.site(), -1));
        out.writeUTF(Objects.toString(station.id(), ""));
        out.writeUTF(Objects.toString(station.name(), ""));
        out.writeInt(place.latitude());
        out.writeInt(place.longitude());
        out.writeBoolean(station.anonymous());
        out.writeUTF(datum.name());
        out.writeInt(type);
        out.writeUTF(kind == null ? "" : kind.name());
    }

    static SeriesKey read(DataInput in) throws IOException {
        int mmsi = in.readInt();
        int site = in.readInt();
        StationIdentity station = new StationIdentity(
                mmsi,
                site < 0 ? null : site,
                textOrNull(in),
                textOrNull(in),
                new Position(in.readInt(), in.readInt()),
                in.readBoolean());
        VerticalDatum datum = VerticalDatum.valueOf(in.readUTF());
        int type = in.readInt();
        String kind = textOrNull(in);
        return new SeriesKey(station, datum, type, kind == null ? null : StationKind.valueOf(kind));
    }

    private static @Nullable String textOrNull(DataInput in) throws IOException {
        String text = in.readUTF();
        return text.isEmpty() ? null : text;
    }
}

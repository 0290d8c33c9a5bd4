package io.github.s112.gis.internal.tid;

import io.github.s112.io.bytes.ByteOutput;
import io.github.s112.io.files.Failures;
import io.github.s112.io.formats.Destination;
import io.github.s112.io.formats.FormatWriter;
import io.github.s112.model.Attribute;
import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.Failure;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.OptionName;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.text.Counts;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Writes a CARIS tide file. The first line is a row of dashes. Each further line has a date, a time in UTC, and a level
 * in metres above chart datum.
 */
public final class TideFileWriter implements FormatWriter {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu/MM/dd HH:mm ", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Destination destination;
    private final ByteOutput out;
    private final StationIndex stations = new StationIndex();
    private final TideLevels levels = new TideLevels();

    /** The one station that has levels. The input may also have other stations, if they report only the weather. */
    private StationIndex.@Nullable Entry gauge;

    public TideFileWriter(Destination destination) throws IOException {
        this.destination = destination;
        out = new ByteOutput(destination.open());
    }

    @Override
    public void write(AttributeValues values) throws IOException {
        StationIndex.Entry station = stations.stationOf(values);
        if (values.has(Attribute.WATER_LEVEL_INC_TIDE) || values.has(Attribute.REPORTED_WATER_LEVEL)) {
            if (station.isMoving()) {
                throw Failures.options(
                        Message.of("a tide file holds the levels of one place, and the input has levels of " + station
                                        + ". Choose a gauge with ")
                                .then(OptionName.MMSI)
                                .then(" or ")
                                .then(OptionName.BBOX)
                                .then("."));
            }
            if (gauge != null && gauge.number() != station.number()) {
                throw Failures.options(Message.of("a tide file holds one station, and the input has levels of " + gauge
                                + " and of " + station + ". Choose one with ")
                        .then(OptionName.MMSI)
                        .then(" or ")
                        .then(OptionName.BBOX)
                        .then(", or give ")
                        .then(OptionName.SPLIT.with("station", "STATION"))
                        .then(" for a file of each."));
            }
            gauge = station;
        }
        levels.add(values);
    }

    @Override
    public Optional<Message> whyEmpty() {
        levels.keepOnePerMinute();
        return levels.size() > 0
                ? Optional.empty()
                : Optional.of(Message.of(station() + " has no level for a tide file. Its reports: ")
                        .then(levels.leftOut())
                        .then("."));
    }

    private String station() {
        return gauge != null
                ? gauge.toString()
                : stations.stations().size() == 1 ? stations.stations().get(0).toString() : "The input";
    }

    @Override
    public void finish() throws IOException {
        Optional<Message> empty = whyEmpty();
        if (empty.isPresent()) {
            throw new Failure(
                    S112Exception.Kind.DATA, Message.of("nothing was written. ").then(empty.get()));
        }
        out.write("--------\r\n");
        for (int i = 0; i < levels.size(); i++) {
            out.write(TIME.format(Instant.ofEpochSecond(60L * levels.minute(i)))
                    + BigDecimal.valueOf(levels.millimetres(i), 3) + "\r\n");
        }
        out.flush();
        if (!levels.leftOut().isEmpty()) {
            destination.warn(Message.of(station() + ": the tide file has " + Counts.count(levels.size(), "level")
                            + ", and leaves out ")
                    .then(levels.leftOut())
                    .then("."));
        }
        String gaps = levels.gaps();
        if (!gaps.isEmpty()) {
            destination.warn(station() + ": the tide file has " + gaps);
        }
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}

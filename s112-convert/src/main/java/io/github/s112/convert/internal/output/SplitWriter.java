package io.github.s112.convert.internal.output;

import io.github.s112.convert.Split;
import io.github.s112.convert.internal.spill.ValuesCodec;
import io.github.s112.io.bytes.ScratchFile;
import io.github.s112.io.files.Staging;
import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.FormatWriter;
import io.github.s112.io.formats.StagedDestination;
import io.github.s112.io.formats.WritableFormat;
import io.github.s112.model.Attribute;
import io.github.s112.model.messages.Message;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.text.Counts;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.StampCalendar;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a dataset for each message, station, day or month. There may be more datasets than the system allows open
 * files. So the features wait in one scratch file, and each group remembers the offsets of its own features.
 */
public final class SplitWriter implements FormatWriter {
    /**
     * A moving source gets a separate dataset for a place only if it sent at least this many reports from there. Its
     * other places share one dataset.
     */
    private static final int LEAST_REPORTS_OF_A_STAY = 10;

    private final SplitFolder folder;
    private final WritableFormat format;
    private final Split split;
    private final DatasetHeader header;
    private final StationIndex stations = new StationIndex();
    private final Map<String, Group> periods = new LinkedHashMap<>();
    private final Map<StationIndex.Entry, Group> byStation = new HashMap<>();
    private final ScratchFile scratch = new ScratchFile();
    private final ByteBuffer block = ByteBuffer.allocate((1 << 16) + ValuesCodec.MOST_BYTES);
    private final Set<Message> warnings = new LinkedHashSet<>();
    private long stored;
    private long messages;

    /** Where the features of one dataset are in the scratch file. */
    private static final class Group {
        final LongStream.Builder offsets = LongStream.builder();
        long size;

        void add(long offset) {
            offsets.add(offset);
            size++;
        }
    }

    @FunctionalInterface
    private interface Filling {
        void fill(FormatWriter writer) throws IOException;
    }

    public SplitWriter(SplitFolder folder, WritableFormat format, Split split, DatasetHeader header)
            throws IOException {
        this.folder = folder;
        this.format = format;
        this.split = split;
        this.header = header;
    }

    @Override
    public void write(AttributeValues values) throws IOException {
        if (split == Split.MESSAGE) {
            writeDataset("M" + ValueText.padded(++messages, 9), null, writer -> writer.write(values));
            return;
        }
        Group group = split == Split.STATION
                ? byStation.computeIfAbsent(stations.stationOf(values), unused -> new Group())
                : periods.computeIfAbsent(period(values), unused -> new Group());
        group.add(stored + block.position());
        ValuesCodec.write(values, block);
        if (block.remaining() < ValuesCodec.MOST_BYTES) {
            store();
        }
    }

    private String period(AttributeValues values) {
        if (values.has(Attribute.OBSERVATION_TIME)) {
            return DatasetNames.ofPeriod(split, StampCalendar.date(values.minute()));
        }
        return split == Split.MONTH ? "UNDATED" : "DAY" + ValueText.padded(values.get(Attribute.UTC_DAY), 2);
    }

    private void store() throws IOException {
        stored += block.position();
        scratch.append(block.flip());
        block.clear();
    }

    @Override
    public void finish() throws IOException {
        store();
        for (Map.Entry<String, Group> period : periods.entrySet()) {
            writeGroup(period.getKey(), null, period.getValue().offsets.build());
        }
        gatherTracks();
        List<StationIndex.Entry> sorted = StationOrder.sorted(byStation.keySet());
        List<String> names = folder.namesOf(sorted);
        for (int i = 0; i < sorted.size(); i++) {
            writeStation(names.get(i), sorted.get(i));
        }
        folder.finished(warnings);
    }

    /** Merges the places where a moving source did not stay, so that a ship does not make thousands of files. */
    private void gatherTracks() {
        for (StationIndex.Entry station : stations.stations()) {
            StationIndex.Entry track = station.furtherPlaces();
            Group group = Objects.requireNonNull(byStation.get(station));
            if (track != null && !station.isMoving() && group.size < LEAST_REPORTS_OF_A_STAY) {
                group.offsets.build().forEach(Objects.requireNonNull(byStation.get(track))::add);
                byStation.remove(station);
            }
        }
    }

    private void writeStation(String unique, StationIndex.Entry station) throws IOException {
        LongStream offsets =
                Objects.requireNonNull(byStation.get(station)).offsets.build();
        if (!station.isMoving()) {
            writeGroup(unique, station, offsets);
        } else if (format.holdsPositions()) {
            writeGroup(unique, station, offsets.sorted());
        } else {
            warnings.add(Message.of(station + " has no file for its " + Counts.count(offsets.count(), "report")
                    + ", as this format holds the levels of one place. Write GML or CSV to keep them."));
        }
    }

    private void writeGroup(String unique, StationIndex.@Nullable Entry station, LongStream offsets)
            throws IOException {
        writeDataset(unique, station, writer -> {
            for (PrimitiveIterator.OfLong each = offsets.iterator(); each.hasNext(); ) {
                scratch.read(block.clear().limit(ValuesCodec.MOST_BYTES), each.nextLong());
                writer.write(ValuesCodec.read(block.flip()));
            }
        });
    }

    private void writeDataset(String unique, StationIndex.@Nullable Entry station, Filling filling) throws IOException {
        Path file = folder.file(unique);
        try (Staging staging = folder.staging()) {
            try (FormatWriter writer = StagedDestination.inFolder(
                    file, format, header, staging, (kind, warning) -> warnings.add(warning))) {
                filling.fill(writer);
                Optional<Message> empty = writer.whyEmpty();
                if (empty.isPresent()) {
                    warnings.add(empty.get());
                    return;
                }
                writer.finish();
            }
            int files = staging.fileCount();
            staging.commit();
            folder.written(file, files, station);
        }
    }

    @Override
    public void close() throws IOException {
        scratch.close();
    }
}

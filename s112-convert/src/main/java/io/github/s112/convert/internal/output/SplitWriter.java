package io.github.s112.convert.internal.output;

import io.github.s112.convert.internal.spill.ValuesCodec;
import io.github.s112.io.bytes.ScratchFile;
import io.github.s112.io.files.Staging;
import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.FormatWriter;
import io.github.s112.io.formats.StagedDestination;
import io.github.s112.io.formats.WritableFormat;
import io.github.s112.model.Attribute;
import io.github.s112.model.S112Exception;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * Writes a dataset for each message, station or day. There may be more groups than files can be open, so features wait
 * in one scratch file, and each group remembers where its own are.
 */
public final class SplitWriter implements FormatWriter {
    private final Path folder;
    private final UnaryOperator<String> names;
    private final WritableFormat format;
    private final Grouping split;
    private final DatasetHeader header;
    private final StationIndex stations = new StationIndex();
    private final Map<String, Integer> stationsOfSource = new HashMap<>();
    private final List<String> stationNames = new ArrayList<>();
    private final Map<String, LongStream.Builder> groups = new LinkedHashMap<>();
    private final ScratchFile scratch = new ScratchFile();
    private final ByteBuffer block = ByteBuffer.allocate((1 << 16) + ValuesCodec.MOST_BYTES);
    private long stored;
    private long count;
    private boolean durable;
    private boolean wroteAny;
    private final Set<String> warnings = new LinkedHashSet<>();
    private Consumer<String> listener = warning -> {};

    SplitWriter(Path folder, DatasetNames names, Grouping split, DatasetHeader header) throws IOException {
        this(folder, names::of, names.format(), split, header);
    }

    /** {@code names} makes a file name from the part that is unique within this split. */
    public SplitWriter(
            Path folder, UnaryOperator<String> names, WritableFormat format, Grouping split, DatasetHeader header)
            throws IOException {
        this.folder = folder;
        this.names = names;
        this.format = format;
        this.split = split;
        this.header = header;
    }

    /** Has the datasets' warnings told when all are written, on the thread that finishes. */
    public SplitWriter warningTo(Consumer<String> listener) {
        this.listener = listener;
        return this;
    }

    /** Has each dataset reach the disk before it takes its name. */
    public SplitWriter durable() {
        durable = true;
        return this;
    }

    @Override
    public void write(AttributeValues values) throws IOException {
        if (split == Grouping.MESSAGE) {
            dataset("M" + ValueText.padded(++count, 9), writer -> writer.write(values));
            return;
        }

        groups.computeIfAbsent(split == Grouping.DAY ? day(values) : station(values), unused -> LongStream.builder())
                .add(stored + block.position());
        ValuesCodec.write(values, block);
        if (block.remaining() < ValuesCodec.MOST_BYTES) {
            store();
        }
    }

    private static String day(AttributeValues values) {
        return values.has(Attribute.OBSERVATION_TIME)
                ? "D" + values.text(Attribute.OBSERVATION_TIME).substring(0, 10).replace("-", "")
                : "DAY" + ValueText.padded(values.get(Attribute.UTC_DAY), 2);
    }

    private String station(AttributeValues values) throws IOException {
        StationIndex.Entry station = stations.stationOf(values);
        if (station.number() == stationNames.size()) {
            stationNames.add(
                    "S" + station.sourceId() + "N" + stationsOfSource.merge(station.sourceId(), 1, Integer::sum));
        }
        return stationNames.get(station.number());
    }

    private void store() throws IOException {
        stored += block.position();
        scratch.append(block.flip());
        block.clear();
    }

    @FunctionalInterface
    private interface Filling {
        void fill(FormatWriter writer) throws IOException;
    }

    private void dataset(String unique, Filling filling) throws IOException {
        try (Staging staging = durable ? new Staging(List.of()).durable() : new Staging(List.of())) {
            try (FormatWriter writer = StagedDestination.inFolder(
                    folder.resolve(names.apply(unique)), format, header, staging, warnings::add)) {
                filling.fill(writer);
                Optional<String> empty = writer.whyEmpty();
                if (empty.isPresent()) {
                    warnings.add(empty.get());
                    return;
                }
                writer.finish();
            }
            staging.commit();
            wroteAny = true;
        }
    }

    @Override
    public void finish() throws IOException {
        store();
        for (Map.Entry<String, LongStream.Builder> group : groups.entrySet()) {
            dataset(group.getKey(), writer -> {
                for (PrimitiveIterator.OfLong offsets = group.getValue().build().iterator(); offsets.hasNext(); ) {
                    scratch.read(block.clear().limit(ValuesCodec.MOST_BYTES), offsets.nextLong());
                    writer.write(ValuesCodec.read(block.flip()));
                }
            });
        }
        // A listener goes on to its next period.
        if (!wroteAny && !durable) {
            throw new S112Exception(
                    S112Exception.Kind.DATA,
                    "nothing was written. " + warnings.stream().limit(5).collect(Collectors.joining(" ")));
        }
        warnings.forEach(listener);
    }

    @Override
    public void close() throws IOException {
        scratch.close();
    }
}

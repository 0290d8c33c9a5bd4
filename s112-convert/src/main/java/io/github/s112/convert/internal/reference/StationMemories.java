package io.github.s112.convert.internal.reference;

import io.github.s112.io.bytes.Sha256;
import io.github.s112.io.files.Failures;
import io.github.s112.quality.series.DatedMemory;
import io.github.s112.quality.series.SeriesMemory;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** What the quality tests have learned about each series of a run. */
public final class StationMemories {
    /** The version of the stored form. */
    private static final int VERSION = 1;

    private final SortedMap<Integer, List<Entry>> byMmsi = new TreeMap<>();

    private record Entry(SeriesKey key, DatedMemory learned) {}

    /**
     * Memories as they were stored.
     *
     * @param madeFrom the text that was stored with them, which says what they were made from
     */
    public record Stored(StationMemories memories, String madeFrom) {}

    public DatedMemory get(SeriesKey key) {
        return byMmsi.getOrDefault(key.station().mmsi(), List.of()).stream()
                .filter(entry -> entry.key().isSameSeries(key))
                .map(Entry::learned)
                .findFirst()
                .orElse(DatedMemory.EMPTY);
    }

    public void put(SeriesKey key, DatedMemory learned) {
        if (!learned.memory().isEmpty()) {
            List<Entry> entries = byMmsi.computeIfAbsent(key.station().mmsi(), unused -> new ArrayList<>());
            entries.removeIf(entry -> entry.key().isSameSeries(key));
            entries.add(new Entry(key, learned));
        }
    }

    /** Prepares the memories for a station list or corrections that have changed. */
    public void useNewLists() {
        byMmsi.values()
                .forEach(entries -> entries.replaceAll(entry -> new Entry(
                        entry.key(),
                        new DatedMemory(
                                entry.learned().memory().withNewLists(),
                                entry.learned().minute()))));
    }

    /** Returns a checksum of what has been learned. */
    public String checksum() throws IOException {
        return Sha256.of(Base64.getEncoder().encodeToString(toBytes("")));
    }

    /** Returns the stored form, which is compressed with gzip. */
    public byte[] toBytes(String madeFrom) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(bytes)))) {
            List<Entry> entries = byMmsi.values().stream().flatMap(List::stream).toList();
            out.writeInt(VERSION);
            out.writeUTF(madeFrom);
            out.writeInt(entries.size());
            for (Entry entry : entries) {
                entry.key().write(out);
                out.writeInt(entry.learned().minute());
                entry.learned().memory().write(out);
            }
        }
        return bytes.toByteArray();
    }

    /** Reads a file in the stored form. Returns null if the file is missing, damaged, or of a later version. */
    public static @Nullable Stored read(Path file) throws IOException {
        // All the bytes are unpacked first, because gzip finds damage only at their end.
        try (InputStream packed = Files.newInputStream(file);
                InputStream unpacked = new GZIPInputStream(packed)) {
            DataInput in = new DataInputStream(new ByteArrayInputStream(unpacked.readAllBytes()));
            if (in.readInt() != VERSION) {
                return null;
            }
            Stored stored = new Stored(new StationMemories(), in.readUTF());
            for (int left = in.readInt(); left > 0; left--) {
                SeriesKey key = SeriesKey.read(in);
                int minute = in.readInt();
                stored.memories().put(key, new DatedMemory(SeriesMemory.read(in), minute));
            }
            return stored;
        } catch (NoSuchFileException | ZipException | EOFException e) {
            return null;
        } catch (IOException e) {
            throw Failures.reading(file.toString(), e);
        }
    }
}

package io.github.s112.convert.internal.spill;

import io.github.s112.io.bytes.ScratchFile;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportConsumer;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;

/**
 * Sorts reports by day, without holding them in memory. The reports wait in one temporary file. They may be put into
 * several batches, such as one for each input.
 */
public final class DaySpool implements Closeable {
    /** A batch writes its reports to the file when this many bytes are waiting. */
    private static final int MOST_WAITING_BYTES = 4 << 20;

    private final ReportCodec codec = new ReportCodec();
    private final ScratchFile scratch;
    private ByteBuffer encoded = ByteBuffer.allocate(1 << 12);
    private long stored;

    private record Chunk(long offset, int length) {}

    public DaySpool() throws IOException {
        scratch = new ScratchFile();
    }

    public Batch newBatch() {
        return new Batch();
    }

    /** Some reports, by their day. Days are counted from 1970. */
    public final class Batch {
        private final NavigableMap<Integer, List<Chunk>> chunks = new TreeMap<>();
        private final Map<Integer, ByteArrayOutputStream> waiting = new TreeMap<>();
        private int waitingBytes;

        private Batch() {}

        public void add(int day, Report report) throws IOException {
            encode(report);
            waiting.computeIfAbsent(day, unused -> new ByteArrayOutputStream())
                    .write(encoded.array(), 0, encoded.position());
            waitingBytes += encoded.position();
            if (waitingBytes > MOST_WAITING_BYTES) {
                flush();
            }
        }

        /** Frees the memory of a batch that is complete. */
        public void flush() throws IOException {
            for (Map.Entry<Integer, ByteArrayOutputStream> day : waiting.entrySet()) {
                byte[] bytes = day.getValue().toByteArray();
                scratch.append(ByteBuffer.wrap(bytes));
                chunks.computeIfAbsent(day.getKey(), unused -> new ArrayList<>(1))
                        .add(new Chunk(stored, bytes.length));
                stored += bytes.length;
            }
            waiting.clear();
            waitingBytes = 0;
        }

        public NavigableSet<Integer> days() throws IOException {
            flush();
            return chunks.navigableKeySet();
        }

        /** Passes on the reports of a day, in the order in which they were added. */
        public void forEach(int day, ReportConsumer action) throws IOException {
            flush();
            for (Chunk chunk : chunks.getOrDefault(day, List.of())) {
                ByteBuffer bytes = ByteBuffer.allocate(chunk.length());
                scratch.read(bytes, chunk.offset());
                for (bytes.flip(); bytes.hasRemaining(); ) {
                    action.accept(codec.read(bytes));
                }
            }
        }

        public List<Report> of(int day) throws IOException {
            List<Report> reports = new ArrayList<>();
            forEach(day, reports::add);
            return reports;
        }
    }

    private void encode(Report report) {
        while (true) {
            try {
                codec.write(report, encoded.clear());
                return;
            } catch (BufferOverflowException e) {
                encoded = ByteBuffer.allocate(2 * encoded.capacity());
            }
        }
    }

    @Override
    public void close() throws IOException {
        scratch.close();
    }
}

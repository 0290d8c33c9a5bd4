package io.github.s112.convert.internal.complete;

import io.github.s112.io.bytes.ScratchFile;
import io.github.s112.model.reports.Report;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reports that wait, in order. Beyond a few thousand they wait on disk. */
final class ReportQueue implements Closeable {
    private static final int IN_MEMORY = 5000;
    private static final int BLOCK = 1 << 18;
    private List<Report> first = new ArrayList<>();
    private @Nullable Spill spill;

    private record Spill(ScratchFile file, ByteBuffer block, ReportCodec codec) {
        void flush() throws IOException {
            file.append(block.flip());
            block.clear();
        }
    }

    boolean isEmpty() {
        return first.isEmpty();
    }

    void add(Report report) throws IOException {
        if (first.size() < IN_MEMORY) {
            first.add(report);
            return;
        }
        if (spill == null) {
            spill = new Spill(new ScratchFile(), ByteBuffer.allocate(BLOCK), new ReportCodec());
        }
        spill.codec.write(report, spill.block);
        if (spill.block.remaining() < ReportCodec.MOST_BYTES) {
            spill.flush();
        }
    }

    /** Passes on all that waits. The step may add reports, which then wait for the next time. */
    void drain(Pipeline.Step step) throws IOException {
        List<Report> held = first;
        Spill spilled = spill;
        first = new ArrayList<>();
        spill = null;
        try (ScratchFile file = spilled == null ? null : spilled.file) {
            for (Report report : held) {
                step.accept(report);
            }
            if (spilled == null || file == null) {
                return;
            }
            spilled.flush();
            ByteBuffer block = spilled.block;
            for (long offset = 0; offset < file.channel().size(); offset += block.position()) {
                file.read(block.clear(), offset);
                int margin = block.hasRemaining() ? 0 : ReportCodec.MOST_BYTES;
                for (block.flip(); block.remaining() > margin; ) {
                    step.accept(spilled.codec.read(block));
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        if (spill != null) {
            spill.file.close();
        }
    }
}

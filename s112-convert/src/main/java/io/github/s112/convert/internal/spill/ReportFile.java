package io.github.s112.convert.internal.spill;

import io.github.s112.io.bytes.ScratchFile;
import io.github.s112.io.threads.OrderedWork;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportConsumer;
import java.io.Closeable;
import java.io.IOException;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Reports in a scratch file, in blocks that each hold whole reports. */
final class ReportFile implements Closeable {
    /** Nearly every report needs less room than this, so a block seldom has to overflow to be found full. */
    private static final int USUAL_REPORT_BYTES = 1024;

    private final ScratchFile file = new ScratchFile();
    private final ReportCodec codec = new ReportCodec();
    private final List<Integer> blockSizes = new ArrayList<>();
    private ByteBuffer block = ByteBuffer.allocate(1 << 16);

    ReportFile() throws IOException {}

    void add(Report report) throws IOException {
        if (block.remaining() < USUAL_REPORT_BYTES) {
            endBlock();
        }
        while (!fitsInBlock(report)) {
            if (block.position() == 0) {
                block = ByteBuffer.allocate(2 * block.capacity());
            } else {
                endBlock();
            }
        }
    }

    /** Writes a report into the block, and returns true. If there is no room, it leaves the block as it was. */
    private boolean fitsInBlock(Report report) {
        int start = block.position();
        try {
            codec.write(report, block);
            return true;
        } catch (BufferOverflowException e) {
            block.position(start);
            return false;
        }
    }

    private void endBlock() throws IOException {
        blockSizes.add(block.position());
        file.append(block.flip());
        block.clear();
    }

    void forEach(ReportConsumer consumer) throws IOException {
        endBlock();
        try (OrderedWork<List<Report>> work = OrderedWork.singleWorker(reports -> {
            for (Report report : reports) {
                consumer.accept(report);
            }
        })) {
            long offset = 0;
            for (int size : blockSizes) {
                long from = offset;
                work.add(() -> readBlock(from, size));
                offset += size;
            }
            work.finish();
        }
        block.clear();
    }

    private List<Report> readBlock(long offset, int size) throws IOException {
        file.read(block.clear().limit(size), offset);
        List<Report> reports = new ArrayList<>();
        for (block.flip(); block.hasRemaining(); ) {
            reports.add(codec.read(block));
        }
        return reports;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}

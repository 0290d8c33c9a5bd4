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
    private final ScratchFile file = new ScratchFile();
    private final ReportCodec codec = new ReportCodec();
    private final List<Integer> blockSizes = new ArrayList<>();
    private ByteBuffer block = ByteBuffer.allocate(1 << 16);

    ReportFile() throws IOException {}

    void add(Report report) throws IOException {
        int start = block.position();
        try {
            codec.write(report, block);
        } catch (BufferOverflowException e) {
            block.position(start);
            if (start == 0) {
                block = ByteBuffer.allocate(2 * block.capacity());
            } else {
                endBlock();
            }
            add(report);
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

package io.github.s112.convert.internal.spill;

import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportConsumer;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A queue of reports. The first few thousand are kept in memory, and the rest on disk. */
public final class ReportQueue implements Closeable {
    private static final int IN_MEMORY = 5000;

    private List<Report> first = new ArrayList<>();
    private @Nullable ReportFile rest;

    public boolean isEmpty() {
        return first.isEmpty();
    }

    public void add(Report report) throws IOException {
        if (first.size() < IN_MEMORY) {
            first.add(report);
            return;
        }
        if (rest == null) {
            rest = new ReportFile();
        }
        rest.add(report);
    }

    /** Passes on all waiting reports. The consumer may add reports, which then wait for the next call. */
    public void drain(ReportConsumer consumer) throws IOException {
        List<Report> held = first;
        try (ReportFile spilled = rest) {
            first = new ArrayList<>();
            rest = null;
            for (Report report : held) {
                consumer.accept(report);
            }
            if (spilled != null) {
                spilled.forEach(consumer);
            }
        }
    }

    @Override
    public void close() throws IOException {
        if (rest != null) {
            rest.close();
        }
    }
}

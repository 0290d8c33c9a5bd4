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

    /** Returns the report that has waited longest. The queue must not be empty. */
    public Report first() {
        return first.get(0);
    }

    /** Moves all reports of another queue to this empty one without writing them again, and shows each. */
    public void takeOver(ReportQueue other, ReportConsumer consumer) throws IOException {
        first = other.first;
        rest = other.rest;
        other.first = new ArrayList<>();
        other.rest = null;
        showAll(first, rest, consumer);
    }

    /** Passes on all waiting reports. The consumer may add reports, which then wait for the next call. */
    public void drain(ReportConsumer consumer) throws IOException {
        List<Report> held = first;
        try (ReportFile spilled = rest) {
            first = new ArrayList<>();
            rest = null;
            showAll(held, spilled, consumer);
        }
    }

    private static void showAll(List<Report> held, @Nullable ReportFile spilled, ReportConsumer consumer)
            throws IOException {
        for (Report report : held) {
            consumer.accept(report);
        }
        if (spilled != null) {
            spilled.forEach(consumer);
        }
    }

    @Override
    public void close() throws IOException {
        if (rest != null) {
            rest.close();
        }
    }
}

package io.github.s112.convert.internal.run;

import io.github.s112.convert.internal.input.Inputs;
import io.github.s112.convert.internal.pipeline.Pipeline;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.io.formats.Purpose;
import io.github.s112.io.formats.ReadOptions;
import io.github.s112.io.formats.ReadableFormat;
import io.github.s112.io.formats.WritableFormat;
import io.github.s112.io.threads.Interruption;
import io.github.s112.io.threads.OrderedWork;
import io.github.s112.io.threads.Producer;
import io.github.s112.io.threads.Taker;
import io.github.s112.io.threads.Workers;
import io.github.s112.model.reports.CallRecorder;
import io.github.s112.model.reports.Report;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Reads several files side by side, or one beside the stages. Each reader's findings wait in a short queue, and are played
 * into the pipeline file by file, on the caller's thread. So the run is the same as if it had read them itself.
 */
final class ParallelReading {
    /** Smaller inputs are read before a thread has paid for itself. */
    private static final long LEAST_BYTES = 4 << 20;

    private static final int MOST_READERS = 8;
    private static final int EVENTS_IN_A_BATCH = 256;

    /** Readers of later files can get only so far ahead. The reader of a single file gains nothing by it. */
    private static final int BATCHES_AHEAD = 32;

    private static final int BATCHES_AHEAD_ALONE = 4;

    private ParallelReading() {}

    /** Something that a reader has told its sink. */
    @FunctionalInterface
    private interface Event {
        void happenTo(Pipeline pipeline) throws IOException;
    }

    static void read(Inputs inputs, Settings settings, Pipeline pipeline) throws IOException {
        List<Inputs.Part> parts = inputs.parts(settings);
        ReadOptions options = settings.readOptions().with(pipeline.stations());
        // On two cores the writer has the second, and a third thread for one file would only get in their way.
        if (OrderedWork.CORES <= (parts.size() == 1 ? 2 : 1) || inputs.total() < LEAST_BYTES) {
            for (Inputs.Part part : parts) {
                part.read(
                        pipeline::warn,
                        (source, format) -> {
                            pipeline.startFile(isDataset(format));
                            format.reader(options).read(source, pipeline);
                            pipeline.endFile();
                        },
                        inputs::count);
            }
            return;
        }
        int threads = Math.min(OrderedWork.CORES, MOST_READERS);
        try (Workers workers = new Workers("s112-reader", threads)) {
            try {
                Deque<Producer<List<Event>, Inputs.Part>> started = new ArrayDeque<>();
                for (Inputs.Part part : parts) {
                    started.add(new Producer<>(
                            workers,
                            parts.size() == 1 ? BATCHES_AHEAD_ALONE : BATCHES_AHEAD,
                            batches -> new Reader(batches).read(part, options, inputs)));
                    if (started.size() > threads) {
                        play(started.remove(), pipeline);
                    }
                }
                while (!started.isEmpty()) {
                    play(started.remove(), pipeline);
                }
            } finally {
                workers.interrupt();
            }
        }
    }

    private static void play(Producer<List<Event>, ?> reader, Pipeline pipeline) throws IOException {
        for (List<Event> events = reader.next(); events != null; events = reader.next()) {
            for (Event event : events) {
                event.happenTo(pipeline);
            }
        }
    }

    private static boolean isDataset(ReadableFormat format) {
        return format instanceof WritableFormat written && written.purpose() == Purpose.DATASET;
    }

    /** The sink of one file's reader. */
    private static final class Reader extends CallRecorder {
        private final Taker<List<Event>> batches;
        private List<Event> batch = new ArrayList<>();

        Reader(Taker<List<Event>> batches) {
            this.batches = batches;
        }

        Inputs.Part read(Inputs.Part part, ReadOptions options, Inputs inputs) throws IOException {
            try {
                part.read(
                        this::warn,
                        (source, format) -> {
                            add(pipeline -> pipeline.startFile(isDataset(format)));
                            format.reader(options).read(source, this);
                            add(Pipeline::endFile);
                        },
                        bytes -> add(pipeline -> inputs.count(bytes)));
            } finally {
                handOver();
            }
            return part;
        }

        private void add(Event event) {
            batch.add(event);
            if (batch.size() == EVENTS_IN_A_BATCH) {
                handOver();
            }
        }

        /** When the run has ended, nobody takes the batch, and the reader stops at its next look at the interrupt. */
        private void handOver() {
            try {
                batches.take(batch);
            } catch (IOException e) {
                Thread.currentThread().interrupt();
            }
            batch = new ArrayList<>();
        }

        @Override
        public void report(Report report) throws IOException {
            Interruption.check();
            super.report(report);
        }

        @Override
        protected void record(Call call) {
            add(call::playTo);
        }
    }
}

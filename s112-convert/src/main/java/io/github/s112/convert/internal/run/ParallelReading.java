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
 * Reads several files in parallel, or reads one file in parallel with the stages. The results of each reader wait in a
 * short queue. The caller's thread passes them to the pipeline, one file after another. So the result is the same as if
 * that thread had read the files itself.
 */
public final class ParallelReading {
    /** For a smaller input, starting threads costs more time than it saves. */
    private static final long LEAST_BYTES = 4 << 20;

    private static final int MOST_READERS = 8;
    private static final int EVENTS_IN_A_BATCH = 256;

    /** How many batches a reader may queue. The reader of a single file gains nothing from a long queue. */
    private static final int BATCHES_AHEAD = 32;

    private static final int BATCHES_AHEAD_ALONE = 4;

    private ParallelReading() {}

    /** One call that a reader made to its sink, to be repeated on the pipeline. */
    @FunctionalInterface
    private interface Event {
        void applyTo(Pipeline pipeline) throws IOException;
    }

    public static void read(Inputs inputs, Settings settings, Pipeline pipeline) throws IOException {
        List<Inputs.Part> parts = inputs.parts(settings);
        ReadOptions options = settings.readOptions().with(pipeline.stations());
        // With two cores, the writer already uses the second one. A third thread to read a single file would only slow
        // the other two down.
        if (OrderedWork.CORES <= (parts.size() == 1 ? 2 : 1) || inputs.total() < LEAST_BYTES) {
            for (Inputs.Part part : parts) {
                part.read(
                        pipeline,
                        (source, format) -> {
                            pipeline.startFile(source.name(), isDataset(format));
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
                event.applyTo(pipeline);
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
                        this,
                        (source, format) -> {
                            add(pipeline -> pipeline.startFile(source.name(), isDataset(format)));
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

        /**
         * Queues the batch. If the run has ended, nobody takes the batch, and the reader stops the next time that it
         * checks for an interrupt.
         */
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

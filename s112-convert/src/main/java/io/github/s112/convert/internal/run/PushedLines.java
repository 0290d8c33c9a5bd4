package io.github.s112.convert.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.ais.applications.MessageMapper;
import io.github.s112.ais.logs.LogScanner;
import io.github.s112.ais.wire.AisMessage;
import io.github.s112.convert.internal.pipeline.Pipeline;
import io.github.s112.convert.internal.settings.DatasetOptions;
import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.stages.Pace;
import io.github.s112.convert.internal.summary.Tally;
import java.io.Closeable;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run to which the caller pushes lines one at a time, for as long as it likes. Memory use is limited in the same way
 * as for a listener.
 */
public final class PushedLines implements Closeable {
    private final Settings settings;
    private final SummaryFiles summaries;
    private final Pipeline pipeline;
    private final LogScanner scanner;
    private Instant hour = Instant.MIN;

    public PushedLines(Settings settings, String name, Pipeline.Features features) throws IOException {
        this.settings = settings;
        summaries = new SummaryFiles(
                settings, ConversionRun.staging(settings, List.of()).outlastingSignals());
        try {
            pipeline = new Pipeline(settings, Pace.PUSHED, summaries.tally, features);
        } catch (IOException e) {
            summaries.close();
            throw e;
        }
        scanner = new LogScanner(
                name, MessageMapper.TYPES, new MessageMapper(pipeline, settings.environmentalVersion()), pipeline);
    }

    public Tally tally() {
        return summaries.tally;
    }

    /**
     * Reads lines. If {@code received} is null, the current time is used as their receive time, unless the user gave
     * the date on which they were recorded.
     */
    public void push(String lines, @Nullable Instant received) throws IOException {
        Instant arrival = received != null ? received : Instant.now();
        if (!arrival.truncatedTo(ChronoUnit.HOURS).equals(hour)) {
            if (!hour.equals(Instant.MIN)) {
                pipeline.endPeriod();
            }
            hour = arrival.truncatedTo(ChronoUnit.HOURS);
            pipeline.startPeriod(hour);
        }
        scanner.arrivedAt(
                received == null && settings.has(ReadingOptions.DATE) ? AisMessage.NO_CLOCK : arrival.getEpochSecond());
        byte[] bytes = lines.getBytes(UTF_8);
        scanner.feed(bytes, 0, bytes.length);
        scanner.endLine();
    }

    public void flush() throws IOException {
        scanner.flush();
        pipeline.updateWarnings();
    }

    public void finish() throws IOException {
        scanner.finish();
        pipeline.endRun();
        if (settings.has(DatasetOptions.STRICT)) {
            summaries.failIfStrictIsBroken();
        }
        summaries.commit();
    }

    @Override
    public void close() throws IOException {
        try (summaries) {
            pipeline.close();
        }
    }
}

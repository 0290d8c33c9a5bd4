package io.github.s112.convert.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.ais.applications.MessageDescription;
import io.github.s112.ais.applications.MetHydroLines;
import io.github.s112.ais.format.MessageFormat;
import io.github.s112.ais.wire.MessageSink;
import io.github.s112.convert.internal.input.Inputs;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.summary.SummaryText;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.io.json.JsonValues;
import io.github.s112.io.threads.OrderedWork;
import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.text.Counts;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints every field of every known message as JSON Lines. The lines are made on all cores. */
public final class DecodingRun implements AutoCloseable {
    private static final int LINES_IN_A_BATCH = 128;
    private static final JsonFactory JSON = new JsonFactory().enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN);

    private final OutputStream out;
    private final OrderedWork<byte[]> work;
    private List<Line> batch = new ArrayList<>();
    private long printed;

    /** A line of output that will be formatted later. */
    @FunctionalInterface
    private interface Line {
        void addTo(StringBuilder text) throws IOException;
    }

    private DecodingRun(OutputStream out) {
        this.out = out;
        work = new OrderedWork<>(out::write);
    }

    /** How many messages were printed, and what became of the other records. */
    public record Outcome(long messages, Tally tally) {
        @Override
        public String toString() {
            return (Counts.count(messages, "message") + " decoded.\n" + SummaryText.problems(tally)).strip();
        }
    }

    public static Outcome run(Settings settings, Inputs inputs, OutputStream out) throws IOException {
        try (DecodingRun decoding = new DecodingRun(out)) {
            Tally tally = new Tally(settings, null, warning -> {});
            EnvironmentalVersion version = settings.environmentalVersion();
            MessageSink messages = message -> {
                MetHydroLines quick = MetHydroLines.of(message);
                Map<String, @Nullable Object> fields = quick != null ? null : MessageDescription.of(message, version);
                if (quick != null) {
                    decoding.add(text -> quick.print(message, text));
                } else if (fields != null) {
                    decoding.add(text -> text.append(json(fields)).append('\n'));
                } else {
                    tally.skip(message.trafficName(), 1);
                }
            };
            try {
                inputs.beforeWaiting(decoding::flush).read(settings, tally, (source, format) -> {
                    if (format instanceof MessageFormat holder) {
                        holder.readMessages(source, MessageDescription.TYPES, messages, tally);
                    } else {
                        tally.warn(
                                WarningKind.NOT_READ,
                                source.name()
                                        + " holds no AIS messages. To see a dataset's values, convert it to CSV.");
                    }
                });
            } catch (S112Exception e) {
                // Still print the messages that came before the damaged part of the input.
                decoding.flush();
                throw e;
            }
            decoding.flush();
            Outcome outcome = new Outcome(decoding.printed, tally);
            if (decoding.printed == 0) {
                throw new S112Exception(S112Exception.Kind.DATA, "nothing to decode: " + outcome);
            }
            return outcome;
        }
    }

    private static String json(Map<String, @Nullable Object> fields) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            JsonValues.write(json, fields);
        }
        return text.toString();
    }

    private void add(Line line) throws IOException {
        batch.add(line);
        printed++;
        if (batch.size() == LINES_IN_A_BATCH) {
            handOver();
        }
    }

    private void handOver() throws IOException {
        List<Line> lines = batch;
        batch = new ArrayList<>();
        work.add(() -> {
            StringBuilder text = new StringBuilder(1200 * lines.size());
            for (Line line : lines) {
                line.addTo(text);
            }
            return text.toString().getBytes(UTF_8);
        });
    }

    private void flush() throws IOException {
        if (!batch.isEmpty()) {
            handOver();
        }
        work.finish();
        out.flush();
    }

    @Override
    public void close() {
        work.close();
    }
}

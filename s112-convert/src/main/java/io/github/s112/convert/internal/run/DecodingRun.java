package io.github.s112.convert.internal.run;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.github.s112.ais.applications.MessageDescription;
import io.github.s112.ais.format.MessageFormat;
import io.github.s112.ais.wire.MessageSink;
import io.github.s112.convert.internal.input.Inputs;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.summary.SummaryText;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.io.json.JsonValues;
import io.github.s112.model.S112Exception;
import io.github.s112.model.text.Counts;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints every field of every known message as JSON Lines. */
public final class DecodingRun {
    private final JsonGenerator json;
    private long printed;

    private DecodingRun(JsonGenerator json) {
        this.json = json;
    }

    /** How many messages were printed, and what became of the other records. */
    public record Outcome(long messages, Tally tally) {
        @Override
        public String toString() {
            return (Counts.count(messages, "message") + " decoded.\n" + SummaryText.problems(tally)).strip();
        }
    }

    public static Outcome run(Settings settings, Inputs inputs, OutputStream out) throws IOException {
        DecodingRun decoding = new DecodingRun(new JsonFactory()
                .createGenerator(out)
                .enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN)
                .setRootValueSeparator(null));
        Tally tally = new Tally(settings, null, warning -> {});
        MessageSink messages = message -> {
            Map<String, @Nullable Object> fields = MessageDescription.of(message, settings.environmentalVersion);
            if (fields == null) {
                tally.skip(message.trafficName(), 1);
            } else {
                decoding.line(fields);
            }
        };
        inputs.beforeWaiting(decoding.json).read(settings, tally::warn, (source, format) -> {
            if (format instanceof MessageFormat holder) {
                holder.readMessages(source, MessageDescription.TYPES, messages, tally);
            } else {
                tally.warn(source.name() + " holds no AIS messages. To see a dataset's values, convert it to CSV.");
            }
        });
        decoding.json.flush();
        Outcome outcome = new Outcome(decoding.printed, tally);
        if (decoding.printed == 0) {
            throw new S112Exception(S112Exception.Kind.DATA, "nothing to decode: " + outcome);
        }
        return outcome;
    }

    private void line(Map<String, @Nullable Object> fields) throws IOException {
        JsonValues.write(json, fields);
        json.writeRaw('\n');
        printed++;
    }
}

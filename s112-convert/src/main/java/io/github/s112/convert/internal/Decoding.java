package io.github.s112.convert.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.github.s112.ais.applications.MessageDescription;
import io.github.s112.ais.format.MessageFormat;
import io.github.s112.ais.wire.AisMessage;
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
public final class Decoding {
    private final JsonGenerator json;
    private long printed;

    private Decoding(JsonGenerator json) {
        this.json = json;
    }

    /** Returns what to tell the user afterwards. */
    public static String run(Settings settings, Inputs inputs, OutputStream out) throws IOException {
        Decoding decoding = new Decoding(new JsonFactory()
                .createGenerator(out)
                .enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN)
                .setRootValueSeparator(null));
        Tally tally = new Tally(null, warning -> {});
        MessageSink messages = message -> {
            Map<String, @Nullable Object> fields = MessageDescription.of(message, settings.environmentalVersion);
            if (fields == null) {
                tally.skip(AisMessage.trafficName(message.type()), 1);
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
        String text = Counts.count(decoding.printed, "message") + " decoded.\n" + SummaryText.problems(tally);
        if (decoding.printed == 0) {
            throw new S112Exception(S112Exception.Kind.DATA, "nothing to decode: " + text.strip());
        }
        return text;
    }

    private void line(Map<String, @Nullable Object> fields) throws IOException {
        JsonValues.write(json, fields);
        json.writeRaw('\n');
        printed++;
    }
}

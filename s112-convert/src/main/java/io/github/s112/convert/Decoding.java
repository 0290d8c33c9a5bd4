package io.github.s112.convert;

import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.convert.internal.input.Inputs;
import io.github.s112.convert.internal.run.DecodingRun;
import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.model.S112Exception;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Writes every field of every known AIS message as JSON Lines, from logs and from other decoders' records that keep
 * their sentences.
 *
 * <pre>{@code
 * Decoding.of(Path.of("receiver.log")).writeTo(System.out);
 * }</pre>
 *
 * <p>A decoding is not thread-safe. An interrupt ends it.
 */
public final class Decoding {
    private final Inputs inputs;
    private Settings settings = Settings.DEFAULT;

    /** What became of the input. {@code toString()} gives the text that the command prints. */
    public static final class Result {
        private final DecodingRun.Outcome outcome;

        private Result(DecodingRun.Outcome outcome) {
            this.outcome = outcome;
        }

        /** Returns how many messages were written. */
        public long messages() {
            return outcome.messages();
        }

        /** Returns how many records were rejected, by the id of the reason. */
        public Map<String, Long> rejected() {
            return outcome.tally().rejected();
        }

        /** Returns what the user should know, each in a sentence or two. */
        public List<String> warnings() {
            return outcome.tally().warnings();
        }

        @Override
        public String toString() {
            return outcome.toString();
        }
    }

    private Decoding(List<Input> given) {
        inputs = Input.together(given);
    }

    /** Reads files and folders, which may be compressed. */
    public static Decoding of(Path... inputs) {
        return of(Input.all(inputs));
    }

    /** Reads files, folders and streams, in order. */
    public static Decoding of(List<Input> inputs) {
        return new Decoding(inputs);
    }

    /** Names the format of all inputs. */
    public Decoding inputFormat(InputFormat format) {
        settings = settings.with(ReadingOptions.FROM, format);
        return this;
    }

    /** Chooses how 366/33 is read. The default is {@link EnvironmentalVersion#TOLERANT}. */
    public Decoding environmentalVersion(EnvironmentalVersion version) {
        settings = settings.with(ReadingOptions.ENVIRONMENTAL_VERSION, version);
        return this;
    }

    /** Tells a listener of each rejected record, as it is found. */
    public Decoding onRejected(Consumer<? super Rejection> listener) {
        settings = settings.withOnRejected(Caller.guarded(listener));
        return this;
    }

    /** Tells a listener how far the inputs have been read. */
    public Decoding onProgress(Progress listener) {
        inputs.onProgress(Caller.guarded(listener));
        return this;
    }

    /**
     * Sets an option by its flag, with its value as it is typed on the command line: {@code option("--from", "json")}.
     * An option that has no value takes an empty text. {@link CommandOptions#DECODE} lists the options.
     *
     * @throws S112Exception if there is no such option, or the text is not a value of it
     */
    public Decoding option(String flag, String text) throws S112Exception {
        try {
            settings = settings.with(CommandOptions.DECODE.with(settings.options(), flag, text));
        } catch (S112Exception e) {
            throw settings.wording().worded(e);
        }
        return this;
    }

    /** Chooses how messages name an option. The default is {@link Wording#JAVA}. */
    public Decoding wording(Wording chosen) {
        settings = settings.with(chosen);
        return this;
    }

    /**
     * Writes the lines in UTF-8. The stream is flushed whenever the input makes it wait, and is left open.
     *
     * @throws S112Exception if an input cannot be read, or none holds a known message
     */
    public Result writeTo(OutputStream out) throws IOException {
        return Caller.run(settings.wording(), () -> new Result(DecodingRun.run(settings, inputs, out)));
    }
}

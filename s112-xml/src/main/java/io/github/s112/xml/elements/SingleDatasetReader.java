package io.github.s112.xml.elements;

import io.github.s112.io.files.Failures;
import io.github.s112.io.formats.Source;
import io.github.s112.io.threads.Interruption;
import io.github.s112.model.FeatureReader;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportSink;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Reads the features of one dataset exactly as they are written, without the stages of a conversion. */
public final class SingleDatasetReader implements FeatureReader {
    private static final int MOST_WARNINGS = 200;
    private static final String STREAM_NAME = "the input";

    private final String name;
    private final LongFunction<String> placeOfLine;
    private final Closeable input;
    private final DatasetReader reader;
    private final Set<String> warnings = new LinkedHashSet<>();
    private @Nullable Report report;
    private String fault = "";
    private boolean closed;

    private SingleDatasetReader(String name, LongFunction<String> placeOfLine, InputStream in, Closeable input)
            throws IOException {
        this.name = name;
        this.placeOfLine = placeOfLine;
        this.input = input;
        reader = new DatasetReader(new Source(name, in, null), placeOfLine, new Sink());
    }

    public static FeatureReader of(Path file) throws IOException {
        try {
            InputStream in = Files.newInputStream(file);
            try {
                return new SingleDatasetReader(file.toString(), line -> file + ":" + line, in, in);
            } catch (IOException e) {
                in.close();
                throw e;
            }
        } catch (IOException e) {
            throw Failures.reading(file.toString(), e);
        }
    }

    /** Reads a stream, which is left open. */
    public static FeatureReader of(InputStream in) throws IOException {
        return of(in, line -> STREAM_NAME + ":" + line);
    }

    /**
     * Reads a stream, which is left open.
     *
     * @param placeOfLine gives the words with which a failure names a line, such as {@code tides.xml:12}
     */
    public static FeatureReader of(InputStream in, LongFunction<String> placeOfLine) throws IOException {
        return new SingleDatasetReader(STREAM_NAME, placeOfLine, in, () -> {});
    }

    @Override
    public Optional<MetHydroDataAISMessage> read() throws IOException {
        if (closed) {
            throw new IllegalStateException("the reader of " + name + " is closed");
        }
        Interruption.check();
        if (!reader.readFeature()) {
            if (!reader.isS112()) {
                throw new S112Exception(S112Exception.Kind.DATA, reader.wrongRootMessage());
            }
            return Optional.empty();
        }
        Report found = report;
        if (found == null) {
            throw new S112Exception(S112Exception.Kind.DATA, fault + ". Correct the feature.");
        }
        try {
            return Optional.of(found.values().toFeature());
        } catch (IllegalStateException e) {
            throw new S112Exception(
                    S112Exception.Kind.DATA,
                    placeOfLine.apply(found.line()) + ": " + e.getMessage() + ". Correct the feature.",
                    e);
        }
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public void close() throws IOException {
        closed = true;
        input.close();
    }

    /** Keeps the result of reading the latest feature. */
    private final class Sink implements ReportSink {
        @Override
        public void report(Report found) {
            report = found;
        }

        @Override
        public void reject(Reason reason, String file, long line, Message detail) {
            report = null;
            fault = placeOfLine.apply(line) + ": " + detail.forJava();
        }

        @Override
        public void skip(String kind, long count) {
            warn(WarningKind.NOT_READ, "Not read: " + kind + ".");
        }

        @Override
        public void leftOut(String kind) {
            warn(WarningKind.NOT_READ, "Left out: " + kind + ".");
        }

        @Override
        public void warn(WarningKind kind, Message message) {
            if (warnings.size() < MOST_WARNINGS) {
                warnings.add(message.forJava());
            }
        }
    }
}

package io.github.s112.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.github.s112.io.text.UserText;
import io.github.s112.io.threads.Job;
import io.github.s112.io.threads.OrderedWork;
import io.github.s112.model.S112Exception;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.text.ValueText;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the objects in a JSON text. The objects may be one to a line, in an array, or indented and one after another.
 * The features of a GeoJSON collection are streamed.
 */
public final class JsonScanner {
    /** The key for any text that a logger wrote before the record on the same line, such as the time. */
    public static final String LINE_START = "start of the line";

    /** Matches the text that a logger wrote before the object on a line. */
    public static final Pattern BEFORE_OBJECT =
            Pattern.compile("(?!\\[\\s*\\{)[^{}\"\\r\\n]{0,100}[^{}\"\\s,\\[\\x1e][ \\t,]*(?=\\{\\s*\")");

    static final int MAX_DEPTH = 100;
    static final int MAX_TEXT_LENGTH = 1_000_000;
    static final int MAX_VALUES = 500_000;
    static final int MAX_LINE_LENGTH = 16 << 20;
    static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxStringLength(MAX_TEXT_LENGTH)
                    .build())
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();
    private final String file;
    private final ReportSink sink;
    private final Visitor visitor;
    private TextWarnings warnings;
    private long linesBefore;
    private boolean avoidsReadingAhead;
    private String lineStart = "";
    private final Deque<Object> laterSystems = new ArrayDeque<>();

    /** Receives each record, with the members of the enclosing collection that came before the record. */
    @FunctionalInterface
    public interface Visitor {
        void record(JsonRecord record, JsonRecord collection) throws IOException;

        /** Receives a line of JSON Lines input that is not JSON, and returns whether the visitor handled it. */
        default boolean otherLine(String text, long line) throws IOException {
            return false;
        }

        /**
         * Prepares a record of JSON Lines input early, on any thread. This method may do the work that depends on no
         * other record. It returns the remaining work, which later runs in input order instead of {@link #record}. If
         * it returns null, {@link #record} is called as usual.
         */
        default @Nullable Prepared prepare(JsonRecord record) throws IOException {
            return null;
        }
    }

    /** The remaining work for a prepared record. It runs in the order of the input. */
    @FunctionalInterface
    public interface Prepared {
        void finish() throws IOException;
    }

    public JsonScanner(String file, ReportSink sink, Visitor visitor) {
        this.file = file;
        this.sink = sink;
        this.visitor = visitor;
        warnings = new TextWarnings(sink);
    }

    /** Returns whether a text starts a collection of features that has no {@code crs} before the features. */
    public static boolean mayHaveCrsAfterFeatures(String start) {
        int features = start.indexOf("\"features\"");
        return features >= 0 && !start.substring(0, features).contains("\"crs\"");
    }

    /**
     * Finds the {@code crs} of each collection in a first pass over the text. {@link #scan} can then pass the
     * {@code crs} along with features that come before it in the file.
     */
    public void findSystems(BufferedReader text) throws IOException {
        try (JsonParser parser = FACTORY.createParser(text)) {
            for (JsonToken token; (token = parser.nextToken()) != null; ) {
                Object system = "";
                boolean hasFeatures = false;
                while (token == JsonToken.START_OBJECT && parser.nextToken() == JsonToken.FIELD_NAME) {
                    String key = parser.currentName();
                    hasFeatures |= parser.nextToken() == JsonToken.START_ARRAY && key.equalsIgnoreCase("features");
                    system = key.equalsIgnoreCase("crs")
                            ? Objects.requireNonNullElse(new JsonTree(parser, 0).value(), "")
                            : system;
                    parser.skipChildren();
                }
                if (hasFeatures) {
                    laterSystems.add(system);
                }
            }
        } catch (JsonProcessingException e) {
            // The main scan will report this error.
        }
    }

    /** Makes the scanner report the warnings of the character decoder in order with the lines. */
    public JsonScanner withDecoderWarnings(TextWarnings ofTheText) {
        warnings = ofTheText;
        return this;
    }

    /** Makes the scanner visit every line that it has read before it waits for more text. This is somewhat slower. */
    public JsonScanner withoutReadingAhead() {
        avoidsReadingAhead = true;
        return this;
    }

    public void scan(BufferedReader text) throws IOException {
        if (isJsonLines(UserText.peek(text, 1 << 16))) {
            scanLines(text);
            return;
        }
        JsonParser parser = FACTORY.createParser(text);
        try {
            scan(parser);
        } catch (JsonProcessingException e) {
            throw new S112Exception(
                    S112Exception.Kind.CANNOT_RUN,
                    file + ":" + parser.currentLocation().getLineNr() + ": the JSON cannot be read: " + cause(e)
                            + ". Correct the file, or get a whole copy of it.",
                    e);
        }
    }

    /**
     * Returns whether the text is JSON Lines. Two lines are checked, because a capture may start in the middle of a
     * record, so that its first line is incomplete.
     */
    private static boolean isJsonLines(String start) {
        List<String> lines = start.lines()
                .filter(line -> !line.isBlank())
                .limit(2)
                .map(line -> line.substring(objectStart(line)).strip())
                .toList();
        return !lines.isEmpty()
                && !lines.get(0).startsWith("[")
                && !(lines.get(0).startsWith("{") && lines.get(0).endsWith("["))
                && !lines.get(0).contains("\"features\"")
                && lines.stream().anyMatch(line -> line.startsWith("{") && line.endsWith("}"));
    }

    /** Lines are parsed on all cores, a block at a time, and visited in order. */
    private void scanLines(BufferedReader text) throws IOException {
        try (OrderedWork<List<JsonLines.Line>> work = new OrderedWork<>(this::visit)) {
            warnings.readAhead();
            JsonLines lines = new JsonLines(text, visitor);
            while (!lines.hasEnded()) {
                Job.Work<List<JsonLines.Line>> block = work.readInput(lines::next);
                if (warnings.isWaiting()) {
                    work.finish();
                    warnings.pass();
                }
                work.add(block);
                if (avoidsReadingAhead) {
                    work.finish();
                }
            }
            work.finish();
        }
    }

    private void visit(List<JsonLines.Line> lines) throws IOException {
        for (JsonLines.Line line : lines) {
            if (line.record() != null) {
                line.record().finish();
            } else if (line.text().length() > MAX_LINE_LENGTH) {
                sink.reject(
                        Reason.LINE_TOO_LONG,
                        file,
                        linesBefore + 1,
                        "the line is longer than the limit of " + MAX_LINE_LENGTH + " characters");
            } else {
                // Files joined end to end keep their byte-order marks; GeoJSON sequences start each line with a control
                // character.
                scanText(line.text().replace("\ufeff", "").trim());
            }
            linesBefore++;
        }
    }

    private void scanText(String line) throws IOException {
        int start = objectStart(line);
        if (!line.startsWith("{", start) && visitor.otherLine(line, linesBefore + 1)) {
            return;
        }
        lineStart = line.substring(0, start);
        try (JsonParser parser = FACTORY.createParser(line.substring(start))) {
            scan(parser);
        } catch (JsonProcessingException e) {
            sink.reject(Reason.MALFORMED_RECORD, file, linesBefore + 1, cause(e));
        }
    }

    private static int objectStart(String line) {
        if (line.startsWith("{")) {
            return 0;
        }
        Matcher before = BEFORE_OBJECT.matcher(line);
        return before.lookingAt() ? before.end() : 0;
    }

    private static String cause(JsonProcessingException e) {
        String message = String.valueOf(e.getOriginalMessage())
                .replaceAll("(?s)\\s*\\((start marker|for \\w+ starting) at .*|, from `[^`]*`", "");
        return message.contains("end-of-input")
                ? "it is cut short"
                : ValueText.printable(message.substring(0, Math.min(200, message.length())));
    }

    private void scan(JsonParser parser) throws IOException {
        for (JsonToken token; (token = parser.nextToken()) != null; ) {
            if (token != JsonToken.START_ARRAY && token != JsonToken.END_ARRAY) {
                record(parser, new JsonRecord(Map.of(), 0), true);
            }
        }
    }

    private void record(JsonParser parser, JsonRecord collection, boolean top) throws IOException {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            sink.reject(
                    Reason.MALFORMED_RECORD,
                    file,
                    line(parser),
                    ValueText.quoted(parser.getText()) + " stands where a JSON object should");
            parser.skipChildren();
            return;
        }
        JsonRecord record = object(parser, top);
        if (!lineStart.isEmpty()) {
            record.fields().put(LINE_START, lineStart);
        }
        if (!top || !record.has("features")) {
            visitor.record(record, collection);
        }
    }

    private long line(JsonParser parser) {
        return linesBefore + parser.currentTokenLocation().getLineNr();
    }

    private JsonRecord object(JsonParser parser, boolean top) throws IOException {
        return new JsonTree(parser, linesBefore)
                .record(
                        !top
                                ? null
                                : collection -> {
                                    if (laterSystems.poll() instanceof JsonRecord system) {
                                        collection.fields().putIfAbsent("crs", system);
                                    }
                                    while (parser.nextToken() != JsonToken.END_ARRAY) {
                                        record(parser, collection, false);
                                    }
                                });
    }
}

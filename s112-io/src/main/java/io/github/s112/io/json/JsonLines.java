package io.github.s112.io.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.github.s112.io.threads.Job;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Cuts JSON Lines into blocks that any thread can parse. A line that is not simply one object is left as text. */
final class JsonLines {
    private static final int BLOCK = 1 << 16;

    private final Reader text;
    private final JsonScanner.Visitor visitor;
    private final StringBuilder unfinished = new StringBuilder();
    private final char[] block = new char[BLOCK];
    private long lines;
    private boolean afterReturn;
    private boolean ended;

    /** One line of the input. It holds either the remaining work for its parsed record, or its unparsed text. */
    record Line(JsonScanner.@Nullable Prepared record, String text) {}

    JsonLines(Reader text, JsonScanner.Visitor visitor) {
        this.visitor = visitor;
        this.text = text;
    }

    boolean hasEnded() {
        return ended;
    }

    /** Reads the next block of text, and returns the work that parses the lines that are now complete. */
    Job.Work<List<Line>> next() throws IOException {
        List<String> whole = new ArrayList<>();
        int count = text.read(block);
        ended = count < 0;
        int from = 0;
        for (int at = endOfLine(0, count); at < count; at = endOfLine(from, count)) {
            if (block[at] == '\r' || !(at > 0 ? block[at - 1] == '\r' : afterReturn)) {
                whole.add(
                        unfinished.isEmpty()
                                ? new String(block, from, at - from)
                                : unfinished.append(block, from, at - from).toString());
                unfinished.setLength(0);
            }
            from = at + 1;
        }
        if (ended) {
            whole.add(unfinished.toString());
        } else if (unfinished.length() <= JsonScanner.MAX_LINE_LENGTH) {
            unfinished.append(block, from, count - from);
        }
        afterReturn = count > 0 && block[count - 1] == '\r';
        long before = lines;
        lines += whole.size();
        return () -> parse(whole, before);
    }

    private int endOfLine(int from, int to) {
        char[] chars = block;
        for (int at = from; at < to; at++) {
            if (chars[at] <= '\r' && (chars[at] == '\n' || chars[at] == '\r')) {
                return at;
            }
        }
        return to;
    }

    private List<Line> parse(List<String> texts, long linesBefore) throws IOException {
        List<Line> parsed = new ArrayList<>(texts.size());
        KeyOrder keys = new KeyOrder();
        for (String text : texts) {
            JsonRecord record = text.startsWith("{") && text.length() <= BLOCK && text.indexOf('\ufeff') < 0
                    ? record(text, linesBefore + parsed.size(), keys)
                    : null;
            parsed.add(record == null || record.has("features") ? new Line(null, text) : new Line(visit(record), ""));
        }
        return parsed;
    }

    private JsonScanner.Prepared visit(JsonRecord record) throws IOException {
        JsonScanner.Prepared prepared = visitor.prepare(record);
        return prepared != null ? prepared : () -> visitor.record(record, new JsonRecord(Map.of(), 0));
    }

    private static @Nullable JsonRecord record(String text, long linesBefore, KeyOrder keys) throws IOException {
        try (JsonParser parser = JsonScanner.FACTORY.createParser(text)) {
            Map<String, Object> fields = parser.nextToken() == JsonToken.START_OBJECT
                    ? keys.read(parser, new JsonTree(parser, linesBefore))
                    : null;
            return fields != null && parser.nextToken() == null ? new JsonRecord(fields, linesBefore + 1) : null;
        } catch (JsonProcessingException e) {
            // The scanner will parse the line again, and report the error.
            return null;
        }
    }
}

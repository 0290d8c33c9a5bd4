package io.github.s112.io.json;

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
        int count = text.read(block);
        ended = count < 0;
        String read = ended ? "\n" : withLineFeeds(count);
        int end = read.lastIndexOf('\n') + 1;
        if (end == 0) {
            if (unfinished.length() <= JsonScanner.MAX_LINE_LENGTH) {
                unfinished.append(read);
            }
            return List::of;
        }
        int second = read.indexOf('\n') + 1;
        String firstLine = unfinished.append(read, 0, second).toString();
        unfinished.setLength(0);
        unfinished.append(read, end, read.length());
        long before = lines;
        for (int at = read.indexOf('\n'); at >= 0; at = read.indexOf('\n', at + 1)) {
            lines++;
        }
        return () -> {
            List<Line> parsed = new ArrayList<>();
            KeyOrder keys = new KeyOrder();
            parse(firstLine, 0, keys, before, parsed);
            parse(read, second, keys, before, parsed);
            return parsed;
        };
    }

    /** Returns the start of the block as a text in which each line ends in LF or in CR LF, and not in CR alone. */
    private String withLineFeeds(int count) {
        int from = afterReturn && count > 0 && block[0] == '\n' ? 1 : 0;
        afterReturn = count > 0 && block[count - 1] == '\r';
        String read = new String(block, from, count - from);
        for (int at = read.indexOf('\r'); at >= 0; at = read.indexOf('\r', at + 1)) {
            if (!read.startsWith("\n", at + 1)) {
                return read.replace("\r\n", "\n").replace('\r', '\n');
            }
        }
        return read;
    }

    /** Parses the whole lines of a text from an index on, and adds them to the lines of the block. */
    private void parse(String whole, int start, KeyOrder keys, long linesBefore, List<Line> parsed) throws IOException {
        try (LineParser parser = new LineParser(whole, keys)) {
            for (int from = start, feed; (feed = whole.indexOf('\n', from)) >= 0; from = feed + 1) {
                int to = whole.startsWith("\r", feed - 1) ? feed - 1 : feed;
                JsonRecord record = to - from <= BLOCK ? parser.record(from, to, linesBefore + parsed.size()) : null;
                parsed.add(
                        record == null || record.has("features")
                                ? new Line(null, whole.substring(from, to))
                                : new Line(visit(record), ""));
            }
        }
    }

    private JsonScanner.Prepared visit(JsonRecord record) throws IOException {
        JsonScanner.Prepared prepared = visitor.prepare(record);
        return prepared != null ? prepared : () -> visitor.record(record, new JsonRecord(Map.of(), 0));
    }
}

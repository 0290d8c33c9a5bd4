package io.github.s112.io.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.Closeable;
import java.io.IOException;
import java.io.StringReader;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Parses the lines of one block of JSON Lines, in order. Making a parser takes long, so one parser reads on from line
 * to line for as long as each line is exactly one object.
 */
final class LineParser implements Closeable {
    private final String text;
    private final boolean hasByteOrderMark;
    private final KeyOrder keys;
    private @Nullable JsonParser parser;

    /** The index in the text at which the parser began. */
    private int parserStart;

    private long linesBeforeParser;

    LineParser(String text, KeyOrder keys) {
        this.keys = keys;
        this.text = text;
        hasByteOrderMark = text.indexOf('\ufeff') >= 0;
    }

    /** Returns the record of the next line, or null if that line is not simply one object. */
    @Nullable
    JsonRecord record(int from, int to, long linesBefore) throws IOException {
        boolean mayBeObject = text.charAt(from) == '{'
                && !(hasByteOrderMark && text.substring(from, to).indexOf('\ufeff') >= 0);
        Map<String, Object> fields = mayBeObject ? fields(parserAt(from, linesBefore), to) : null;
        if (fields == null) {
            close();
            return null;
        }
        return new JsonRecord(fields, linesBefore + 1);
    }

    private JsonParser parserAt(int from, long linesBefore) throws IOException {
        if (parser == null) {
            StringReader rest = new StringReader(text);
            parserStart = (int) rest.skip(from);
            linesBeforeParser = linesBefore;
            parser = JsonScanner.FACTORY.createParser(rest);
        }
        return parser;
    }

    private @Nullable Map<String, Object> fields(JsonParser json, int endOfLine) throws IOException {
        try {
            Map<String, Object> fields = json.nextToken() == JsonToken.START_OBJECT
                    ? keys.read(json, new JsonTree(json, linesBeforeParser))
                    : null;
            int end = parserStart + (int) json.currentLocation().getCharOffset();
            while (end < endOfLine && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
                end++;
            }
            return end == endOfLine ? fields : null;
        } catch (JsonProcessingException e) {
            // The scanner will parse the line again, and report the error.
            return null;
        }
    }

    @Override
    public void close() throws IOException {
        if (parser != null) {
            parser.close();
            parser = null;
        }
    }
}

package io.github.s112.imports.internal.table;

import io.github.s112.ais.wire.Sentences;
import io.github.s112.io.text.UserText;
import io.github.s112.model.TableOptions;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A text file that may hold a table, and the ways to cut it into rows. */
public final class TableText {
    private static final int PEEK = 1 << 17;

    private static final Pattern DATED = Pattern.compile("\\d[-/.]\\w{1,9}[-/.]\\d|^\\d{12}");

    private final String name;
    private final DelimitedRows.Opener opener;
    private final TableOptions options;
    private final String start;
    private long contradictingLine;

    TableText(String name, DelimitedRows.Opener opener, TableOptions options) throws IOException {
        this.name = name;
        this.opener = opener;
        this.options = options;
        try (BufferedReader text = opener.open()) {
            start = UserText.peek(text, PEEK);
        }
    }

    public String name() {
        return name;
    }

    public String start() {
        return start;
    }

    /** Opens the text for reading by lines. A line longer than the limit for a row is an error. */
    public BufferedReader open() throws IOException {
        return new BufferedReader(new LineLimit(name, opener.open()));
    }

    /** Returns the heading that the user named for the level; empty if none. */
    public String namedLevel() {
        return options.columns().entrySet().stream()
                .filter(named -> Heading.of(named.getKey()).role() == Role.LEVEL)
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
    }

    /** Returns the rest of the first line that starts with a pattern, in any letter case; empty if none does. */
    public String after(String pattern) {
        Matcher line = Pattern.compile("(?imu)^" + pattern + "(.*)$").matcher(start);
        String first = line.find() ? line.group(1).strip() : "";
        while (contradictingLine == 0 && line.find()) {
            contradictingLine = line.group(1).strip().equals(first)
                    ? 0
                    : start.substring(0, line.end()).lines().count();
        }
        return first;
    }

    /**
     * Returns a line that gives another value for a key that {@link #after} was asked for. The text then has a second
     * header, even if no rows stand between the two.
     */
    public OptionalLong contradictingLine() {
        return contradictingLine == 0 ? OptionalLong.empty() : OptionalLong.of(contradictingLine);
    }

    /** Returns the lines above the first line that starts with a digit. */
    public String header() {
        return start.lines().takeWhile(line -> !line.matches("\\s*\\d.*")).collect(Collectors.joining("\n"));
    }

    /**
     * Returns the line at which a second file with a different header seems to have been appended. Two signs are needed
     * after the rows have begun: one line of the first header appears again, and another line of words is new. Files
     * with the same header may be joined freely.
     */
    public OptionalLong secondHeader() throws IOException {
        Set<String> header = new HashSet<>();
        boolean inRows = false;
        boolean repeats = false;
        long firstNew = 0;
        try (BufferedReader text = open()) {
            long number = 0;
            for (String read = text.readLine(); read != null && !(repeats && firstNew > 0); read = text.readLine()) {
                String line = read.replace("\ufeff", "").strip();
                number++;
                if (!line.startsWith("#") && DATED.matcher(line).find()) {
                    inRows = true;
                } else if (line.chars().anyMatch(Character::isLetter)) {
                    if (!inRows && number <= HeaderSearch.MAX_PREAMBLE_LINES) {
                        header.add(line);
                    } else if (header.contains(line)) {
                        repeats = true;
                    } else {
                        firstNew = firstNew == 0 ? number : firstNew;
                    }
                }
            }
        }
        return repeats && firstNew > 0 ? OptionalLong.of(firstNew) : OptionalLong.empty();
    }

    /** Returns the rows under the header that is found in the text. */
    public Rows rows() throws IOException {
        HeaderSearch.Header header = HeaderSearch.find(start, TableInput.known(options));
        return header.separator() == ' '
                ? new SpacedRows(this::open, header.headings(), header.lines(), header.preamble())
                : new DelimitedRows(name, opener, TableInput.known(options), header);
    }

    /** Returns the delimited rows under the line with the most known headings. */
    Rows delimited(Predicate<String> isHeading) {
        return new DelimitedRows(name, opener, isHeading, HeaderSearch.mostKnown(start, isHeading));
    }

    /** Returns the delimited rows under a header that is on a known line, counted from 1. */
    public Rows delimited(char separator, int line) {
        List<String> headings =
                DelimitedRows.cells(start.lines().skip(line - 1L).findFirst().orElse(""), separator);
        return new DelimitedRows(
                name, opener, TableInput.known(options), new HeaderSearch.Header(headings, separator, line, 0, ""));
    }

    /** Returns rows whose cells are separated by spaces. The rows begin at the first line that starts with a digit. */
    public Rows spaced(String... headings) {
        return new SpacedRows(
                opener,
                List.of(headings),
                (int) start.lines()
                        .takeWhile(line -> !line.matches("\\s*\\d.*"))
                        .count(),
                "");
    }

    /** Returns whether the text seems to have an AIS sentence anywhere. */
    boolean holdsSentence() throws IOException {
        try (BufferedReader text = opener.open()) {
            char[] block = new char[1 << 16];
            String tail = "";
            for (int count; (count = text.read(block)) >= 0; ) {
                String part = tail + new String(block, 0, count);
                if (Sentences.mayHoldAis(part)) {
                    return true;
                }
                tail = part.substring(Math.max(0, part.length() - 3));
            }
            return false;
        }
    }
}

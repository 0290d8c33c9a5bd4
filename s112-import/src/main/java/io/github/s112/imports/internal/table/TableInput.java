package io.github.s112.imports.internal.table;

import io.github.s112.ais.wire.Sentences;
import io.github.s112.io.bytes.ScratchFile;
import io.github.s112.io.bytes.UnicodeStream;
import io.github.s112.io.formats.ReadOptions;
import io.github.s112.io.formats.ReportReader;
import io.github.s112.io.formats.Source;
import io.github.s112.io.text.UserText;
import io.github.s112.model.S112Exception;
import io.github.s112.model.TableOptions;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.ReportSink;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises tables, and opens them so that their rows can be read more than once. */
public final class TableInput {
    /** Matches a row without words, apart from T, Z, NA and NaN. An AIS log has no such rows. */
    private static final Pattern FIGURES = Pattern.compile("(?i)(?:[^a-z]|[tz]|n/?an?)*+");

    private TableInput() {}

    /**
     * Returns whether the start of a text has a row with a known heading, or rows of figures. Any text with cells is a
     * table if the options name its columns.
     */
    public static boolean looksLikeTable(String start, TableOptions options) {
        HeaderSearch.Header header = HeaderSearch.find(start, known(options));
        boolean headless = !header.headings().isEmpty()
                && (header.lines() == 0
                        || (header.headings().get(0).equals("#1")
                                && start.lines().skip(header.lines()).limit(2).allMatch(FIGURES.asMatchPredicate())));
        boolean isSaidToBe =
                !options.columns().isEmpty() && !header.headings().isEmpty() && !Sentences.mayHoldAis(start);
        boolean headsFigures = header.lines() > 0
                && hasRowsOfData(start)
                && start.lines()
                                .skip(header.lines())
                                .limit(2)
                                .filter(FIGURES.asMatchPredicate())
                                .count()
                        == 2;
        return header.known() >= (header.separator() == ' ' ? 2 : 1) || headless || headsFigures || isSaidToBe;
    }

    /** Returns whether a text has a row with a date and a number. */
    public static boolean hasRowsOfData(String start) {
        return HeaderSearch.hasData(start);
    }

    /** Returns whether a key or its value may say that a level is not sound. */
    public static boolean mayCastDoubt(String key, String value) {
        return Flags.isFlag(key) || !Vocabulary.doubt(value).isEmpty();
    }

    /** Returns the role that a heading gives its column, or null. */
    public static @Nullable Role roleOf(String heading) {
        return Heading.of(heading).role();
    }

    static Predicate<String> known(TableOptions options) {
        return text -> Heading.of(text).isKnown()
                || options.columns().values().stream().anyMatch(named -> Columns.same(text, named));
    }

    /** Finds the table in a text. */
    @FunctionalInterface
    public interface Finder {
        Table tableIn(TableText text) throws IOException;
    }

    /**
     * Returns a reader for tables in text files.
     *
     * @param logs the reader for a text whose start looks like a table, but which turns out to be an AIS log
     */
    public static ReportReader reader(ReadOptions options, Finder finder, ReportReader logs) {
        return (source, sink) -> {
            Path path = source.file();
            try (ScratchFile copy = path == null ? new ScratchFile() : null) {
                if (copy != null) {
                    copy.append(source.stream());
                }
                Bytes bytes = () -> copy != null ? copy.stream() : Files.newInputStream(Objects.requireNonNull(path));
                // Collect the warnings first. Another thread decodes the text, and only this one may use the sink.
                Set<Message> guesses = ConcurrentHashMap.newKeySet();
                TableText text = new TableText(
                        source.name(),
                        () -> UserText.open(
                                source.name(),
                                source.stream() instanceof UnicodeStream
                                        ? UnicodeStream.ofUtf8(bytes.open())
                                        : bytes.open(),
                                options.table(),
                                (kind, guess) -> guesses.add(guess)),
                        options.table());
                GaugeTable table;
                try {
                    table = surveyed(text, finder, options, guesses, sink);
                } catch (S112Exception e) {
                    if (!text.holdsSentence()) {
                        throw e;
                    }
                    try (InputStream in = bytes.open()) {
                        logs.read(new Source(source.name(), in, path), sink);
                    }
                    return;
                }
                table.read(sink);
                // If no survey was needed, most of the text has been decoded only now.
                passOn(guesses, sink);
            }
        };
    }

    @FunctionalInterface
    private interface Bytes {
        InputStream open() throws IOException;
    }

    private static GaugeTable surveyed(
            TableText text, Finder finder, ReadOptions options, Set<Message> guesses, ReportSink sink)
            throws IOException {
        Table table = finder.tableIn(text);
        GaugeTable surveyed = GaugeTable.surveyedIfNeeded(text.name(), table, options);
        passOn(guesses, sink);
        if (!table.preamble().isBlank()) {
            text.secondHeader()
                    .ifPresent(
                            line -> sink.warn(
                                    WarningKind.READING,
                                    text.name() + ":" + line
                                            + ": another table seems to start here, with other lines above its header. Its rows were read like the first's; check its unit, datum and zone."));
        }
        return surveyed;
    }

    private static void passOn(Set<Message> guesses, ReportSink sink) {
        guesses.forEach(guess -> sink.warn(WarningKind.READING, guess));
    }

    public static void read(String file, Table table, ReadOptions options, ReportSink sink) throws IOException {
        GaugeTable.surveyed(file, table, options).read(sink);
    }
}

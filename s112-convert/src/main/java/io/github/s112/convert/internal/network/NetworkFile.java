package io.github.s112.convert.internal.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.convert.Split;
import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.io.bytes.UnicodeStream;
import io.github.s112.io.files.Failures;
import io.github.s112.io.options.Option;
import io.github.s112.io.options.Options;
import io.github.s112.io.options.TableOptionList;
import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.Message;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads a network file. One message names all of its mistakes, each with its line. */
public final class NetworkFile {
    private static final int MOST_BYTES = 4 << 20;
    private static final int MOST_MISTAKES_SHOWN = 10;

    private final Path file;
    private final Path folder;
    private final List<String> mistakes = new ArrayList<>();

    private NetworkFile(Path file) {
        this.file = file;
        folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    }

    public static Network read(Path file) throws IOException {
        return new NetworkFile(file).read();
    }

    private Network read() throws IOException {
        TomlParseResult toml = parse();
        SortedMap<String, List<String>> top = options(toml, false);
        String producer =
                own(toml, NetworkKeys.PRODUCER, "[A-Za-z0-9]{4}", "a code of four letters or digits, such as \"GB00\"");
        String archive = own(toml, NetworkKeys.ARCHIVE, "[^\\p{Cntrl}]+", "a folder, such as \"archive\"");
        String period = toml.contains(NetworkKeys.PERIOD)
                ? own(toml, NetworkKeys.PERIOD, "(?i)day|month", "\"day\" or \"month\"")
                : "day";
        List<NetworkSource> sources = sources(toml, top);
        failIfWrong();
        top.keySet().removeIf(key -> !NetworkKeys.isForMaking(Objects.requireNonNull(NetworkKeys.option(key))));
        Options making = OptionTexts.of(top).parsed();
        for (Option<Path> list : List.of(ReadingOptions.STATIONS, ReadingOptions.CORRECTIONS)) {
            making = making.has(list)
                    ? making.with(list, folder.resolve(making.get(list).orElseThrow()))
                    : making;
        }
        if (making.has(ReadingOptions.PREDICTIONS)) {
            making = making.with(
                    ReadingOptions.PREDICTIONS,
                    making.get(ReadingOptions.PREDICTIONS).orElseThrow().stream()
                            .map(folder::resolve)
                            .toList());
        }
        return new Network(
                file,
                producer,
                folder.resolve(archive),
                Split.valueOf(period.toUpperCase(Locale.ROOT)),
                making,
                sources);
    }

    private TomlParseResult parse() throws IOException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = UnicodeStream.of(new BufferedInputStream(in)).readNBytes(MOST_BYTES + 1);
        } catch (IOException e) {
            throw Failures.reading(file.toString(), e);
        }
        if (bytes.length > MOST_BYTES) {
            throw Failures.options(file + " is larger than the limit of 4 MB for a network file. Check the name.");
        }
        String text;
        try {
            text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            throw Failures.options(file + " is not in UTF-8, which a TOML file must be. Save it in that encoding.");
        }
        TomlParseResult toml = Toml.parse(text.replaceFirst("^\\uFEFF", ""));
        toml.errors().stream()
                .findFirst()
                .ifPresent(error -> mistake(
                        error.position(),
                        "this is not TOML: " + error.getMessage()
                                + ". Put each text in quotation marks, and write a path with / and not with \\"));
        failIfWrong();
        return toml;
    }

    /** Returns the value of a key that is not an option, or an empty text after noting the mistake. */
    private String own(TomlTable top, String key, String pattern, String expected) {
        Object value = top.get(List.of(key));
        if (value instanceof String text && text.matches(pattern)) {
            return text;
        }
        mistake(
                top.inputPositionOf(List.of(key)),
                value == null
                        ? "the key \"" + key + "\" is missing from the top of the file. Give it " + expected
                        : "\"" + key + "\" takes " + expected);
        return "";
    }

    private List<NetworkSource> sources(TomlTable toml, SortedMap<String, List<String>> top) {
        List<NetworkSource> sources = new ArrayList<>();
        TomlArray blocks = toml.get(NetworkKeys.SOURCE) instanceof TomlArray array ? array : null;
        if (blocks == null || blocks.isEmpty() || !blocks.toList().stream().allMatch(TomlTable.class::isInstance)) {
            mistake(
                    toml.inputPositionOf(NetworkKeys.SOURCE),
                    "there is no source. Begin each with the line [[source]], and then give its \"files\"");
            return sources;
        }
        for (int i = 0; i < blocks.size(); i++) {
            TomlTable block = blocks.getTable(i);
            SortedMap<String, List<String>> options = options(block, true);
            List<Option<?>> inherited = new ArrayList<>();
            top.forEach((key, values) -> {
                Option<?> option = Objects.requireNonNull(NetworkKeys.option(key));
                if (NetworkKeys.isInherited(option) && options.putIfAbsent(key, values) == null) {
                    inherited.add(option);
                }
            });
            TomlPosition start = blocks.inputPositionOf(i);
            sources.add(new NetworkSource(place(start), patterns(block, start), OptionTexts.of(options), inherited));
        }
        return sources;
    }

    private List<FilePattern> patterns(TomlTable source, TomlPosition start) {
        Object value = source.get(NetworkKeys.FILES);
        try {
            List<String> texts = value == null ? List.of() : TomlValues.texts(value);
            if (texts.isEmpty() || texts.contains("")) {
                mistake(start, "this source has no files. Give it a line such as files = \"loggers/*.csv\"");
            }
            return texts.stream().map(text -> new FilePattern(text, folder)).toList();
        } catch (IllegalArgumentException e) {
            mistake(source.inputPositionOf(NetworkKeys.FILES), "\"files\": " + e.getMessage());
            return List.of();
        }
    }

    /** Checks the keys at the top of the file or in a source, and returns the values of those that are options. */
    private SortedMap<String, List<String>> options(TomlTable table, boolean isSource) {
        SortedMap<String, List<String>> options = new TreeMap<>();
        for (String key : table.keySet()) {
            TomlPosition position = table.inputPositionOf(List.of(key));
            Option<?> option = NetworkKeys.option(key);
            if (isSource && NetworkKeys.isOnlyForTheTop(key)) {
                mistake(position, "\"" + key + "\" holds for the whole network. Move it above the first [[source]]");
            } else if (!isSource && key.equals(NetworkKeys.FILES)) {
                mistake(position, "\"files\" belongs to a source. Put the line [[source]] above it");
            } else if (option != null) {
                options.put(key, checked(option, Objects.requireNonNull(table.get(List.of(key))), position));
            } else if (!NetworkKeys.isOnlyForTheTop(key)
                    && !key.equals(isSource ? NetworkKeys.FILES : NetworkKeys.SOURCE)) {
                mistake(position, NetworkKeys.whyUnknown(key));
            }
        }
        return options;
    }

    private List<String> checked(Option<?> option, Object value, @Nullable TomlPosition position) {
        try {
            List<String> texts = TomlValues.ofOption(option, value);
            Options options = Options.NONE;
            for (String text : texts) {
                options = options.withText(option, text);
            }
            // Some values are only checked when they are put together as the options of a table.
            TableOptionList.in(options);
            return texts;
        } catch (IllegalArgumentException e) {
            mistake(position, option.name().then(": ").then(Message.of(e)).forNetworkFile());
        } catch (S112Exception e) {
            mistake(position, Message.of(e).forNetworkFile());
        }
        return List.of();
    }

    private String place(@Nullable TomlPosition position) {
        return file + (position == null ? "" : ":" + position.line());
    }

    private void mistake(@Nullable TomlPosition position, String words) {
        mistakes.add(place(position) + ": " + words + (words.endsWith(".") ? "" : "."));
    }

    private void failIfWrong() throws S112Exception {
        if (!mistakes.isEmpty()) {
            throw Failures.options(mistakes.stream().limit(MOST_MISTAKES_SHOWN).collect(Collectors.joining("\n"))
                    + "\nNothing was written. Correct the network file, and run again.");
        }
    }
}

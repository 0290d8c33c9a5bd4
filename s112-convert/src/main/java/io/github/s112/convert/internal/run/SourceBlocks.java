package io.github.s112.convert.internal.run;

import io.github.s112.convert.internal.input.Inputs;
import io.github.s112.convert.internal.pipeline.Pipeline;
import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.io.options.TableOptionList;
import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.Failure;
import io.github.s112.model.messages.Message;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;

/**
 * Suggests a network file when several tables need different options. An option of {@code convert} holds for all files,
 * so giving one MMSI would make one station out of several gauges.
 */
final class SourceBlocks {
    private static final int MOST_FILES_TRIED = 200;

    /** Files whose names differ only in their digits, and that need the same options, are taken to be one source. */
    private record Group(String pattern, List<String> needs) {}

    /** Ends the reading of a file as soon as it is known to need nothing. */
    private static final class NeedsNothing extends IOException {
        private static final long serialVersionUID = 1L;
    }

    private SourceBlocks() {}

    /** Returns a failure that ends with a block for each source, or the given one if one set of options will do. */
    static S112Exception added(S112Exception failure, Inputs inputs, Settings settings) throws IOException {
        List<Path> files = failure.argumentsToAdd().isEmpty() ? List.of() : inputs.lastFiles();
        Map<Group, List<String>> groups = new LinkedHashMap<>();
        for (Path file : files.size() < 2 ? List.<Path>of() : sample(files)) {
            String name = file.toString().replace(File.separatorChar, '/');
            List<String> needs = needsOf(inputs.only(file), settings);
            if (needs != null) {
                groups.computeIfAbsent(new Group(pattern(name), needs), unused -> new ArrayList<>())
                        .add(name);
            }
        }
        List<Group> needy = groups.keySet().stream()
                .filter(group -> !group.needs().isEmpty())
                .toList();
        boolean needsDiffer = needy.stream().map(Group::needs).distinct().count() > 1;
        if (!needsDiffer
                && needy.stream()
                                .filter(group -> group.needs().contains(TableOptionList.SOURCE_ID.flag()))
                                .count()
                        < 2) {
            return failure;
        }
        StringBuilder text =
                new StringBuilder("\nThe files need different options, but an option would hold for all of them. "
                        + "Save the lines below as network.toml, put your values in place of the words in capitals, and run s112 produce network.toml.\n\n"
                        + "producer = \"CODE\"\narchive = \"archive\"");
        groups.forEach((group, names) -> {
            boolean isPatternShared = groups.keySet().stream()
                            .filter(other -> other.pattern().equals(group.pattern()))
                            .count()
                    > 1;
            text.append("\n\n[[source]]\nfiles = ")
                    .append(names.size() > 1 && !isPatternShared ? quoted(group.pattern()) : value(names, false))
                    .append(keys(group.needs()));
        });
        return new Failure(failure.kind(), Message.of(failure).then(text.toString()), failure.getCause(), List.of());
    }

    /** Returns the first few files of each pattern, so that a year of daily files is not read. */
    private static List<Path> sample(List<Path> files) {
        Map<String, Integer> counts = new HashMap<>();
        return files.stream()
                .filter(file -> files.size() <= MOST_FILES_TRIED
                        || counts.merge(pattern(file.toString()), 1, Integer::sum) <= 2)
                .limit(MOST_FILES_TRIED)
                .toList();
    }

    private static String pattern(String name) {
        int start = name.lastIndexOf('/') + 1;
        // A date has at least four digits. A shorter number may be that of a gauge.
        return name.substring(0, start) + name.substring(start).replaceAll("\\d{4}[-_\\d]*", "*");
    }

    /** Returns the flags and placeholders that a file needs, or null if it cannot be read at all. */
    private static @Nullable List<String> needsOf(Inputs file, Settings settings) throws IOException {
        Tally tally = new Tally(Settings.DEFAULT, null, warning -> {});
        try (Pipeline pipeline = Pipeline.toArchive(settings, tally, report -> {
            throw new NeedsNothing();
        })) {
            ParallelReading.read(file, settings, pipeline);
            return List.of();
        } catch (NeedsNothing e) {
            return List.of();
        } catch (S112Exception e) {
            return e.argumentsToAdd().isEmpty() ? null : e.argumentsToAdd();
        }
    }

    private static String keys(List<String> needs) {
        Map<String, List<String>> values = new LinkedHashMap<>();
        for (int i = 0; i + 1 < needs.size(); i += 2) {
            values.computeIfAbsent(needs.get(i).substring("--".length()), unused -> new ArrayList<>())
                    .add(needs.get(i + 1));
        }
        StringBuilder text = new StringBuilder();
        values.forEach((key, placeholders) -> text.append(
                key.equals(ReadingOptions.STATIONS.key())
                        ? "\n# These files need a station list. Put stations = \"FILE\" above the first source."
                        : "\n" + key + " = "
                                + value(placeholders, placeholders.get(0).contains("="))));
        return text.toString();
    }

    private static String value(List<String> texts, boolean isAlwaysAList) {
        String joined = texts.stream().map(SourceBlocks::quoted).collect(Collectors.joining(", "));
        return texts.size() > 1 || isAlwaysAList ? "[" + joined + "]" : joined;
    }

    private static String quoted(String text) {
        return '"' + Toml.tomlEscape(text).toString() + '"';
    }
}

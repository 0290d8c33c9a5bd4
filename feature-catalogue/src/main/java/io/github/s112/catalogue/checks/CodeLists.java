package io.github.s112.catalogue.checks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Published lists of codes. Each is read when it is first needed. */
final class CodeLists {
    private CodeLists() {}

    private static final class Languages {
        static final Set<String> CODES = words("languages.txt").collect(Collectors.toSet());
    }

    private static final class VerticalSystems {
        static final Set<String> CODES = words("vertical-systems.txt")
                .map(word -> word.split("-", -1))
                .flatMap(ends -> IntStream.rangeClosed(
                                Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]))
                        .boxed())
                .map(code -> "EPSG " + code)
                .collect(Collectors.toSet());
    }

    /** Returns whether a code is one of ISO 639-2, in any letter case. */
    static boolean isLanguage(String code) {
        String lower = code.toLowerCase(Locale.ROOT);
        return lower.equals("eng") || lower.matches("q[a-t][a-z]") || Languages.CODES.contains(lower);
    }

    /** Returns whether a system, such as "EPSG 5714", has only heights or depths. */
    static boolean isVertical(String system) {
        return system.startsWith("EPSG ") && VerticalSystems.CODES.contains(system);
    }

    private static Stream<String> words(String resource) {
        try (InputStream in = Objects.requireNonNull(CodeLists.class.getResourceAsStream(resource))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .flatMap(line -> Stream.of(line.split(" ", -1)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

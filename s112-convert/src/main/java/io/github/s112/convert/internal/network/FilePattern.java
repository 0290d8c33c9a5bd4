package io.github.s112.convert.internal.network;

import io.github.s112.io.files.Failures;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A pattern for the files of a source, such as {@code loggers/ferry-*.csv}. One star stands for any part of a name, two
 * stars for any number of folders, and a question mark for one character. A folder stands for all the files in it.
 *
 * <p>A file's name is its path as the pattern begins it, with slashes between its folders. So the names stay the same
 * if the network file is moved together with its sources.
 */
public final class FilePattern {
    private final String text;
    private final Path first;

    /** The part of the pattern before the first name that has a wildcard. It may be empty. */
    private final String start;

    private final Pattern names;
    private final List<Pattern> levels = new ArrayList<>();

    /** Takes the pattern and the folder that it is relative to. */
    FilePattern(String text, Path folder) {
        this.text = text;

        List<String> parts = new ArrayList<>(List.of(text.replace(File.separatorChar, '/')
                .replaceAll("(?<=.)/+$", "")
                .split("/+", -1)));
        parts.removeIf("."::equals);
        int plain = (int) parts.stream()
                .takeWhile(part -> !part.contains("*") && !part.contains("?"))
                .count();
        start = plain == 1 && parts.get(0).isEmpty() ? "/" : String.join("/", parts.subList(0, plain));
        first = folder.resolve(start);
        names = Pattern.compile(parts.isEmpty() ? ".*" : regex(String.join("/", parts)) + "(/.*)?", Pattern.DOTALL);
        parts.stream()
                .skip(plain)
                .takeWhile(part -> !part.contains("**"))
                .forEach(part -> levels.add(Pattern.compile(regex(part), Pattern.DOTALL)));
    }

    private static String regex(String pattern) {
        return Pattern.compile("\\*\\*/|\\*+|\\?|[^*?]+")
                .matcher(pattern)
                .replaceAll(found -> Matcher.quoteReplacement(
                        switch (found.group()) {
                            case "**/" -> "(.*/)?";
                            case "*" -> "[^/]*";
                            case "?" -> "[^/]";
                            default -> found.group().startsWith("*") ? ".*" : Pattern.quote(found.group());
                        }));
    }

    public boolean matches(String name) {
        return names.matcher(name).matches();
    }

    /**
     * Returns the matching files by their names.
     *
     * @param isLeftOut says which files and folders a wildcard or a folder never stands for
     */
    public SortedMap<String, Path> find(Predicate<Path> isLeftOut) throws IOException {
        SortedMap<String, Path> found = new TreeMap<>();
        try {
            if (Files.isDirectory(first)) {
                search(
                        first,
                        start.isEmpty() || start.equals("/") ? start : start + "/",
                        0,
                        isLeftOut,
                        new HashSet<>(),
                        found);
            } else if (Files.isRegularFile(first) && matches(start)) {
                found.put(start, first);
            }
        } catch (DirectoryIteratorException e) {
            throw Failures.reading(first.toString(), Objects.requireNonNull(e.getCause()));
        } catch (FileSystemException e) {
            throw Failures.reading(String.valueOf(e.getFile()), e);
        }
        return found;
    }

    private void search(
            Path in, String prefix, int depth, Predicate<Path> isLeftOut, Set<Path> visited, Map<String, Path> found)
            throws IOException {
        if (!visited.add(in.toRealPath())) {
            return;
        }
        try (DirectoryStream<Path> children = Files.newDirectoryStream(in)) {
            for (Path child : children) {
                String own = String.valueOf(child.getFileName());
                if ((depth < levels.size() && !levels.get(depth).matcher(own).matches()) || isLeftOut.test(child)) {
                    continue;
                }
                if (Files.isRegularFile(child) && matches(prefix + own)) {
                    found.put(prefix + own, child);
                } else if (Files.isDirectory(child)) {
                    search(child, prefix + own + "/", depth + 1, isLeftOut, visited, found);
                }
            }
        }
    }

    @Override
    public String toString() {
        return text;
    }
}

package io.github.s112.convert.internal.input;

import io.github.s112.convert.InputFormat;
import io.github.s112.io.formats.FileFormat;
import io.github.s112.io.formats.FileStart;
import io.github.s112.io.formats.ReadOptions;
import io.github.s112.io.formats.ReadableFormat;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The formats that a run knows. They are used to recognise each input.
 *
 * @param named gives the format that the user named
 */
public record KnownFormats(List<FileFormat> all, Function<InputFormat, ReadableFormat> named) {
    private static final List<String> DESKTOP_FILES = List.of("thumbs.db", "desktop.ini");

    /** Returns the format that recognises a file's first bytes with the most confidence, or null if none does. */
    @Nullable
    ReadableFormat recognise(byte[] bytes, ReadOptions options) throws IOException {
        FileStart start = FileStart.of(bytes);

        ReadableFormat surest = null;
        ReadableFormat.Confidence best = ReadableFormat.Confidence.NONE;
        for (FileFormat each : all) {
            if (each instanceof ReadableFormat format && format.mostConfidence().compareTo(best) > 0) {
                ReadableFormat.Confidence confidence = format.recognise(start, options);
                if (confidence.compareTo(best) > 0) {
                    surest = format;
                    best = confidence;
                }
            }
        }
        return surest;
    }

    /** Returns the format of a zip file, judged by its entries. It is empty if the file is only an archive. */
    Optional<ReadableFormat> ofZip(Predicate<String> hasEntry) {
        return all.stream()
                .filter(ReadableFormat.class::isInstance)
                .map(ReadableFormat.class::cast)
                .filter(format -> format.zipEntry().filter(hasEntry).isPresent())
                .findFirst();
    }

    /** Returns whether a name in a folder or an archive is hidden, or only describes another file. */
    public boolean isClutter(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return name.startsWith(".")
                || name.startsWith("~$")
                || name.equals("__MACOSX")
                || DESKTOP_FILES.stream().anyMatch(lower::endsWith)
                || all.stream().anyMatch(format -> format.sidecars().stream().anyMatch(lower::endsWith));
    }
}

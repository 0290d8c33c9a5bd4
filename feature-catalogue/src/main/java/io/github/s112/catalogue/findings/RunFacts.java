package io.github.s112.catalogue.findings;

import io.github.s112.catalogue.GeometryLevel;
import io.github.s112.io.bytes.FileChecksum;
import io.github.s112.io.formats.ProgramVersion;
import io.github.s112.io.options.Options;
import io.github.s112.model.text.ValueText;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * What a reader needs to repeat a validation: which program checked which bytes, with which options.
 *
 * @param options each option that was given, as it is typed on the command line
 * @param otherFiles the files that were read but have no verdict, such as an archive or the table of accepted findings
 */
public record RunFacts(String version, List<String> options, List<FileChecksum> otherFiles, LocalDate date) {
    /** Returns the facts of a run that ends now. */
    public static RunFacts of(Options options, List<FileChecksum> otherFiles) {
        List<String> typed = ValidationOptions.all().stream()
                .flatMap(option -> options.get(option).stream()
                        .flatMap(value -> value instanceof List<?> values ? values.stream() : Stream.of(value))
                        .map(value -> option.flag() + text(value)))
                .toList();
        return new RunFacts(ProgramVersion.TEXT, typed, otherFiles, LocalDate.now(ZoneOffset.UTC));
    }

    private static String text(Object value) {
        if (value instanceof GeometryLevel level) {
            return " " + level.label();
        }
        return value instanceof Boolean
                ? ""
                : " "
                        + (value instanceof Enum<?> word
                                ? word.name().toLowerCase(Locale.ROOT)
                                : ValueText.printable(value.toString()));
    }

    String optionsText() {
        return options.isEmpty() ? "none" : String.join(" ", options);
    }
}

package io.github.s112.geotools;

import io.github.s112.convert.CommandOptions;
import io.github.s112.convert.Conversion;
import io.github.s112.convert.Quality;
import io.github.s112.convert.Wording;
import io.github.s112.model.Profile;
import io.github.s112.model.S112Exception;
import java.io.File;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.geotools.api.data.DataAccessFactory.Param;
import org.geotools.util.URLs;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of a store. Each but the input and the namespace is named and written like an option of {@code s112
 * convert}.
 */
final class StoreOptions {
    static final Param INPUT = new Param("s112", File.class, "A file or folder that s112 can convert.", true);
    private static final Param NAMESPACE =
            new Param("namespace", URI.class, "The namespace of the feature types.", false);
    private static final Param STATIONS = new Param("stations", File.class, "The station list.", false);
    private static final Param CORRECTIONS = new Param("corrections", File.class, "The corrections.", false);

    private static final Param QUALITY = new Param("quality", String.class, "off, flag or withhold.", false, "off");

    /** The options that are not passed on as text: they have a parameter above, write files, or belong in a query. */
    private static final Set<String> NOT_PASSED_ON = Set.of(
            "--stations",
            "--corrections",
            "--quality",
            "--summary",
            "--rejects",
            "--profile",
            "--keep-duplicates",
            "--mmsi",
            "--bbox",
            "--since",
            "--until",
            "--with-water-level");

    private static final List<CommandOptions.Description> READING = CommandOptions.INSPECT.list().stream()
            .filter(option -> !NOT_PASSED_ON.contains(option.flag()))
            .toList();

    private final Map<String, Object> given = new HashMap<>();

    /** A form with an empty field gives an empty text, which counts as no parameter. */
    StoreOptions(Map<String, ?> parameters) {
        parameters.forEach((key, value) -> {
            if (value != null && !value.toString().isBlank()) {
                given.put(key, value);
            }
        });
    }

    static List<Param> parameters() {
        return Stream.concat(
                        Stream.of(INPUT, STATIONS, CORRECTIONS, QUALITY, NAMESPACE),
                        READING.stream().map(option -> new Param(key(option), String.class, help(option), false)))
                .toList();
    }

    private static String key(CommandOptions.Description option) {
        return option.flag().substring("--".length());
    }

    private static String help(CommandOptions.Description option) {
        return option.help()
                + (option.valueLabel().isEmpty()
                        ? " Give true or false."
                        : option.repeatable() ? " Put semicolons between the values." : "");
    }

    /** Returns the keys that we do not know. They may be mistakes, or meant for GeoTools itself. */
    List<String> unknownKeys() {
        return given.keySet().stream()
                .filter(key -> parameters().stream().noneMatch(known -> known.key.equals(key)))
                .sorted()
                .toList();
    }

    String namespace() {
        return given.getOrDefault(NAMESPACE.key, Profile.EXTENDED.namespace()).toString();
    }

    Path input() throws S112Exception {
        return file(INPUT)
                .orElseThrow(() -> new S112Exception(
                        S112Exception.Kind.OPTIONS, "the parameter s112 must name a file or a folder."));
    }

    /** Returns the station list and the corrections, where they were given. */
    List<Path> lists() {
        return Stream.of(STATIONS, CORRECTIONS)
                .flatMap(list -> file(list).stream())
                .toList();
    }

    private Optional<Path> file(Param parameter) {
        return Optional.ofNullable(given.get(parameter.key))
                .map(value -> value instanceof Path path
                        ? path
                        : value.toString().startsWith("file:")
                                ? URLs.urlToFile(url(value)).toPath()
                                : Path.of(value.toString()));
    }

    private static URL url(Object value) {
        try {
            return new URL(value.toString());
        } catch (MalformedURLException e) {
            throw new IllegalArgumentException(e);
        }
    }

    Quality quality() throws S112Exception {
        String text = given.getOrDefault(QUALITY.key, Quality.OFF).toString().strip();
        return Arrays.stream(Quality.values())
                .filter(mode -> mode.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> refusal(QUALITY.key, text, "It must be off, flag or withhold.", null));
    }

    /** Returns a new conversion of the input. Its messages name options as the parameters do. */
    Conversion conversion() throws S112Exception {
        Conversion conversion =
                Conversion.from(input()).wording(Wording.COMMAND_LINE).quality(quality());
        file(STATIONS).ifPresent(conversion::stations);
        file(CORRECTIONS).ifPresent(conversion::corrections);
        for (CommandOptions.Description option : READING) {
            for (String text : texts(option)) {
                try {
                    conversion.option(option.flag(), text);
                } catch (S112Exception e) {
                    throw refusal(key(option), text, String.valueOf(e.getMessage()), e);
                }
            }
        }
        return conversion;
    }

    /** Returns the values that were given for an option. A switch that is on has one empty value. */
    private List<String> texts(CommandOptions.Description option) throws S112Exception {
        Object value = given.get(key(option));
        if (value == null) {
            return List.of();
        }
        if (value instanceof Collection<?> several) {
            return several.stream().map(String::valueOf).toList();
        }
        String text = value.toString().strip();
        if (!option.valueLabel().isEmpty()) {
            return option.repeatable()
                    ? Arrays.stream(text.split(";", -1)).map(String::strip).toList()
                    : List.of(text);
        }
        if (!text.matches("(?i)true|false")) {
            throw refusal(key(option), text, "It must be true or false.", null);
        }
        return Boolean.parseBoolean(text) ? List.of("") : List.of();
    }

    private static S112Exception refusal(String key, String text, String why, @Nullable Throwable cause) {
        return new S112Exception(
                S112Exception.Kind.OPTIONS, "the parameter " + key + " cannot be \"" + text + "\". " + why, cause);
    }
}

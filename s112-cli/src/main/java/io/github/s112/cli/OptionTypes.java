package io.github.s112.cli;

import io.github.s112.convert.Format;
import io.github.s112.convert.Split;
import io.github.s112.model.Profile;
import java.time.DateTimeException;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of the command's own options, and says what was expected when one is wrong. */
final class OptionTypes {
    private static final Pattern DURATION = Pattern.compile("([1-9]\\d{0,5})(s|m|min|h|d)");

    /** A host or address, which may be empty, and a port. */
    record Endpoint(String host, int port) {}

    /**
     * This is a class and not a lambda, because a lambda would keep picocli's own converters out of the archive of
     * classes that shortens the start. Java 17 leaves out an old interface that a lambda implements.
     */
    private record Converter<T>(String expected, Function<String, T> parser) implements CommandLine.ITypeConverter<T> {
        @Override
        public T convert(String text) {
            try {
                return parser.apply(text);
            } catch (IllegalArgumentException | DateTimeException | NoSuchElementException e) {
                throw new TypeConversionException(ShownText.quoted(text) + " is not " + expected + ".");
            }
        }
    }

    private OptionTypes() {}

    static void register(CommandLine line) {
        words(line, Profile.class, Profile.values());
        words(line, Format.class, Format.values());
        words(line, Split.class, Split.values());
        type(line, Duration.class, "a length of time such as 30s, 10m, 1h or 1d", OptionTypes::duration);
        type(line, Endpoint.class, "a port from 0 to 65535, after any host and a colon", OptionTypes::endpoint);
    }

    private static <T> void type(CommandLine line, Class<T> type, String expected, Function<String, T> parser) {
        line.registerConverter(type, new Converter<>(expected, parser));
    }

    private static <T extends Enum<T>> void words(CommandLine line, Class<T> type, T[] named) {
        Map<String, T> words = new TreeMap<>();
        for (T value : named) {
            words.put(value.name().toLowerCase(Locale.ROOT), value);
        }
        type(
                line,
                type,
                "one of " + String.join(", ", words.keySet()),
                text -> Optional.ofNullable(words.get(text.toLowerCase(Locale.ROOT)))
                        .orElseThrow());
    }

    private static Duration duration(String text) {
        Matcher parts = DURATION.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException();
        }
        return Duration.ofSeconds(Long.parseLong(parts.group(1))
                * switch (parts.group(2)) {
                    case "s" -> 1;
                    case "h" -> 3600;
                    case "d" -> 86_400;
                    default -> 60;
                });
    }

    private static Endpoint endpoint(String text) {
        int colon = text.lastIndexOf(':');
        int port = Integer.parseInt(text.substring(colon + 1));
        if (port < 0 || port > 65_535) {
            throw new IllegalArgumentException();
        }
        return new Endpoint(text.substring(0, Math.max(0, colon)), port);
    }
}

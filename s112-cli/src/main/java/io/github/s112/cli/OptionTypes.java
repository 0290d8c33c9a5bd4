package io.github.s112.cli;

import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.catalogue.GeometryLevel;
import io.github.s112.catalogue.Severity;
import io.github.s112.convert.Conversion;
import io.github.s112.convert.Format;
import io.github.s112.convert.InputFormat;
import io.github.s112.convert.Quality;
import io.github.s112.convert.Split;
import io.github.s112.model.Profile;
import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, and says what was expected when one is wrong. */
final class OptionTypes {
    private static final Pattern DURATION = Pattern.compile("([1-9]\\d{0,5})(s|m|min|h|d)");

    /** A time that may be given as a whole day or month: its first and its last second. */
    record Span(Instant first, Instant last) {}

    /** A host or address, which may be empty, and a port. */
    record Endpoint(String host, int port) {}

    /** The day or month of a log. It is stored as a function that sets it on a conversion. */
    record LogDate(Consumer<Conversion> setting) {
        /** Tries the setting at once, so that an impossible year is reported as a mistake in the command line. */
        static LogDate checked(Consumer<Conversion> setting) {
            setting.accept(Conversion.ofFeed());
            return new LogDate(setting);
        }
    }

    private OptionTypes() {}

    static void register(CommandLine line) {
        words(line, Quality.class, Quality.values(), Map.of());
        words(line, Profile.class, Profile.values(), Map.of());
        words(line, Format.class, Format.values(), Map.of());
        words(line, Split.class, Split.values(), Map.of());
        words(line, Severity.class, Severity.values(), Map.of());
        words(
                line,
                GeometryLevel.class,
                new GeometryLevel[0],
                Arrays.stream(GeometryLevel.values()).collect(Collectors.toMap(GeometryLevel::label, level -> level)));
        words(line, TableOptions.LevelUnit.class, TableOptions.LevelUnit.values(), Map.of());
        words(line, TableOptions.DateOrder.class, TableOptions.DateOrder.values(), Map.of());
        Map<String, InputFormat> inputs = new HashMap<>();
        for (InputFormat format : InputFormat.values()) {
            format.extensions().forEach(name -> inputs.put(name, format));
        }
        words(line, InputFormat.class, InputFormat.values(), inputs);
        words(
                line,
                EnvironmentalVersion.class,
                new EnvironmentalVersion[] {EnvironmentalVersion.TOLERANT},
                Map.of("1.1", EnvironmentalVersion.V1_1, "1.5", EnvironmentalVersion.V1_5));
        type(
                line,
                VerticalDatum.class,
                "a datum such as CD, LAT, MLLW, MSL, NAVD-88, IGLD-85 or unknown",
                text -> VerticalDatum.named(text).orElseThrow());
        type(line, LocalDate.class, "a day such as 2026-03-21", text -> LocalDate.parse(fourDigitYear(text)));
        type(line, LogDate.class, "a day such as 2015-07-20, or a month such as 2015-07", text -> {
            if (text.length() == 7) {
                YearMonth month = YearMonth.parse(text);
                return LogDate.checked(conversion -> conversion.date(month));
            }
            LocalDate day = LocalDate.parse(text);
            return LogDate.checked(conversion -> conversion.date(day));
        });
        type(line, Span.class, "a UTC time such as 2026-03-21T03:00, a day or a month", OptionTypes::span);
        type(
                line,
                ZoneId.class,
                "a zone such as UTC, +01:00 or Europe/Paris",
                text -> ZoneId.of(text.contains("/") ? text : text.toUpperCase(Locale.ROOT)));
        type(line, Charset.class, "an encoding such as windows-1251 or Shift_JIS", Charset::forName);
        type(line, Duration.class, "a length of time such as 30s, 10m, 1h or 1d", OptionTypes::duration);
        type(line, Endpoint.class, "a port from 0 to 65535, after any host and a colon", OptionTypes::endpoint);
    }

    private static <T> void type(CommandLine line, Class<T> type, String expected, Function<String, T> parser) {
        line.registerConverter(type, text -> {
            try {
                return parser.apply(text);
            } catch (IllegalArgumentException | DateTimeException | NoSuchElementException e) {
                throw new TypeConversionException(ShownText.quoted(text) + " is not " + expected + ".");
            }
        });
    }

    private static <T extends Enum<T>> void words(CommandLine line, Class<T> type, T[] named, Map<String, T> others) {
        Map<String, T> words = new TreeMap<>(others);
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

    private static String fourDigitYear(String text) {
        if (!text.matches("[1-9]\\d{3}-.*")) {
            throw new IllegalArgumentException();
        }
        return text;
    }

    private static Span span(String text) {
        if (fourDigitYear(text).length() <= 10) {
            OffsetDateTime first = LocalDate.parse(text.length() == 7 ? text + "-01" : text)
                    .atStartOfDay()
                    .atOffset(ZoneOffset.UTC);
            return new Span(
                    first.toInstant(),
                    (text.length() == 7 ? first.plusMonths(1) : first.plusDays(1))
                            .toInstant()
                            .minusSeconds(1));
        }
        Instant time = OffsetDateTime.parse(
                        text.replace(' ', 'T') + (text.substring(10).matches(".*[-+Zz].*") ? "" : "Z"))
                .toInstant();
        return new Span(time, time);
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

    /** Reads an MMSI. Also accepts the forms that a spreadsheet writes, such as {@code '2320001} or 2320001.0. */
    static int mmsi(String text) {
        Matcher digits =
                Pattern.compile("(?:'|=\")?\\+?([0-9]{1,9})(?:[.,]0+)?\"?").matcher(text.strip());
        if (!digits.matches()) {
            throw new IllegalArgumentException(
                    "the MMSI " + ShownText.quoted(text) + " is not a whole number of at most nine digits");
        }
        return Integer.parseInt(digits.group(1));
    }

    /** Reads exactly {@code count} numbers, separated by commas. */
    static List<BigDecimal> numbers(String text, int count, String form) {
        if (!text.matches("( *[-+]?\\d{1,12}(\\.\\d{1,20})? *(,|$)){" + count + "}")) {
            throw new IllegalArgumentException(ShownText.quoted(text) + " is not " + form);
        }
        return Arrays.stream(text.split(","))
                .map(number -> new BigDecimal(number.strip()))
                .toList();
    }
}

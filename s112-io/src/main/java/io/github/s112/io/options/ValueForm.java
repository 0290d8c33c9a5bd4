package io.github.s112.io.options;

import io.github.s112.model.VerticalDatum;
import io.github.s112.model.messages.BadValue;
import io.github.s112.model.messages.Message;
import io.github.s112.model.text.ValueText;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** How the value of an option is written as text. */
public final class ValueForm<T> {
    /** The form of an option that has no value, and is only given or not. */
    public static final ValueForm<Boolean> SWITCH = of("", text -> true);

    private final String label;
    private final boolean isRepeatable;
    private final BiFunction<Optional<T>, String, T> reader;

    private ValueForm(String label, boolean isRepeatable, BiFunction<Optional<T>, String, T> reader) {
        this.label = label;
        this.isRepeatable = isRepeatable;
        this.reader = reader;
    }

    /** Returns a form whose parser refuses a text with an {@link IllegalArgumentException} that says why. */
    public static <T> ValueForm<T> of(String label, Function<String, T> parser) {
        return new ValueForm<>(label, false, (earlier, text) -> parser.apply(text));
    }

    /** Returns a form whose parser may fail in any usual way. The user is told what was {@code expected}. */
    public static <T> ValueForm<T> expecting(String label, String expected, Function<String, T> parser) {
        return of(label, text -> {
            try {
                return parser.apply(text);
            } catch (IllegalArgumentException | DateTimeException | NoSuchElementException e) {
                throw new BadValue(Message.of(ValueText.quoted(text) + " is not " + expected), e);
            }
        });
    }

    /** Returns the form of an option that may be repeated. {@code adding} adds one more text to the value so far. */
    public static <T> ValueForm<T> repeated(String label, T none, BiFunction<T, String, T> adding) {
        return new ValueForm<>(label, true, (earlier, text) -> adding.apply(earlier.orElse(none), text));
    }

    /** Returns the form of an option that may be repeated, and in which each text gives one or more items. */
    public static <T> ValueForm<List<T>> list(String label, Function<String, Stream<T>> items) {
        return repeated(
                label,
                List.of(),
                (earlier, text) ->
                        Stream.concat(earlier.stream(), items.apply(text)).toList());
    }

    public static ValueForm<String> text(String label) {
        return of(label, Function.identity());
    }

    public static ValueForm<Path> file(String label) {
        return expecting(label, "a file name", Path::of);
    }

    public static ValueForm<VerticalDatum> datum() {
        return expecting(
                "DATUM",
                "a datum such as CD, LAT, MLLW, MSL, NAVD-88, IGLD-85 or unknown",
                text -> VerticalDatum.named(text).orElseThrow());
    }

    /** Returns the form of an enum whose constants are typed by their names, in any letter case. */
    public static <E extends Enum<E>> ValueForm<E> choice(E[] constants) {
        Map<String, E> words = new LinkedHashMap<>();
        for (E constant : constants) {
            words.put(constant.name().toLowerCase(Locale.ROOT), constant);
        }
        return choice(String.join("|", words.keySet()), words);
    }

    /** Returns the form of a choice between words, which are given in lower case. */
    public static <T> ValueForm<T> choice(String label, Map<String, T> words) {
        return expecting(
                label,
                "one of " + String.join(", ", new TreeSet<>(words.keySet())),
                text -> Optional.ofNullable(words.get(text.toLowerCase(Locale.ROOT)))
                        .orElseThrow());
    }

    /** Reads exactly {@code count} numbers, separated by commas. */
    public static List<BigDecimal> numbers(String text, int count, String expected) {
        if (!text.matches("( *[-+]?\\d{1,12}(\\.\\d{1,20})? *(,|$)){" + count + "}")) {
            throw new BadValue(ValueText.quoted(text) + " is not " + expected);
        }
        return Arrays.stream(text.split(","))
                .map(number -> new BigDecimal(number.strip()))
                .toList();
    }

    /** Returns what stands for the value in the help, such as FILE. It is empty for a switch. */
    public String label() {
        return label;
    }

    public boolean isRepeatable() {
        return isRepeatable;
    }

    T read(Optional<T> earlier, String text) {
        return reader.apply(earlier, text);
    }
}

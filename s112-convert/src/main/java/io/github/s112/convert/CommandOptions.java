package io.github.s112.convert;

import io.github.s112.catalogue.findings.ValidationOptions;
import io.github.s112.convert.internal.settings.DatasetOptions;
import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.io.options.Option;
import io.github.s112.io.options.OptionList;
import io.github.s112.io.options.Options;
import io.github.s112.io.options.TableOptionList;
import io.github.s112.model.S112Exception;
import java.util.List;
import java.util.stream.Stream;

/**
 * The options that a command of {@code s112} passes on to the library, for a program that offers the same options.
 * Give their values as text to {@link Conversion#option}, {@link Decoding#option} or {@link Validation#option}. Later
 * releases may add options.
 */
public enum CommandOptions {
    CONVERT,
    INSPECT,
    LISTEN,
    DECODE,
    VALIDATE,
    DIFF;

    /**
     * One option.
     *
     * @param flag such as {@code --unit}
     * @param valueLabel what stands for the value in the help, such as {@code FILE}; empty if the option has no value
     * @param repeatable whether the option may be given more than once
     */
    public record Description(String flag, String valueLabel, String help, boolean repeatable) {}

    /** Returns the options, in the order in which the help shows them. */
    public List<Description> list() {
        return options().stream()
                .map(option -> new Description(
                        option.flag(),
                        option.form().label(),
                        option.help(),
                        option.form().isRepeatable()))
                .toList();
    }

    List<Option<?>> options() {
        return switch (this) {
            case CONVERT -> joined(DatasetOptions.all(), INSPECT.options());
            case INSPECT -> joined(ReadingOptions.all(), TableOptionList.all());
            // A feed holds only sentences, so its format need not be named. Its station list is a table.
            case LISTEN ->
                joined(joined(DatasetOptions.all(), ReadingOptions.all()), List.of(TableOptionList.ENCODING)).stream()
                        .filter(option -> option != ReadingOptions.FROM)
                        .toList();
            case DECODE -> List.of(ReadingOptions.ENVIRONMENTAL_VERSION, ReadingOptions.FROM);
            // The two inputs would write over each other's summary and list of rejects.
            case DIFF ->
                INSPECT.options().stream()
                        .filter(option -> option != ReadingOptions.SUMMARY && option != ReadingOptions.REJECTS)
                        .toList();

            case VALIDATE -> ValidationOptions.all();
        };
    }

    private static List<Option<?>> joined(List<Option<?>> first, List<Option<?>> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** Returns a copy of the options with one more value, which the user typed. */
    Options with(Options options, String flag, String text) throws S112Exception {
        return options.withText(OptionList.named(flag, options()), text);
    }
}

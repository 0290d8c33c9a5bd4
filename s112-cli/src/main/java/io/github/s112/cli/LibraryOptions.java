package io.github.s112.cli;

import io.github.s112.convert.CommandOptions;
import io.github.s112.convert.Conversion;
import io.github.s112.convert.Wording;
import io.github.s112.model.S112Exception;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options that a command passes on to the library. The library lists them, and reads their values. */
final class LibraryOptions {
    private final Map<String, OptionSpec> byFlag = new LinkedHashMap<>();

    /** Takes one value of an option, as the user typed it. */
    @FunctionalInterface
    interface Receiver {
        void option(String flag, String text) throws S112Exception;
    }

    /** Adds the options to a command, after its own and before those for help. */
    void addTo(CommandSpec command, CommandOptions options) {
        for (CommandOptions.Description option : options.list()) {
            OptionSpec.Builder spec = OptionSpec.builder(option.flag())
                    .order(byFlag.size())
                    .description(option.help().replace("%", "%%"));
            if (option.valueLabel().isEmpty()) {
                spec.type(boolean.class);
            } else if (option.repeatable()) {
                spec.paramLabel(option.valueLabel()).type(List.class).auxiliaryTypes(String.class);
            } else {
                spec.paramLabel(option.valueLabel()).type(String.class);
            }
            OptionSpec built = spec.build();
            byFlag.put(option.flag(), built);
            command.addOption(built);
        }
    }

    /** Returns the values that the user gave for an option. A switch that is on has one empty value. */
    List<String> values(String flag) {
        OptionSpec spec = Objects.requireNonNull(byFlag.get(flag));
        if (spec.type() == boolean.class) {
            return Boolean.TRUE.equals(spec.getValue()) ? List.of("") : List.of();
        }
        return spec.originalStringValues();
    }

    void passTo(Receiver receiver) throws S112Exception {
        for (String flag : byFlag.keySet()) {
            for (String text : values(flag)) {
                receiver.option(flag, text);
            }
        }
    }

    /** Gives the options to a conversion, whose messages then name them by their flags. */
    Conversion appliedTo(Conversion conversion) throws S112Exception {
        passTo(conversion.wording(Wording.COMMAND_LINE)::option);
        return conversion;
    }
}

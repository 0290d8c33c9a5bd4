package io.github.s112.model.messages;

import java.util.Locale;

/**
 * The two names of an option: its flag on the command line, and its method in Java.
 *
 * <p>Most options are declared together with their type, as an {@code Option}. The constants here are for the few
 * options that a module has to name although their type belongs to a module above it.
 */
public class OptionName {
    public static final OptionName BBOX = new OptionName("--bbox", "Conversion.bbox");
    public static final OptionName DATE = new OptionName("--date", "Conversion.date");
    public static final OptionName ENVIRONMENTAL_VERSION =
            new OptionName("--environmental-version", "Conversion.environmentalVersion");
    public static final OptionName FROM = new OptionName("--from", "Conversion.inputFormat");
    public static final OptionName MMSI = new OptionName("--mmsi", "Conversion.mmsi");
    public static final OptionName SPLIT = new OptionName("--split", "Conversion.splitInto");
    public static final OptionName STATIONS = new OptionName("--stations", "Conversion.stations");

    private final String flag;
    private final String method;

    /** Takes a flag such as {@code --unit}, and a class with a method, such as {@code TableOptions.withUnit}. */
    public OptionName(String flag, String method) {
        this.flag = flag;
        this.method = method;
    }

    public final String flag() {
        return flag;
    }

    /** Returns the key that stands for the option in a network file. It is the flag without its dashes. */
    public final String key() {
        return flag.substring("--".length());
    }

    public final String method() {
        return method;
    }

    /** Returns the option as a part of a message, with no value. */
    public final Message name() {
        return with("", "");
    }

    /** Returns the option with a value or a placeholder that is spelt the same way in Java, as in "--sheet NAME". */
    public final Message with(String value) {
        return with(value, value);
    }

    /** Returns the option with one of its choices, as in "--quality flag". */
    public final Message with(Enum<?> choice) {
        return with(choice.name().toLowerCase(Locale.ROOT), choice.name());
    }

    /** Returns the option with a value that is spelt differently in Java. */
    public final Message with(String value, String inJava) {
        return Message.mention(this, value, inJava);
    }
}

package io.github.s112.io.text;

import io.github.s112.model.S112Exception;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites messages for a caller that uses the Java API. Messages name an option by its command-line flag, such as
 * {@code --bbox}. This class replaces the flag with the method, such as {@code Conversion.bbox()}.
 */
public final class OptionNames {
    /**
     * An option.
     *
     * @param method the class and the method that stand for it
     * @param argument a pattern for what may follow the flag in a message as its argument
     */
    public record Option(String flag, String method, String argument) {}

    private static final String NONE = "(?!)";
    private static final String CAPITALS = "[A-Z]{4,}(?:,[A-Z]+)?";

    public static final List<Option> ALL = List.of(
            new Option("--bbox", "Conversion.bbox", NONE),
            new Option("--catalogue", "Validation.catalogue", "FC\\.xml"),
            new Option("--chart-datum", "Conversion.chartDatum", "[A-Z][-A-Z0-9]+"),
            new Option("--check-names", "Validation.checkNames", NONE),
            new Option("--column", "TableOptions.withColumn", "\\w+=[A-Z]+"),
            new Option("--crs", "TableOptions.withCrs", "EPSG:\\w+"),
            new Option("--date", "Conversion.date", "\\d[-\\d]+"),
            new Option("--date-order", "TableOptions.withDateOrder", "dmy, mdy or ymd"),
            new Option("--datum", "TableOptions.withDatum", "[A-Z][-A-Z0-9]+"),
            new Option("--encoding", "TableOptions.withEncoding", NONE),
            new Option("--environmental-version", "Conversion.environmentalVersion", NONE),
            new Option("--from", "Conversion.inputFormat", "nmea"),
            new Option("--good-flags", "TableOptions.withGoodFlags", "A,B"),
            new Option("--missing", "TableOptions.withMissing", "-?\\d+(?:\\.\\d+)?"),
            new Option("--geometry-level", "Validation.geometryLevel", NONE),
            new Option("--ignore-clock", "Conversion.ignoreClock", NONE),
            new Option("--mmsi", "Conversion.mmsi", NONE),
            new Option("--position", "TableOptions.withPosition", "LAT,LON"),
            new Option("--profile", "Validation.profile", NONE),
            new Option("--quality", "Conversion.quality", "flag|withhold|off"),
            new Option("--rejects", "Conversion.rejects", NONE),
            new Option("--report", "Validation.report", NONE),
            new Option("--schemas", "Validation.schemas", NONE),
            new Option("--layer", "TableOptions.withLayer", CAPITALS),
            new Option("--sheet", "TableOptions.withSheet", CAPITALS),
            new Option("--source-id", "TableOptions.withSourceId", CAPITALS),
            new Option("--split", "Conversion.splitInto", "station"),
            new Option("--stations", "Conversion.stations", CAPITALS),
            new Option("--strict", "Conversion.strict", NONE),
            new Option("--summary", "Summary.toJson", NONE),
            new Option("--timezone", "TableOptions.withTimezone", "ZONE"),
            new Option("--to", "Conversion.writeTo", NONE),
            new Option("--unit", "TableOptions.withUnit", "m, cm, mm or ft|[A-Z]{1,2}\\b"),
            new Option("--where", "TableOptions.withWhere", "HEADING=VALUE"),
            new Option("--write-stations", "Inspection.writeStations", CAPITALS));

    /** Other phrases that apply only to the command line, each with its replacement. */
    private static final Map<String, String> PHRASES = Map.of(
            "run s112 inspect.",
            "use Inspection.",
            "run s112 inspect with",
            "call",
            "use validate with",
            "use Validation with",
            " in S112_OPTS",
            "",
            ", or give --to",
            ", or name a Format",
            "With --split, -o names a folder",
            "Conversion.splitInto() needs a folder",
            "--report lists",
            "findings() lists",
            "Give --catalogue the",
            "Give the");

    /**
     * Matches a flag that is a separate word. Quoted text is matched too, so that it can be skipped: it comes from the
     * user and must not change.
     */
    private static final Pattern FLAG = Pattern.compile("\"[^\"\\n]*\"|(?<![^\\s(])--[a-z][-a-z]*(?![\\w/]|\\.\\w)");

    private OptionNames() {}

    public static String forJava(String message) {
        if (!message.contains("--") && !message.contains("s112 ") && !message.contains("S112_OPTS")) {
            return message;
        }
        String text = message;
        for (Map.Entry<String, String> phrase : PHRASES.entrySet()) {
            text = text.replace(phrase.getKey(), phrase.getValue());
        }
        StringBuilder out = new StringBuilder();
        int done = 0;
        for (Matcher flag = FLAG.matcher(text); flag.find(); ) {
            for (Option option : ALL) {
                if (option.flag().equals(flag.group())) {
                    Matcher argument = Pattern.compile(" (" + option.argument() + ")")
                            .matcher(text)
                            .region(flag.end(), text.length());
                    boolean given = argument.lookingAt();
                    out.append(text, done, flag.start())
                            .append(option.method())
                            .append("(" + (given ? javaArgument(argument.group(1)) : "") + ")");
                    done = given ? argument.end() : flag.end();
                }
            }
        }
        return out.append(text, done, text.length()).toString();
    }

    private static String javaArgument(String text) {
        if (text.matches("\\d{4}(-\\d\\d){1,2}")) {
            return (text.length() > "2015-07".length() ? "LocalDate" : "YearMonth") + ".parse(\"" + text + "\")";
        }
        // A list of choices, or one of them, stands for constants of an enum.
        return text.matches("[a-z, ]+")
                ? text.toUpperCase(Locale.ROOT).replace(" OR ", " or ")
                : text.replace("=", ", ");
    }

    /** Returns the same failure in a Java caller's words. */
    public static S112Exception forJava(S112Exception failure) {
        S112Exception reworded = new S112Exception(
                failure.kind(),
                forJava(String.valueOf(failure.getMessage())),
                failure.getCause(),
                failure.argumentsToAdd());
        reworded.setStackTrace(failure.getStackTrace());
        return reworded;
    }
}

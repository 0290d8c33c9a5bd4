package io.github.s112.imports.internal.table;

import io.github.s112.io.text.CellText;
import io.github.s112.io.text.Zones;
import io.github.s112.model.Attribute;
import io.github.s112.model.TableOptions;
import io.github.s112.model.Unit;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.values.AttributeSet;
import java.text.Normalizer;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The meaning of a column's heading. It says what the column holds, and may add a unit, a datum, a time zone or the
 * order of dates. For example, "Water level (ft, MLLW)" is a level in feet above MLLW.
 *
 * @param unrecognisedWords the other words of the heading, which were not understood as a level's unit or datum
 */
record Heading(
        String text,
        @Nullable Role role,
        @Nullable Attribute attribute,
        TableOptions.@Nullable LevelUnit unit,
        @Nullable VerticalDatum datum,
        @Nullable ZoneId zone,
        TableOptions.@Nullable DateOrder order,
        List<String> unrecognisedWords) {
    private static final int LONGEST = 200;
    private static final Pattern BRACKETS = Pattern.compile("[(\\[][^)\\]]*[)\\]]");
    private static final Pattern ORDER = Pattern.compile("(dd|mm|yy)(?:yy)?[-/.](?:dd|mm)[-/.](?:dd|yy)");
    private static final Pattern DISTANCE = Pattern.compile(
            "(?i)distan[ctz]|(?<![a-z])(dist|range|below|down(ward)?|dtw)(?![a-z])|air.?(gap|draft|draught)|clearance|ullage|freeboard|depth.?to|to.?water|a[bfv]stand|abstich|tirant.d.air");

    private static final Set<String> FILLERS = Set.of(
            "in", "above", "deg", "degrees", "decimal", "north", "east", "south", "west", "wgs84", "utc", "gmt",
            "local");
    private static final Set<String> HARMLESS =
            Set.of("in", "above", "relative", "rel", "to", "observed", "measured", "verified", "preliminary", "raw");
    /** The words by which a heading may repeat an attribute's own unit. */
    private static final Map<Unit, String> OWN_UNIT = Map.of(
            Unit.METRE,
            "m|met(er|re)s?",
            Unit.NAUTICAL_MILE,
            "nmi?",
            Unit.KNOT,
            "kn|kts?|knots?",
            Unit.DEGREE,
            "deg|degrees|true|t",
            Unit.CELSIUS,
            "c|degc|deg|degrees|celsius",
            Unit.PERCENT,
            "percent",
            Unit.PER_MILLE,
            "ppt|psu",
            Unit.HECTOPASCAL,
            "hpa|mb|mbar",
            Unit.SECOND,
            "s|sec|seconds",
            Unit.MINUTE,
            "min|minutes");

    static Heading of(String text) {
        String lower = text.length() > LONGEST
                ? ""
                : text.toLowerCase(Locale.ROOT).replace('ı', 'i').replaceAll("[−\\p{Pd}]", "-");
        List<String> core = new ArrayList<>(words(Zones.UTC_OFFSET
                .matcher(BRACKETS.matcher(lower).replaceAll(" "))
                .replaceAll(" utc ")));
        Attribute attribute = CellText.attribute(String.join("", core));
        Role role = Role.of(String.join("", core));
        while (role == null && attribute == null && core.size() > 1 && isQualifier(core.get(core.size() - 1))) {
            core.remove(core.size() - 1);
            role = Role.of(String.join("", core));
            attribute = CellText.attribute(String.join("", core));
        }
        if (role == null && attribute == null && core.size() > 1 && FILLERS.contains(core.get(0))) {
            role = Role.of(String.join("", core.subList(1, core.size())));
        }
        List<String> all = words(lower);
        List<String> further = new ArrayList<>(all);
        if (role != null || attribute != null) {
            core.forEach(further::remove);
        }
        role = role == Role.LEVEL && isPredicted(lower.isEmpty() ? "" : text) ? Role.PREDICTION : role;
        // "(in)" is inches, and not the start of "in metres".
        List<String> rest = further.stream()
                .filter(word -> unit(word) == null
                        && !isPredicted(word)
                        && (!HARMLESS.contains(word) || further.equals(List.of("in"))))
                .toList();
        VerticalDatum datum = rest.isEmpty() ? null : namedDatum(String.join("", rest));
        boolean understood = rest.isEmpty() || datum != null;
        Matcher order = ORDER.matcher(lower);
        return new Heading(
                text,
                role,
                role == null && attribute != null && isInOwnUnit(attribute, text, further) ? attribute : null,
                understood || role == null ? only(further.stream().map(Heading::unit)) : null,
                datum == null && role == null ? datumInBrackets(lower) : datum,
                Zones.offsetIn(lower),
                !order.find()
                        ? null
                        : switch (order.group(1)) {
                            case "dd" -> TableOptions.DateOrder.DMY;
                            case "mm" -> TableOptions.DateOrder.MDY;
                            default -> TableOptions.DateOrder.YMD;
                        },
                understood ? List.of() : rest);
    }

    /**
     * Returns whether a heading gives its values in the attribute's own unit. Only levels are converted, so any other
     * reading in a different unit does not count as the attribute. Such a reading must also name its unit, unless the
     * heading is exactly the attribute's code.
     */
    private static boolean isInOwnUnit(Attribute attribute, String text, List<String> further) {
        boolean level = attribute == Attribute.WATER_LEVEL_INC_TIDE || attribute == Attribute.REPORTED_WATER_LEVEL;
        String own = OWN_UNIT.get(attribute.domain().unit());
        boolean unitIsSaid = !further.isEmpty()
                || level
                || attribute.code().equalsIgnoreCase(text)
                || !AttributeSet.READINGS.contains(attribute);
        return own == null
                || (unitIsSaid
                        && further.stream().allMatch(word -> word.matches(own) || (level && unit(word) != null)));
    }

    /** Returns a copy with the meaning that the user chose. A predicted level stays a prediction. */
    Heading as(@Nullable Role newRole, @Nullable Attribute newAttribute) {
        boolean predicted = newRole == Role.LEVEL && saysComputed();
        return new Heading(
                text,
                predicted ? Role.PREDICTION : newRole,
                newAttribute,
                unrecognisedWords.stream().anyMatch(word -> word.matches("\\d+")) ? null : unit,
                datum,
                zone,
                order,
                List.of());
    }

    boolean isKnown() {
        return role != null || attribute != null;
    }

    /**
     * Returns whether the heading is exactly an attribute's code. The attribute then defines the unit and time zone.
     */
    boolean isCode() {
        return CellText.attribute(text) != null
                && (attribute != null ? attribute.code().equalsIgnoreCase(text) : role == Role.CHART_DATUM_HEIGHT);
    }

    /** Returns whether the heading calls its values predicted, or computed in another way. */
    boolean saysComputed() {
        return role == Role.PREDICTION || isPredicted(text);
    }

    private static boolean isPredicted(String words) {
        return !Set.of("", "mean").contains(Vocabulary.computed(words));
    }

    /** Returns the datum in a heading such as "Vandstand (cm DVR90)", whose other words are not known. */
    private static @Nullable VerticalDatum datumInBrackets(String lower) {
        return only(BRACKETS.matcher(lower)
                .results()
                .map(brackets -> words(brackets.group()).stream()
                        .filter(word -> unit(word) == null && !HARMLESS.contains(word))
                        .collect(Collectors.joining()))
                .filter(rest -> !rest.isEmpty())
                .map(Heading::namedDatum));
    }

    /** Returns a copy that no longer gives the facts that the options give. */
    Heading overruledBy(TableOptions options) {
        return new Heading(
                text,
                role,
                attribute,
                options.unit().isPresent() ? null : unit,
                options.datum().isPresent() ? null : datum,
                options.timezone().isPresent() ? null : zone,
                order,
                unrecognisedWords);
    }

    /** Returns whether the heading speaks of a distance down to the water, which falls when the water rises. */
    boolean saysDistance() { // A heading such as RadarRange has no space between its words.
        return DISTANCE.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)
                        .replaceAll("\\p{M}", "")
                        .replaceAll("(?<=[a-z])(?=[A-Z])", " "))
                .find();
    }

    /** Returns whether a coordinate's heading says south or west, as in "Longitude (W)". */
    boolean isSouthOrWest() {
        return unrecognisedWords.stream().anyMatch(word -> word.matches(role == Role.LATITUDE ? "s|south" : "w|west"));
    }

    private static List<String> words(String lower) {
        return Pattern.compile("[\\p{L}\\p{N}]+")
                .matcher(lower)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static boolean isQualifier(String word) {
        return FILLERS.contains(word) || unit(word) != null || namedDatum(word) != null;
    }

    static TableOptions.@Nullable LevelUnit unit(String word) {
        return switch (word.toLowerCase(Locale.ROOT).replaceFirst("met(er|re)s?$", "metre")) {
            case "m", "metre" -> TableOptions.LevelUnit.M;
            case "cm", "centimetre" -> TableOptions.LevelUnit.CM;
            case "mm", "millimetre" -> TableOptions.LevelUnit.MM;
            case "ft", "feet", "foot" -> TableOptions.LevelUnit.FT;
            default -> null;
        };
    }

    private static @Nullable VerticalDatum namedDatum(String word) {
        return Character.isDigit(word.charAt(0))
                ? null
                : VerticalDatum.named(word)
                        .filter(datum -> datum != VerticalDatum.GAUGE && datum != VerticalDatum.POOL)
                        .orElse(null);
    }

    static <T> @Nullable T only(Stream<@Nullable T> found) {
        List<T> distinct = found.filter(Objects::nonNull).distinct().toList();
        return distinct.size() == 1 ? distinct.get(0) : null;
    }
}

package io.github.s112.imports.internal.table;

import io.github.s112.io.files.Failures;
import io.github.s112.io.options.TableOptionList;
import io.github.s112.io.text.CellText;
import io.github.s112.io.text.Numbers;
import io.github.s112.io.text.SpreadsheetText;
import io.github.s112.model.Attribute;
import io.github.s112.model.S112Exception;
import io.github.s112.model.TableOptions;
import io.github.s112.model.messages.BadValue;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which column of a table has which role or attribute. */
final class Columns {
    private static final Heading NONE = Heading.of("");

    /** Matches a row of a table with spaces that could not be cut into cells. */
    private static final Pattern SEVERAL_VALUES = Pattern.compile(".*\\d\\S*\\s+[-+]?\\d*[.,]\\d.*");

    private final List<Heading> headings = new ArrayList<>();
    private final Map<Role, Integer> byRole = new EnumMap<>(Role.class);
    private final Map<Attribute, Integer> byAttribute = new EnumMap<>(Attribute.class);
    private final int added;

    /** A copy of {@link #byRole}, indexed by the role's ordinal. It is quicker, and each row needs a dozen look-ups. */
    private final int[] indexes;

    private final boolean isSouth;
    private final boolean isWest;
    private final boolean isLevelChosen;
    private final List<MissingOption> problems = new ArrayList<>();

    /**
     * Finds the meaning of each heading. {@code named} maps roles to headings that the user chose, and has priority.
     */
    Columns(List<String> texts, Map<String, String> named) throws S112Exception {
        this(texts, 0, named);
    }

    /**
     * Finds the meaning of each heading. The first {@code added} headings were added by s112 and are not in the file.
     */
    Columns(List<String> texts, int added, Map<String, String> named) throws S112Exception {
        this.added = added;
        isLevelChosen =
                named.keySet().stream().anyMatch(role -> Heading.of(role).role() == Role.LEVEL);
        texts.forEach(text -> headings.add(Heading.of(text)));
        for (Map.Entry<String, String> choice : named.entrySet()) {
            choose(choice.getKey(), choice.getValue());
        }
        for (int i = 0; i < headings.size(); i++) {
            Heading heading = headings.get(i);
            Role role = heading.attribute() == Attribute.OBSERVATION_TIME ? Role.TIME : heading.role();
            Integer earlier = role != null ? byRole.putIfAbsent(role, i) : null;
            if (role == null && heading.attribute() != null) {
                earlier = byAttribute.putIfAbsent(heading.attribute(), i);
            }
            if (earlier != null) {
                String what = role != null
                        ? role.toString()
                        : Objects.requireNonNull(heading.attribute()).code();
                problems.add(MissingOption.startingWith(
                        TableOptionList.COLUMN,
                        what + "=HEADING",
                        ", to choose between " + ValueText.quoted(texts.get(earlier)) + " and "
                                + ValueText.quoted(heading.text())));
            }
        }
        indexes = Arrays.stream(Role.values())
                .mapToInt(role -> byRole.getOrDefault(role, -1))
                .toArray();
        isSouth = heading(Role.LATITUDE).isSouthOrWest();
        isWest = heading(Role.LONGITUDE).isSouthOrWest();
    }

    private void choose(String roleName, String text) throws S112Exception {
        Heading wanted = Heading.of(roleName);
        if (!wanted.isKnown()) {
            throw Failures.options(TableOptionList.COLUMN
                    .name()
                    .then(": " + ValueText.quoted(roleName) + " is not a role. Use an attribute code, or one of "
                            + Arrays.stream(Role.values())
                                    .filter(role -> role != Role.CHART_DATUM_HEIGHT)
                                    .map(Role::toString)
                                    .collect(Collectors.joining(", "))
                            + "."));
        }
        int index = find(headings.stream().map(Heading::text).toList(), added, text);
        if (index < 0) {
            problems.add(MissingOption.startingWith(
                    TableOptionList.COLUMN,
                    roleName + "=HEADING",
                    " with one of the table's headings; it has no " + ValueText.quoted(text)));
            return;
        }
        Heading chosen = headings.get(index).as(wanted.role(), wanted.attribute());
        boolean twice =
                headings.stream().filter(heading -> same(heading.text(), text)).count() > 1;
        if (twice) {
            problems.add(MissingOption.startingWith(
                    TableOptionList.COLUMN,
                    roleName + "=#N",
                    " with the column's number, as several are headed " + ValueText.quoted(text)));
        }
        headings.replaceAll(heading -> (heading.role() == wanted.role() && heading.attribute() == wanted.attribute())
                        || (chosen.role() == Role.PREDICTION && heading.role() == Role.PREDICTION)
                        || (wanted.role() == Role.TIME && heading.attribute() == Attribute.OBSERVATION_TIME)
                ? heading.as(null, null)
                : heading);
        headings.set(index, chosen);
    }

    /**
     * Returns the index of the column that the user named, or -1 if there is none. The user may give the whole heading,
     * the heading without its unit, or a number such as #2. Numbers start at 1 and count only the file's own columns.
     */
    static int find(List<String> headings, int added, String named) {
        IntPredicate byNumber = i -> i >= added && named.strip().equals("#" + (i - added + 1));
        IntPredicate byHeading = i -> same(headings.get(i), named);
        IntPredicate withoutUnit = i -> same(headings.get(i).replaceFirst("(?<=.)\\([^(]*\\)$", ""), named);
        for (IntPredicate test : List.of(byNumber, byHeading, withoutUnit)) {
            int[] found = IntStream.range(0, headings.size()).filter(test).toArray();
            if (found.length == 1 || (found.length > 1 && test.equals(byHeading))) {
                return found[0];
            }
        }
        return -1;
    }

    static String quoted(List<String> texts) {
        return texts.stream().limit(50).map(ValueText::quoted).collect(Collectors.joining(", "));
    }

    /** Asks the user to choose the column of levels if another column holds a distance, unless they have chosen. */
    void askForLevelIfAnotherIsADistance() {
        headings.stream()
                .filter(heading -> !isLevelChosen && heading.saysDistance())
                .findFirst()
                .ifPresent(distance -> problems.add(MissingOption.startingWith(
                        TableOptionList.COLUMN,
                        Role.LEVEL + "=HEADING",
                        ", to say whether " + ValueText.quoted(distance.text()) + " or "
                                + ValueText.quoted(heading(Role.LEVEL).text()) + " is measured downward")));
    }

    /** Lets the options win over the unit, the datum and the zone that the headings give. */
    void overrule(TableOptions options) {
        headings.replaceAll(heading -> heading.overruledBy(options));
    }

    /** Returns whether a column that has no role yet gives a fact, which an option would then not be needed for. */
    boolean anyUnknownGives(Function<Heading, @Nullable Object> fact) {
        return headings.stream().anyMatch(heading -> !heading.isKnown() && fact.apply(heading) != null);
    }

    int size() {
        return headings.size();
    }

    static boolean same(String heading, String named) {
        return heading.strip().equalsIgnoreCase(named.strip());
    }

    /** Returns the options that the user must give because headings are ambiguous or were not found. */
    List<MissingOption> problems() {
        return problems;
    }

    boolean has(Role role) {
        return index(role) >= 0;
    }

    Map<Attribute, Integer> attributes() {
        return byAttribute;
    }

    Heading heading(int index) {
        return headings.get(index);
    }

    Heading heading(Role role) {
        return has(role) ? headings.get(index(role)) : NONE;
    }

    int index(Role role) {
        return indexes[role.ordinal()];
    }

    String cell(List<String> cells, Role role) {
        return cell(cells, index(role));
    }

    /** Returns the station's name on one line: a spreadsheet's cell may hold a line break or a no-break space. */
    String name(List<String> cells) {
        String name = SpreadsheetText.unguard(cell(cells, Role.STATION));
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) != ' '
                    && (Character.isSpaceChar(name.charAt(i)) || Character.isWhitespace(name.charAt(i)))) {
                return name.replaceAll("[\\t\\r\\n]+|[\\u00a0\\u2007\\u202f]", " ")
                        .strip();
            }
        }
        return name;
    }

    /**
     * Returns the position from the latitude and longitude columns, which are in degrees. A heading such as "Longitude
     * (W)" makes the values in its column negative.
     */
    Position place(List<String> cells) {
        Position place = Numbers.place(cell(cells, Role.LATITUDE), cell(cells, Role.LONGITUDE));
        return new Position(
                isSouth ? -Math.abs(place.latitude()) : place.latitude(),
                isWest ? -Math.abs(place.longitude()) : place.longitude());
    }

    static String cell(List<String> cells, int index) {
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    /** Refuses a row with more cells than headings, whose cells may have slipped into the wrong columns. */
    void checkWidth(List<String> cells) {
        if (cells.size() == added + 1
                && headings.size() > added + 1
                && SEVERAL_VALUES.matcher(cells.get(added)).matches()) {
            throw new BadValue(
                    "the row has fewer cells than there are headings, and its spacing does not show which cell is missing");
        }
        for (int i = Math.max(0, headings.size() - 1); i < cells.size(); i++) {
            boolean pastEnd = i >= headings.size()
                    || (i == headings.size() - 1 && headings.get(i).text().isEmpty());
            if (pastEnd && !cells.get(i).isEmpty()) {
                throw new BadValue(
                        "the row has more cells than there are headings; a decimal comma or a comma in a name needs quotation marks, and a column needs a heading");
            }
        }
    }

    List<String> unknown() {
        return headings.stream()
                .filter(heading ->
                        !heading.isKnown() && !CellText.isBookkeeping(heading.text()) && !Flags.isFlag(heading.text()))
                .map(heading -> ValueText.quoted(heading.text()))
                .toList();
    }
}

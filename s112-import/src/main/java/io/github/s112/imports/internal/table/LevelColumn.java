package io.github.s112.imports.internal.table;

import io.github.s112.io.options.TableOptionList;
import io.github.s112.io.text.Numbers;
import io.github.s112.model.Attribute;
import io.github.s112.model.TableOptions;
import io.github.s112.model.messages.BadValue;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.AttributeValues;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table's column of levels and converts them to metres. It also recognises markers, which are numbers such as
 * -9999 that stand for a missing level.
 */
final class LevelColumn {
    private static final Pattern NINES = Pattern.compile("9{2,10}(\\.9+)?");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) ?(?:m|cm|mm|ft)");
    private static final Set<String> INTEGER_LIMITS = Set.of("32767", "32768", "65535");
    private static final Set<String> MARKERS_AT_ANY_SCALE = Set.of("-32767", "-7999");
    private static final BigDecimal FOUR_NINES = new BigDecimal(9999);
    private static final double ABOVE_ANY_LAKE = 9000;
    private final String file;
    private final Columns columns;
    private final int index;
    private final TableOptions options;
    private final boolean inMetresByDefinition;
    private final boolean isComputed;

    LevelColumn(String file, Columns columns, int index, TableOptions options) {
        this.file = file;
        this.columns = columns;
        this.index = index;
        this.options = options;
        inMetresByDefinition = heading().isCode();
        isComputed = heading().saysComputed();
    }

    Heading heading() {
        return columns.heading(index);
    }

    /** Returns whether the heading calls the levels predicted or otherwise computed. */
    boolean isComputed() {
        return isComputed;
    }

    /**
     * Returns the unit from the level's cell, its row, its heading or the options. Returns null if none gives a unit.
     */
    TableOptions.@Nullable LevelUnit unit(List<String> cells) {
        String cell = Columns.cell(cells, index);
        TableOptions.LevelUnit elsewhere = unitOutsideCell(cells);
        String number = text(cells);
        if (number.length() == cell.length()) {
            return elsewhere;
        }
        TableOptions.LevelUnit own =
                Heading.unit(cell.substring(number.length()).strip());
        if (elsewhere != null && own != elsewhere) {
            throw new BadValue(Message.of("the level " + ValueText.quoted(cell) + " is not in "
                            + elsewhere.name().toLowerCase(Locale.ROOT) + ", as its heading, its row or ")
                    .then(TableOptionList.UNIT)
                    .then(" says"));
        }
        return own;
    }

    private TableOptions.@Nullable LevelUnit unitOutsideCell(List<String> cells) {
        String cell = columns.cell(cells, Role.UNIT);
        if (!cell.isEmpty() && !inMetresByDefinition) {
            TableOptions.LevelUnit unit = Heading.unit(cell);
            if (unit == null) {
                throw new BadValue("the unit " + ValueText.quoted(cell) + " is not m, cm, mm or ft");
            }
            return unit;
        }
        return heading().unit() != null
                ? heading().unit()
                : inMetresByDefinition
                        ? TableOptions.LevelUnit.M
                        : options.unit().orElse(null);
    }

    /** Returns the exact level in metres, or null if it is missing. */
    @Nullable
    BigDecimal metres(List<String> cells, DecimalMarks marks, ReportSink sink) {
        String cell = text(cells);
        if (Numbers.isNothing(cell) || isNamedMissing(cell, options)) {
            return null;
        }
        TableOptions.LevelUnit unit = unit(cells);
        if (unit == null) {
            throw new BadValue(Message.of("the level has no unit; give ").then(TableOptionList.UNIT));
        }
        if (marks.leaveOpen(cell, unit)) {
            throw Numbers.ambiguous("the level", cell);
        }
        BigDecimal number = Numbers.parse("the level", cell);
        BigDecimal metres = number.multiply(unit.metres());
        return isMarker(number, metres.doubleValue(), sink) ? null : metres;
    }

    /**
     * Returns this column's predicted level in centimetres, or empty if the cell holds none. A prediction is never
     * written, so a bad one does not cost the row.
     *
     * @param measured the column whose unit holds if this column's heading gives none
     */
    OptionalInt predictedCentimetres(List<String> cells, LevelColumn measured) {
        TableOptions.LevelUnit unit = heading().unit() != null ? heading().unit() : measured.unit(cells);
        if (unit == null || !hasLevel(cells)) {
            return OptionalInt.empty();
        }
        double metres = Numbers.tryParse(text(cells))
                .orElseThrow()
                .multiply(unit.metres())
                .doubleValue();
        return Math.abs(metres) < ABOVE_ANY_LAKE ? OptionalInt.of((int) Math.round(100 * metres)) : OptionalInt.empty();
    }

    static boolean isNamedMissing(String cell, TableOptions options) {
        return !options.missing().isEmpty() && options.missing().stream().anyMatch(marker -> isMarkedBy(cell, marker));
    }

    static boolean isMarkedBy(String cell, String marker) {
        return marker.equalsIgnoreCase(cell)
                || Numbers.tryParse(marker)
                        .flatMap(number -> Numbers.tryParse(cell).map(number::compareTo))
                        .equals(Optional.of(0));
    }

    static boolean looksLikeMarker(BigDecimal number) {
        // A shortcut that avoids the pattern for most numbers: a marker starts with a 9 or has five digits.
        if (number.precision() < 5
                && Math.abs(number.scaleByPowerOfTen(number.scale() - number.precision() + 1)
                                .doubleValue())
                        < 9) {
            return false;
        }
        String digits = number.abs().stripTrailingZeros().toPlainString();
        return NINES.matcher(digits).matches() || INTEGER_LIMITS.contains(digits);
    }

    /** Returns whether a level is 9999 mm or -9999 mm. That may be a marker, or a real level in a very large tide. */
    boolean mayBeMarker(List<String> cells) {
        return unit(cells) == TableOptions.LevelUnit.MM
                && Numbers.tryParse(text(cells))
                        .filter(number -> number.abs().compareTo(FOUR_NINES) == 0)
                        .isPresent();
    }

    /** Returns whether a row has a number that does not look like a marker. */
    boolean hasLevel(List<String> cells) {
        String cell = text(cells);
        return !isNamedMissing(cell, options)
                && Numbers.tryParse(cell)
                        .filter(number -> !isMarkerAtAnyScale(number)
                                && !(looksLikeMarker(number) && Math.abs(number.doubleValue()) > 90))
                        .isPresent();
    }

    private static boolean isMarkerAtAnyScale(BigDecimal number) {
        return number.signum() < 0
                && number.precision() >= 4
                && MARKERS_AT_ANY_SCALE.contains(
                        number.stripTrailingZeros().unscaledValue().toString());
    }

    /** Returns the level's cell, without any unit after the number. */
    String text(List<String> cells) {
        String cell = Columns.cell(cells, index);
        if (!cell.endsWith("m") && !cell.endsWith("t")) {
            return cell;
        }
        Matcher withUnit = WITH_UNIT.matcher(cell);
        return withUnit.matches() ? withUnit.group(1) : cell;
    }

    private boolean isMarker(BigDecimal number, double metres, ReportSink sink) {
        if (!inMetresByDefinition && isMarkerAtAnyScale(number)) {
            sink.leftOut("level: a marker for missing");
            return true;
        }
        // In a column headed by an S-112 attribute code, a value within the attribute's range is never a marker. Such
        // values must be read back exactly as they were written.
        if (!looksLikeMarker(number)
                || (inMetresByDefinition
                        && new AttributeValues()
                                .trySet(Objects.requireNonNull(heading().attribute()), BigDecimal.valueOf(metres)))) {
            return false;
        }
        if (metres < -10
                || (metres > 30
                        && (heading().attribute() == Attribute.WATER_LEVEL_INC_TIDE
                                || number.doubleValue() > ABOVE_ANY_LAKE))) {
            sink.leftOut("level: a marker for missing");
            return true;
        }
        if (metres < 0 || metres > 9) {
            sink.warn(
                    WarningKind.LEVEL,
                    Message.of(file + ": " + number.toPlainString()
                                    + " may be no level. If it stands for a missing one, give ")
                            .then(TableOptionList.MISSING.with(number.toPlainString()))
                            .then("."));
        }
        return false;
    }
}

package io.github.s112.io.text;

import io.github.s112.model.Attribute;
import io.github.s112.model.TableOptions;
import io.github.s112.model.ValueDomain;
import io.github.s112.model.messages.BadValue;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.Position;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads numbers and coordinates that have a decimal point or a decimal comma. Text that cannot be read causes an
 * {@link BadValue}.
 */
public final class Numbers {
    private static final int LONGEST = 60;
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,2})?");
    /**
     * Matches a number with thousands separators, such as 1,234.5 or 1.234.567 or 1 234. The separator cannot be a
     * decimal mark if a different mark follows it, if it occurs twice, or if it is a space.
     */
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([.,' \\u00a0\\u202f])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");

    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern ANGLE = Pattern.compile(
            "([NSEW-])?\\s*(\\d+(?:[.,]\\d+)?)(?:[°º:\\s]\\s*(?:(\\d+(?:[.,]\\d+)?)['′’:\\s]?\\s*(?:(?<=\\D)(\\d+(?:[.,]\\d+)?)(?:\"|″|”|'')?)?)?)?\\s*([NSEW])?");
    private static final Set<String> NOTHING = Set.of(
            "",
            "nan",
            "na",
            "n/a",
            "#n/a",
            "null",
            "none",
            "nil",
            "missing",
            "-",
            "--",
            "---",
            "—",
            "–",
            "not available");

    private Numbers() {}

    public static boolean isNothing(String cell) {
        return cell.isEmpty()
                || (!Character.isDigit(cell.charAt(cell.length() - 1))
                        && NOTHING.contains(cell.toLowerCase(Locale.ROOT)));
    }

    /** Returns whether the mark in a cell could be a decimal mark or a thousands separator, as in 1,234. */
    public static boolean mayBeThousands(String cell) {
        return cell.length() > 4
                && ".,".indexOf(cell.charAt(cell.length() - 4)) >= 0
                && THOUSANDS.matcher(cell.replace('−', '-')).matches();
    }

    public static BadValue ambiguous(String what, String cell) {
        return new BadValue(what + " " + ValueText.quoted(cell)
                + " may have a decimal mark or a thousands separator; save the numbers without thousands separators");
    }

    /** Returns whether lengths in a unit usually run into the thousands. */
    public static boolean runsToThousands(TableOptions.LevelUnit unit) {
        return unit == TableOptions.LevelUnit.MM || unit == TableOptions.LevelUnit.CM;
    }

    /** Reads a number that is usually in the thousands. An ambiguous form such as 1,234 is refused. */
    public static BigDecimal parseLarge(String what, String cell) {
        if (mayBeThousands(cell)) {
            throw ambiguous(what, cell);
        }
        return parse(what, cell);
    }

    public static Optional<BigDecimal> tryParse(String cell) {
        if (isPlainNumber(cell)) {
            return Optional.of(new BigDecimal(cell));
        }
        String text = cell.replace('−', '-').replace('–', '-');
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        if (!PLAIN.matcher(text).matches()) {
            Matcher grouped = GROUPED.matcher(text);
            if (!grouped.matches()) {
                return Optional.empty();
            }
            text = text.replace(grouped.group(1), "");
        }
        return Optional.of(new BigDecimal(text.replace(',', '.')));
    }

    public static BigDecimal parse(String what, String cell) {
        return tryParse(cell).orElseThrow(() -> new BadValue(what + " " + ValueText.quoted(cell) + " is not a number"));
    }

    /** Returns the position that two cells give in degrees. A longitude may also be in the range 0 to 360. */
    public static Position place(String latitude, String longitude) {
        Position plain = plainPosition(latitude, longitude);
        return plain != null
                ? plain
                : place(degrees("latitude", latitude, "NS"), degrees("longitude", longitude, "EW"));
    }

    public static Position place(BigDecimal latitude, BigDecimal longitude) {
        boolean wraps =
                longitude.compareTo(BigDecimal.valueOf(180)) > 0 && longitude.compareTo(BigDecimal.valueOf(360)) <= 0;
        return Position.of(latitude, wraps ? longitude.subtract(BigDecimal.valueOf(360)) : longitude);
    }

    private static BigDecimal degrees(String what, String cell, String hemispheres) {
        if (isPlainNumber(cell)) {
            return new BigDecimal(cell);
        }
        Matcher angle = ANGLE.matcher(cell.toUpperCase(Locale.ROOT).replace('−', '-'));
        if (cell.length() > LONGEST || PLAIN.matcher(cell).matches() || !angle.matches()) {
            return parse(what, cell);
        }
        String side = Objects.toString(angle.group(1), "") + Objects.toString(angle.group(5), "");
        boolean sound = side.isEmpty() || (side.length() == 1 && (hemispheres + "-").contains(side));
        BigDecimal total = parse(what, angle.group(2));
        for (int group = 3, divisor = 60; group <= 4 && angle.group(group) != null; group++, divisor *= 60) {
            BigDecimal part = parse(what, angle.group(group));
            sound &= part.compareTo(BigDecimal.valueOf(60)) < 0;
            total = total.add(part.divide(BigDecimal.valueOf(divisor), 12, RoundingMode.HALF_UP));
        }
        if (!sound) {
            throw new BadValue(what + " " + ValueText.quoted(cell) + " is not a " + what + " in degrees");
        }
        return !side.isEmpty() && "SW-".contains(side) ? total.negate() : total;
    }

    /**
     * Returns whether a text has only 1 to 18 digits, with an optional minus sign and decimal point. Nearly all numbers
     * are like this, so they need no regular expression.
     */
    public static boolean isPlainNumber(String text) {
        int digits = 0;
        boolean hasPoint = false;
        for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits++;
            } else if (c != '.' || hasPoint) {
                return false;
            } else {
                hasPoint = true;
            }
        }
        return digits > 0 && digits <= 18;
    }

    /**
     * Returns the position that two plain numbers give, without the cost of BigDecimal. Returns null if a text is not a
     * plain number, is out of range, or would need rounding.
     */
    static @Nullable Position plainPosition(String latitude, String longitude) {
        int north = plainSteps(Attribute.LATITUDE.domain(), latitude);
        int east = plainSteps(Attribute.LONGITUDE.domain(), longitude);
        return north == ValueText.NOT_PLAIN || east == ValueText.NOT_PLAIN ? null : new Position(north, east);
    }

    private static int plainSteps(ValueDomain domain, String text) {
        int steps = ValueText.plainSteps(text, domain.precision());
        return steps >= domain.min() && steps <= domain.max() ? steps : ValueText.NOT_PLAIN;
    }
}

package io.github.s112.imports.internal.workbook;

import io.github.s112.model.text.Counts;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/** Turns a workbook's cells into the text that they would have in a CSV file. */
final class Cells {
    /** A spreadsheet shows 15 digits of a number. Further digits are rounding errors from binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final DateTimeFormatter DATE_AND_TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
    private static final Pattern NOT_A_CODE = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");
    private static final Pattern ISO_TIME =
            Pattern.compile("(?:(\\d{4}-\\d\\d-\\d\\d)T)?([01]\\d|2[0-3]):([0-5]\\d):([0-5]\\d(?:\\.\\d{1,30})?)");

    private static final int LAST_DAY = 2_958_465;

    private final LocalDateTime dayZero;
    private final boolean neverCalculated;
    private final Map<String, Shows> formats = new HashMap<>();
    private final Map<String, FormatLabels> labels = new HashMap<>();

    private enum Shows {
        NUMBER,
        DATE,
        TIME,
        /** A count of hours, which may pass 24. */
        HOURS
    }

    /** Sets up the workbook's calendar. In the usual one, dates since March 1900 count from 30 December 1899. */
    Cells(boolean countsFrom1904, boolean neverCalculated) {
        this.neverCalculated = neverCalculated;
        dayZero = (countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (isOpenFormula(cell)) {
            return "=" + Objects.toString(cell.getFormula(), "").replaceAll("[\\r\\n]", " ");
        }
        Object value = cell.getValue();
        BigDecimal number = value instanceof String iso && shows(cell) != Shows.NUMBER
                ? days(iso)
                : value instanceof BigDecimal stored ? stored : null;
        if (number != null) {
            FormatLabels.Label label = label(cell, number);
            return (Math.abs(number.scale()) > 30 ? number.toString() : number(number, shows(cell)))
                    + (label.unit().isEmpty() || label.unit().equals(FormatLabels.METRES) ? "" : " " + label.unit())
                    + (label.zone().isEmpty() ? "" : " " + label.zone());
        }
        String text = value != null ? value.toString() : "";
        return text.replace('\r', ' ').replace('\n', ' ').replace("_x000D_", "");
    }

    /** Returns whether a number is shown in metres. {@link #text} leaves this unit out: see {@link StatedUnits}. */
    boolean showsMetres(@Nullable Cell cell) {
        return cell != null
                && cell.getValue() instanceof BigDecimal number
                && label(cell, number).unit().equals(FormatLabels.METRES);
    }

    private FormatLabels.Label label(Cell cell, BigDecimal number) {
        String format = cell.getDataFormatString();
        return format == null
                ? FormatLabels.Label.NONE
                : labels.computeIfAbsent(format, unused -> new FormatLabels(format, shows(cell) != Shows.NUMBER))
                        .of(number);
    }

    /**
     * Returns a time that is stored as ISO 8601 text as a count of days, or null if the text is something else. The
     * time is then rounded like any other. This matters because 03:06 may be stored as 03:05:59.9999997.
     */
    private @Nullable BigDecimal days(String text) {
        Matcher iso = ISO_TIME.matcher(text);
        if (!iso.matches()) {
            return null;
        }
        long days = 0;
        if (iso.group(1) != null) {
            try {
                days = ChronoUnit.DAYS.between(dayZero.toLocalDate(), LocalDate.parse(iso.group(1)));
            } catch (DateTimeParseException e) {
                return null;
            }
            if (days != 0 && days < 366) {
                // Such a count would be taken for a time of day, and the date would be lost.
                return null;
            }
        }
        double seconds = 3600 * Integer.parseInt(iso.group(2))
                + 60 * Integer.parseInt(iso.group(3))
                + Double.parseDouble(iso.group(4));
        return BigDecimal.valueOf(days + seconds / 86_400);
    }

    /**
     * Returns whether a cell has a formula that was never calculated. Such a cell has no value, or the value zero. It
     * must not be mistaken for a level, or for a missing level.
     */
    boolean isOpenFormula(@Nullable Cell cell) {
        return cell != null
                && cell.getFormula() != null
                && (cell.getValue() == null || (neverCalculated && "0".equals(cell.getRawValue())));
    }

    private String number(BigDecimal number, Shows shows) {
        double days = number.doubleValue();
        if (shows == Shows.NUMBER || days < 0 || days > LAST_DAY) {
            return number.round(SHOWN).stripTrailingZeros().toPlainString();
        }
        long seconds = Math.round(days * 86_400);
        if (seconds >= 86_400 && days < 366 && shows != Shows.HOURS) {
            // The cell shows only a time of day, but its value also has whole days. We cannot tell whether the date
            // column already includes those days, so the text names them.
            return Counts.count(seconds / 86_400, "day") + " and " + LocalTime.ofSecondOfDay(seconds % 86_400);
        }
        if (days < 366) {
            return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
        }
        LocalDateTime time = dayZero.plusSeconds(seconds);
        return shows == Shows.DATE && seconds % 86_400 == 0
                ? time.toLocalDate().toString()
                : DATE_AND_TIME.format(time);
    }

    private Shows shows(Cell cell) {
        String format = cell.getDataFormatString();
        if (format == null) {
            // These built-in formats are dates and times whose spelling depends on the language.
            int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
            return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? Shows.DATE : Shows.NUMBER;
        }
        return formats.computeIfAbsent(format, Cells::shows);
    }

    private static Shows shows(String format) {
        String codes = NOT_A_CODE.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        if (codes.contains("#") || codes.startsWith("0")) {
            return Shows.NUMBER;
        }
        if (codes.contains("[h")) {
            return Shows.HOURS;
        }
        return codes.contains("h")
                ? Shows.TIME
                : codes.contains("d") || codes.contains("y") ? Shows.DATE : Shows.NUMBER;
    }
}

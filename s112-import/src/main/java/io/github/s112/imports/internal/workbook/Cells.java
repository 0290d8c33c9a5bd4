package io.github.s112.imports.internal.workbook;

import io.github.s112.model.text.Counts;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/** Spells a workbook's cells as a text table would have them. */
final class Cells {
    /** What a spreadsheet shows of a number. Further digits are noise from binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final DateTimeFormatter DATE_AND_TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
    private static final Pattern NOT_A_CODE = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");
    /** A format may show a unit or a zone after the value, which must not be lost. Metres are left for the heading to say. */
    private static final Pattern SHOWN_AFTER =
            Pattern.compile("(?<![a-zA-Z])(cm|mm|ft|(?:UTC|GMT)[-+:\\d]*|[A-Z]{2,3}T)\\s*\"(?:;|$)");

    private static final int LAST_DAY = 2_958_465;

    private final LocalDateTime dayZero;
    private final boolean neverCalculated;
    private final Map<String, Shows> formats = new HashMap<>();

    private enum Shows {
        NUMBER,
        DATE,
        TIME,
        /** A count of hours, which may pass 24. */
        HOURS
    }

    /** In the usual calendar, day 0 is 30 December 1899 for every date since March 1900. */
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
        if (value instanceof BigDecimal number) {
            String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
            Matcher after = SHOWN_AFTER.matcher(format);
            return (Math.abs(number.scale()) > 30 ? number.toString() : number(number, shows(cell)))
                    + (after.find() ? " " + after.group(1) : "");
        }
        String text = value != null ? value.toString() : "";
        return text.replace('\r', ' ').replace('\n', ' ').replace("_x000D_", "");
    }

    /** A formula that was never worked out has no value, or a zero. Neither must pass for a level, nor for a missing one. */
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
            // The sheet shows a time of day, and hides whole days, which its column of dates may or may not have
            // counted.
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

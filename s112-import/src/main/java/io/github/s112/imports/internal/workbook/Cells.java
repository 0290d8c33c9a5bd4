package io.github.s112.imports.internal.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** Spells a workbook's cells as a text table would have them. */
final class Cells {
    /** What a spreadsheet shows of a number. Further digits are noise from binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final DateTimeFormatter DATE_AND_TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
    private static final Pattern NOT_A_CODE = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");
    private static final int LAST_DAY = 2_958_465;

    private final LocalDateTime dayZero;
    private final Map<String, Shows> formats = new HashMap<>();

    private enum Shows {
        NUMBER,
        DATE,
        TIME
    }

    /** In the usual calendar, day 0 is 30 December 1899 for every date since March 1900. */
    Cells(boolean countsFrom1904) {
        dayZero = (countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return Math.abs(number.scale()) > 30 ? number.toString() : number(number, shows(cell));
        }
        // A formula that was never worked out has no value, which must not pass for a missing level.
        String text =
                value != null ? value.toString() : cell.getType() == CellType.FORMULA ? "=" + cell.getFormula() : "";
        return text.replace('\r', ' ').replace('\n', ' ').replace("_x000D_", "");
    }

    private String number(BigDecimal number, Shows shows) {
        double days = number.doubleValue();
        if (shows == Shows.NUMBER || days < 0 || days > LAST_DAY) {
            return number.round(SHOWN).stripTrailingZeros().toPlainString();
        }
        long seconds = Math.round(days * 86_400);
        if (seconds <= 86_400) {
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
        return codes.contains("h")
                ? Shows.TIME
                : codes.contains("d") || codes.contains("y") ? Shows.DATE : Shows.NUMBER;
    }
}

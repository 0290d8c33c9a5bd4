package io.github.s112.imports.internal.table;

import io.github.s112.io.text.TimeSpan;
import io.github.s112.io.text.TimeText;
import io.github.s112.model.TableOptions;
import io.github.s112.model.messages.BadValue;
import io.github.s112.model.messages.Message;
import io.github.s112.model.text.ValueText;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads the times in a list that a person keeps. Each is a time in UTC, a whole day or a whole month.
 *
 * <p>A spreadsheet may save 2026-03-10 as 10/03/2026 or as 3/10/2026. Such a date is read only if the dates of the
 * whole list leave one meaning for it.
 */
final class ListTimes {
    private static final Pattern WITH_TIME_OF_DAY =
            Pattern.compile("(?i).*(\\d[:h]\\d\\d|\\d[ T]+\\d\\d?\\.\\d\\d(\\.\\d\\d)?$).*");

    private final Set<TableOptions.DateOrder> orders = EnumSet.allOf(TableOptions.DateOrder.class);

    /** Looks at a cell, to learn the order of day and month. Call this for all cells before {@link #read}. */
    void survey(String cell) {
        try {
            TimeText time = cell.isEmpty() || isIso(cell) ? null : parse(cell);
            if (time != null && time.order() == null && !time.possibleOrders().isEmpty()) {
                orders.retainAll(time.possibleOrders());
            }
        } catch (BadValue e) {
            // The cell is refused when it is read, where its line is known.
        }
    }

    private static boolean isIso(String cell) {
        return cell.matches("\\d{4}-\\d\\d(-\\d\\d)?");
    }

    private static TimeText parse(String cell) {
        return TimeText.parse(WITH_TIME_OF_DAY.matcher(cell).matches() ? cell : cell + " 00:00");
    }

    /** Returns the time in a cell, or empty if the cell is empty. */
    Optional<TimeSpan> read(String column, String cell) {
        if (cell.isEmpty()) {
            return Optional.empty();
        }
        Set<Instant> meanings = new HashSet<>();
        try {
            if (isIso(cell)) {
                return Optional.of(TimeSpan.parse(cell));
            }
            TimeText time = parse(cell);
            for (TableOptions.DateOrder order : time.order() != null ? Set.of(time.order()) : orders) {
                meanings.add(time.instant(order, ZoneOffset.UTC));
            }
        } catch (BadValue e) {
            throw new BadValue(Message.of(column + " " + ValueText.quoted(cell) + " is not " + TimeSpan.EXPECTED), e);
        }
        if (meanings.size() != 1) {
            throw new BadValue(column + " " + ValueText.quoted(cell)
                    + " does not show the order of day and month; write the year first, as in 2026-03-21");
        }
        Instant start = meanings.iterator().next();
        LocalDate day = LocalDate.ofInstant(start, ZoneOffset.UTC);
        return Optional.of(
                WITH_TIME_OF_DAY.matcher(cell).matches() ? new TimeSpan(start, start) : TimeSpan.days(day, day));
    }
}

package io.github.s112.imports.internal.table;

import io.github.s112.io.options.TableOptionList;
import io.github.s112.io.text.TimeText;
import io.github.s112.model.Attribute;
import io.github.s112.model.TableOptions;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.AttributeValues;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table's times. A first pass over all rows finds out whether the table shows the order of day and month, and
 * the time zone.
 */
final class TimeColumns {
    private static final Pattern WITH_DATE = Pattern.compile("\\d+[-/.]\\w+[-/.]\\d+[T ]\\d.*");
    private static final Pattern MIDNIGHT = Pattern.compile("[T ]0?0:00(:00)?$");

    private final Columns columns;
    private final @Nullable ZoneId zone;
    private final Set<TableOptions.DateOrder> orders = EnumSet.allOf(TableOptions.DateOrder.class);
    private final TableOptions.@Nullable DateOrder givenOrder;
    private @Nullable String unorderedExample;
    private boolean lacksZone;
    private boolean lacksDate;
    private boolean someRowNamesNoZone;
    private boolean hasTimes;

    /** The time that was parsed last. It is kept because the rows of many stations share each time. */
    private @Nullable TimeText last;

    TimeColumns(Columns columns, TableOptions options) {
        this.columns = columns;
        List<Heading> headings =
                Stream.of(Role.TIME, Role.DATE, Role.HOUR).map(columns::heading).toList();
        zone = headings.stream()
                .map(Heading::zone)
                .filter(Objects::nonNull)
                .findFirst()
                .or(options::timezone)
                .orElse(columns.heading(Role.TIME).isCode() ? ZoneOffset.UTC : null);
        givenOrder = options.dateOrder()
                .or(() -> headings.stream()
                        .map(Heading::order)
                        .filter(Objects::nonNull)
                        .findFirst())
                .orElse(null);
    }

    @Nullable
    ZoneId zone() {
        return zone;
    }

    private String text(List<String> cells) {
        String time = columns.has(Role.HOUR)
                        && !columns.has(Role.TIME)
                        && !columns.cell(cells, Role.HOUR).contains(":")
                ? whole(cells, Role.HOUR) + ":"
                        + (columns.has(Role.MINUTE) ? twoDigits(whole(cells, Role.MINUTE)) : "00")
                : columns.cell(cells, columns.has(Role.TIME) ? Role.TIME : Role.HOUR);
        String date =
                columns.has(Role.YEAR) && columns.has(Role.MONTH) && columns.has(Role.DAY) && !columns.has(Role.DATE)
                        ? whole(cells, Role.YEAR) + "-" + whole(cells, Role.MONTH) + "-" + whole(cells, Role.DAY)
                        : columns.cell(cells, Role.DATE);
        // A spreadsheet may add midnight to a date, and a time column may hold the date as well.
        return time.isEmpty()
                ? date
                : date.isEmpty() || WITH_DATE.matcher(time).matches()
                        ? time
                        : (MIDNIGHT.matcher(date).replaceFirst("") + " " + time).strip();
    }

    /** Returns a cell without the ".0" that some programs give to whole numbers. */
    private String whole(List<String> cells, Role role) {
        String cell = columns.cell(cells, role);
        return cell.endsWith(".0") || cell.endsWith(",0") ? cell.substring(0, cell.length() - 2) : cell;
    }

    private static String twoDigits(String cell) {
        return cell.length() == 1 ? "0" + cell : cell;
    }

    private TimeText parse(String text) {
        last = last != null && last.text().equals(text) ? last : TimeText.parse(text);
        return last;
    }

    void survey(List<String> cells) {
        String text = text(cells);
        if (text.isEmpty()) {
            return;
        }
        lacksDate |= text.length() <= 8 && text.matches("\\d{1,2}:\\d\\d(:\\d\\d)?");
        TimeText time = parse(text);
        hasTimes = true;
        someRowNamesNoZone |= columns.cell(cells, Role.TIMEZONE).isEmpty();
        lacksZone |= time.zone() == null
                && zone == null
                && columns.cell(cells, Role.TIMEZONE).isEmpty();
        if (time.order() == null && !time.possibleOrders().isEmpty()) {
            orders.retainAll(time.possibleOrders());
            unorderedExample = unorderedExample == null ? text : unorderedExample;
        }
    }

    /**
     * Returns whether some dates can be read only after the first pass. For example, 01/02/2024 needs another row, such
     * as 13/02/2024, to show that the day comes first.
     */
    boolean dependsOnAllRows() {
        return unorderedExample != null && givenOrder == null;
    }

    boolean allRowsNameAZone() {
        return !someRowNamesNoZone;
    }

    void addNeeds(List<MissingOption> needs) {
        if (!columns.has(Role.TIME)
                && !columns.has(Role.DATE)
                && !columns.has(Role.YEAR)
                && !columns.attributes().containsKey(Attribute.UTC_DAY)) {
            needs.add(
                    MissingOption.startingWith(
                            TableOptionList.COLUMN,
                            "time=HEADING",
                            ", as no heading names the time; with date=HEADING too if the date has its own column, or else year, month, day, hour and minute"));
        }
        if (lacksDate && !hasTimes) {
            needs.add(
                    MissingOption.startingWith(TableOptionList.COLUMN, "date=HEADING", ", as the times have no date"));
        }
        lacksZone |= !hasTimes
                && zone == null
                && !columns.has(Role.TIMEZONE)
                && !columns.attributes().containsKey(Attribute.UTC_DAY)
                && !needs.isEmpty();
        if (lacksZone) {
            needs.add(MissingOption.startingWith(
                    TableOptionList.TIMEZONE, "ZONE", ", such as UTC, +01:00 or Europe/Paris: the zone of the times"));
        }
        if (unorderedExample != null && givenOrder == null && orders.size() != 1) {
            needs.add(MissingOption.of(
                    TableOptionList.DATE_ORDER,
                    "ORDER",
                    TableOptionList.DATE_ORDER
                            .with("dmy, mdy or ymd", "DMY, MDY or YMD")
                            .then(": the order of day and month in " + ValueText.quoted(unorderedExample)
                                    + (orders.isEmpty() ? ", on which the rows disagree" : ""))));
        }
    }

    /**
     * Returns a row's time to the second, or null if the row has no time. If the time zone is not known yet, UTC is
     * assumed, which is good enough for comparing rows.
     */
    @Nullable
    Instant exact(List<String> cells) {
        String text = text(cells);
        return text.isEmpty() ? null : instant(text, cells, Objects.requireNonNullElse(zone, ZoneOffset.UTC));
    }

    /** Returns the zone that a row names in a column, or null. */
    @Nullable
    ZoneId zoneOfRow(List<String> cells) {
        String named = columns.cell(cells, Role.TIMEZONE);
        return named.isEmpty() ? null : TimeText.zone(text(cells) + " " + named, named);
    }

    private Instant instant(String text, List<String> cells, @Nullable ZoneId otherwise) {
        ZoneId own = zoneOfRow(cells);
        return parse(text)
                .instant(
                        givenOrder != null
                                ? givenOrder
                                : orders.isEmpty() ? null : orders.iterator().next(),
                        own != null ? own : otherwise);
    }

    void read(List<String> cells, AttributeValues values) {
        String text = text(cells);
        if (!text.isEmpty()) {
            values.set(Attribute.OBSERVATION_TIME, instant(text, cells, zone));
        }
    }
}

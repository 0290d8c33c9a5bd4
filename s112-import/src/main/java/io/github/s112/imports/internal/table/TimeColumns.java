package io.github.s112.imports.internal.table;

import io.github.s112.io.text.TimeText;
import io.github.s112.model.Attribute;
import io.github.s112.model.TableOptions;
import io.github.s112.model.values.AttributeValues;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a row's time, which may be spread over several columns. */
final class TimeColumns {
    private static final Pattern WITH_DATE = Pattern.compile("\\d+[-/.]\\w+[-/.]\\d+[T ]\\d.*");
    private static final Pattern MIDNIGHT = Pattern.compile("[T ]0?0:00(:00)?$");

    private final Columns columns;
    private final @Nullable ZoneId zone;

    private final TableOptions.@Nullable DateOrder givenOrder;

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

    TableOptions.@Nullable DateOrder givenOrder() {
        return givenOrder;
    }

    String text(List<String> cells) {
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

    TimeText parse(String text) {
        last = last != null && last.text().equals(text) ? last : TimeText.parse(text);
        return last;
    }

    /**
     * Returns a row's time to the second, or null if the row has no time. If the time zone is not known yet, UTC is
     * assumed, which is good enough for comparing rows.
     */
    @Nullable
    Instant exact(List<String> cells, TableOptions.@Nullable DateOrder order) {
        String text = text(cells);
        return text.isEmpty() ? null : instant(text, cells, order, Objects.requireNonNullElse(zone, ZoneOffset.UTC));
    }

    /** Returns the zone that a row names in a column, or null. */
    @Nullable
    ZoneId zoneOfRow(List<String> cells) {
        String named = columns.cell(cells, Role.TIMEZONE);
        return named.isEmpty() ? null : TimeText.zone(text(cells) + " " + named, named);
    }

    private Instant instant(
            String text, List<String> cells, TableOptions.@Nullable DateOrder order, @Nullable ZoneId otherwise) {
        ZoneId own = zoneOfRow(cells);
        return parse(text).instant(order, own != null ? own : otherwise);
    }

    /** Passes a row's time on, if it is in a zone whose clocks change. */
    void noteLocalTime(
            List<String> cells, TableOptions.@Nullable DateOrder order, BiConsumer<LocalDateTime, ZoneId> taker) {
        ZoneId own = columns.has(Role.TIMEZONE) ? zoneOfRow(cells) : null;
        ZoneId in = own != null ? own : zone;
        if (in != null
                && !in.getRules().isFixedOffset()
                && !text(cells).isEmpty()
                && parse(text(cells)).zone() == null) {
            taker.accept(parse(text(cells)).local(order), in);
        }
    }

    /** Reads a row's time. {@code settled} is its offset from UTC if the row is in an hour that comes twice. */
    void read(
            List<String> cells,
            TableOptions.@Nullable DateOrder order,
            @Nullable ZoneOffset settled,
            AttributeValues values) {
        String text = text(cells);
        if (!text.isEmpty()) {
            values.set(
                    Attribute.OBSERVATION_TIME,
                    settled != null ? parse(text).instant(order, settled) : instant(text, cells, order, zone));
        }
    }
}

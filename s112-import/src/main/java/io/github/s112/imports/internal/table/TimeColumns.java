package io.github.s112.imports.internal.table;

import io.github.s112.io.options.TableOptionList;
import io.github.s112.io.text.TimeText;
import io.github.s112.model.Attribute;
import io.github.s112.model.TableOptions;
import io.github.s112.model.messages.BadValue;
import io.github.s112.model.messages.Message;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.AttributeValues;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a row's time, which may be spread over several columns. */
final class TimeColumns {
    /** Matches a date that is followed by a time of day. The last group is the time of day, with any zone. */
    private static final Pattern WITH_DATE =
            Pattern.compile("(\\d+[-/.]\\w+[-/.]\\d+|\\w+,? \\w+,? \\d{4},?)[T ]+(\\d.*)");

    /** Matches a date and a time with no separators, or the seconds since 1970. */
    private static final Pattern COMPACT = Pattern.compile("\\d{8}[T _]?\\d\\d.*");

    /** The date that spreadsheets and databases give to a time of day that has none. */
    private static final Pattern NO_DATE = Pattern.compile(".*\\b(1899|1900)\\b.*|1970-01-01");

    private static final Pattern BARE_DATE = Pattern.compile("\\d{1,4}[-/.]\\w{1,3}[-/.]\\d{1,4}");
    private static final Pattern DECIMAL_HOUR = Pattern.compile("(\\d\\d?)[.,](\\d+)");
    private static final int SECONDS_IN_AN_HOUR = 3600;
    private static final Pattern MIDNIGHT = Pattern.compile("[T ]0?0:00(:00)?$");

    private final Columns columns;
    private final @Nullable ZoneId zone;

    private final TableOptions.@Nullable DateOrder givenOrder;

    /** The time that was parsed last. It is kept because the rows of many stations share each time. */
    private @Nullable TimeText last;

    /** What the rows show about an hour such as 13.30, which may be 13:18 or 13:30. */
    private boolean hasSureDecimalHour;

    private boolean hasDoubtfulDecimalHour;

    /** What the rows show about a date that has no time. Some programs leave out a time of 00:00. */
    private boolean hasBareDate;

    private boolean hasTimeNearMidnight;
    private boolean hasWrittenMidnight;

    /** {@code declaredZone} is the zone that the lines above the header give, or null. */
    TimeColumns(Columns columns, TableOptions options, @Nullable ZoneId declaredZone) {
        this.columns = columns;
        List<Heading> headings =
                Stream.of(Role.TIME, Role.DATE, Role.HOUR).map(columns::heading).toList();
        zone = headings.stream()
                .map(Heading::zone)
                .filter(Objects::nonNull)
                .findFirst()
                .or(() -> Optional.ofNullable(declaredZone))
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

    /** Notes what a row shows about how the table writes its times. */
    void survey(List<String> cells) {
        hasBareDate = hasBareDate || isBareDate(cells);
        Matcher hour = columns.has(Role.HOUR) ? DECIMAL_HOUR.matcher(columns.cell(cells, Role.HOUR)) : null;
        if (hour != null && hour.matches() && !hour.group(2).matches("0+|25|50")) {
            boolean mayBeMinutes = hour.group(2).matches("[0-5]\\d|[1-4]");
            hasDoubtfulDecimalHour |= mayBeMinutes;
            hasSureDecimalHour |= !mayBeMinutes;
        }
    }

    /** Notes the time of day of a row that could be read. */
    void noteTimeOfDay(long second, List<String> cells) {
        hasWrittenMidnight = hasWrittenMidnight || (second == 0 && !isBareDate(cells));
        hasTimeNearMidnight |= second != 0 && (second <= SECONDS_IN_AN_HOUR || second >= 23L * SECONDS_IN_AN_HOUR);
    }

    /** Returns whether some times can be read only after all rows were seen. */
    boolean dependsOnAllRows() {
        return hasBareDate || hasDoubtfulDecimalHour;
    }

    /** Returns whether the only column for the time holds just a date in this row. */
    private boolean isBareDate(List<String> cells) {
        String cell = columns.cell(cells, columns.has(Role.TIME) ? Role.TIME : Role.DATE);
        return columns.has(Role.TIME) != columns.has(Role.DATE)
                && !columns.has(Role.HOUR)
                && cell.indexOf(':') < 0
                && BARE_DATE.matcher(cell).matches();
    }

    /** Returns a row's date and time as one text. Throws {@link BadValue} if its cells do not give one clear time. */
    String text(List<String> cells) {
        String time = columns.has(Role.HOUR)
                        && !columns.has(Role.TIME)
                        && !columns.cell(cells, Role.HOUR).contains(":")
                ? clock(cells)
                : columns.cell(cells, columns.has(Role.TIME) ? Role.TIME : Role.HOUR);
        String date =
                columns.has(Role.YEAR) && columns.has(Role.MONTH) && columns.has(Role.DAY) && !columns.has(Role.DATE)
                        ? whole(cells, Role.YEAR) + "-" + whole(cells, Role.MONTH) + "-" + whole(cells, Role.DAY)
                        : columns.cell(cells, Role.DATE);
        if (time.isEmpty() || date.isEmpty()) {
            String only = time.isEmpty() ? date : time;
            return hasTimeNearMidnight && !hasWrittenMidnight && isBareDate(cells) ? only + " 00:00" : only;
        }
        return joined(date, time);
    }

    /** Joins a date and a time. A spreadsheet may add midnight to a date, and either column may hold both. */
    private static String joined(String date, String time) {
        Matcher fullTime = WITH_DATE.matcher(time);
        boolean isFull = fullTime.matches();
        if (isFull
                ? !NO_DATE.matcher(fullTime.group(1)).matches()
                : COMPACT.matcher(time).matches()) {
            return time;
        }
        String clock = isFull ? fullTime.group(2) : time;
        String day = MIDNIGHT.matcher(date).replaceFirst("");
        Matcher fullDate = WITH_DATE.matcher(day);
        if (!fullDate.matches()) {
            return (day + " " + clock).strip();
        }
        if (TimeText.parse(day).secondOfDay()
                != TimeText.parse(fullDate.group(1) + " " + clock).secondOfDay()) {
            throw new BadValue("the date " + ValueText.quoted(date) + " and the time " + ValueText.quoted(time)
                    + " give two times of day");
        }
        return day;
    }

    /** Returns the time of day from a column of hours. With no column of minutes, the hours may have decimals. */
    private String clock(List<String> cells) {
        if (columns.has(Role.MINUTE)) {
            return whole(cells, Role.HOUR) + ":" + twoDigits(whole(cells, Role.MINUTE));
        }
        String cell = columns.cell(cells, Role.HOUR);
        Matcher hour = DECIMAL_HOUR.matcher(cell);
        if (!hour.matches()) {
            return cell + ":00";
        }
        if (hasDoubtfulDecimalHour && !hasSureDecimalHour && !hour.group(2).matches("0+")) {
            throw new BadValue(Message.of("the hour " + ValueText.quoted(cell)
                            + " may be decimal, or hours and minutes. For hours and minutes, name its column with ")
                    .then(MissingOption.mention(TableOptionList.COLUMN, "time=HEADING"))
                    .then("; write decimal hours with three decimals"));
        }
        long seconds = Math.round(SECONDS_IN_AN_HOUR * Double.parseDouble(cell.replace(',', '.')));
        return seconds / SECONDS_IN_AN_HOUR + ":" + ValueText.padded(seconds / 60 % 60, 2) + ":"
                + ValueText.padded(seconds % 60, 2);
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

package io.github.s112.io.text;

import io.github.s112.io.options.TableOptionList;
import io.github.s112.model.TableOptions;
import io.github.s112.model.messages.BadValue;
import io.github.s112.model.messages.Message;
import io.github.s112.model.text.ValueText;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date and time as a table or a log spells it, before the order of day and month and the zone are known.
 *
 * @param order the order of the three numbers, or null if the way they are written does not show it
 * @param zone the zone, if the text names one
 */
public record TimeText(
        String text,
        int first,
        int second,
        int third,
        TableOptions.@Nullable DateOrder order,
        long secondOfDay,
        @Nullable ZoneId zone) {
    private static final String CLOCK =
            "(?:t|,? +|_)(\\d{1,2})[:.h](\\d\\d)(?:[:.](\\d\\d)(?:[.,]\\d+)?)? ?(?:([ap])\\.?m\\.?)? ?(.*)";
    private static final Pattern SEPARATED =
            Pattern.compile("(\\d{1,4}|[a-z]{3,9})[-/., ]{1,2}(\\d{1,2}|[a-z]{3,9})[-/., ]{1,2}(\\d{1,4})\\.?" + CLOCK);
    private static final Pattern COMPACT =
            Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)[t _]?(\\d\\d):?(\\d\\d)?:?(\\d\\d)?() ?(\\D.*)?");
    private static final Pattern UNIX = Pattern.compile("(1[0-8]\\d{8})(?:\\d{3}|[.,]\\d+)?");
    private static final Pattern OFFSET = Pattern.compile("[+-]\\d{1,2}(:?\\d\\d)?");

    /** Throws {@link BadValue} if the text is no date with a time of day. */
    public static TimeText parse(String text) {
        LocalDateTime plain = ValueText.plainTime(text);
        if (plain != null) {
            return new TimeText(
                    text,
                    plain.getYear(),
                    plain.getMonthValue(),
                    plain.getDayOfMonth(),
                    TableOptions.DateOrder.YMD,
                    plain.toLocalTime().toSecondOfDay(),
                    ZoneOffset.UTC);
        }
        String lower = text.length() > 80
                ? ""
                : text.toLowerCase(Locale.ROOT).replace('\u00a0', ' ').replace('\u202f', ' ');
        Matcher unix = UNIX.matcher(lower);
        if (unix.matches()) {
            return new TimeText(
                    text, 1970, 1, 1, TableOptions.DateOrder.YMD, Long.parseLong(unix.group(1)), ZoneOffset.UTC);
        }
        Matcher parts = SEPARATED.matcher(lower);
        if (!parts.matches() && !parts.usePattern(COMPACT).matches()) {
            throw refusal(
                    text,
                    lower.matches("\\d{5}([.,]\\d+)?")
                            ? "is a spreadsheet's day number; format the column as a date and save it again"
                            : lower.matches("\\d{1,4}[-/.]\\w{1,3}[-/.]\\d{1,4}")
                                    ? "has no time of day, so its level may be a daily mean"
                                    : "is not a date with a time of day, such as 2026-03-21 03:06");
        }
        boolean yearFirst = parts.group(1).length() == 4 && !isName(parts.group(1));
        boolean yearLast = parts.group(3).length() == 4;
        // Programs write the year 0001 for a time that is not set. That year must not be read as 2001.
        if ((yearFirst && parts.group(1).startsWith("00"))
                || (yearLast && parts.group(3).startsWith("00"))) {
            throw refusal(text, "has a year before 100, which stands for no time");
        }
        TableOptions.DateOrder order = yearFirst
                ? TableOptions.DateOrder.YMD
                : isName(parts.group(1))
                        ? TableOptions.DateOrder.MDY
                        : isName(parts.group(2)) && yearLast ? TableOptions.DateOrder.DMY : null;
        int hour = Integer.parseInt(parts.group(4));
        int minute = parts.group(5) == null ? 0 : Integer.parseInt(parts.group(5));
        int second = parts.group(6) == null ? 0 : Integer.parseInt(parts.group(6));
        String half = Objects.toString(parts.group(7), "");
        if (minute > 59
                || second > 60
                || hour * 3600 + minute * 60 + second > 86_400
                || (!half.isEmpty() && hour > 12)) {
            throw refusal(text, "has no such time of day");
        }
        hour = half.isEmpty() ? hour : hour % 12 + (half.equals("p") ? 12 : 0);
        return new TimeText(
                text,
                number(text, parts.group(1)),
                number(text, parts.group(2)),
                number(text, parts.group(3)),
                order,
                hour * 3600L + minute * 60L + second,
                zone(text, Objects.toString(parts.group(8), "")));
    }

    private static boolean isName(String part) {
        return part.charAt(0) > '9';
    }

    private static int number(String text, String part) {
        if (!isName(part)) {
            return Integer.parseInt(part);
        }
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(part.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> refusal(text, "has no English month name"))
                .getValue();
    }

    /** Reads a time zone. An abbreviation with several meanings, such as CST, is refused. */
    public static @Nullable ZoneId zone(String text, String name) {
        if (name.isEmpty()) {
            return null;
        }
        if (name.equalsIgnoreCase("z") || name.equalsIgnoreCase("utc")) {
            return ZoneOffset.UTC;
        }
        String lower = Zones.anywhere(name).toLowerCase(Locale.ROOT);
        if (name.contains("/") && ZoneId.getAvailableZoneIds().contains(name)) {
            return ZoneId.of(name);
        }
        String offset = lower.replaceFirst("^(z|utc|gmt) ?", "");
        ZoneId zone = offset.isEmpty() || OFFSET.matcher(offset).matches() ? Zones.offsetIn("utc" + offset) : null;
        if (zone == null) {
            throw refusal(
                    text,
                    name.matches("[\\p{L}+-].*")
                            ? "has a zone that is not UTC or an offset such as +01:00"
                            : "has " + ValueText.quoted(name) + " after its time of day");
        }
        return zone;
    }

    /** Returns the orders in which the three numbers make a date. */
    public Set<TableOptions.DateOrder> possibleOrders() {
        Set<TableOptions.DateOrder> orders = EnumSet.allOf(TableOptions.DateOrder.class);
        orders.removeIf(candidate -> date(candidate) == null);
        return orders;
    }

    private @Nullable LocalDate date(TableOptions.DateOrder by) {
        int year = by == TableOptions.DateOrder.YMD ? first : third;
        int month = by == TableOptions.DateOrder.MDY ? first : second;
        int day = by == TableOptions.DateOrder.DMY ? first : by == TableOptions.DateOrder.MDY ? second : third;
        year += year < 70 ? 2000 : year < 100 ? 1900 : 0;
        return month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day)
                ? LocalDate.of(year, month, day)
                : null;
    }

    /**
     * Returns the date and the time of day. If the text has its own date order, that is used instead of the table's.
     */
    public LocalDateTime local(TableOptions.@Nullable DateOrder tableOrder) {
        TableOptions.DateOrder by = order != null ? order : tableOrder;
        LocalDate date = by == null ? null : date(by);
        if (date == null) {
            throw refusal(text, "is not in the calendar" + (order == null && by != null ? " in the order " + by : ""));
        }
        return date.atStartOfDay().plusSeconds(secondOfDay);
    }

    /** Returns the instant. If the text has its own date order or zone, that is used instead of the table's. */
    public Instant instant(TableOptions.@Nullable DateOrder tableOrder, @Nullable ZoneId tableZone) {
        LocalDateTime local = local(tableOrder);
        ZoneId in = zone != null ? zone : tableZone;
        if (in == null) {
            throw new BadValue(Message.of("the time " + ValueText.quoted(text) + " has no time zone; give ")
                    .then(TableOptionList.TIMEZONE));
        }
        if (in instanceof ZoneOffset fixed) {
            return local.toInstant(fixed);
        }
        List<ZoneOffset> offsets = in.getRules().getValidOffsets(local);
        if (offsets.size() != 1) {
            throw new BadValue(Message.of(
                            "the time " + ValueText.quoted(text) + (offsets.isEmpty() ? " is skipped" : " occurs twice")
                                    + " when the clocks change in " + in + "; add its offset, or give a fixed ")
                    .then(TableOptionList.TIMEZONE)
                    .then(" if the gauge keeps standard time"));
        }
        return local.toInstant(offsets.get(0));
    }

    private static BadValue refusal(String text, String why) {
        return new BadValue("the time " + ValueText.quoted(text) + " " + why);
    }
}

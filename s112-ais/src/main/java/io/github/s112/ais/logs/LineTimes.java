package io.github.s112.ais.logs;

import io.github.s112.ais.wire.AisMessage;
import io.github.s112.io.options.TableOptionList;
import io.github.s112.io.text.TimeText;
import io.github.s112.model.TableOptions;
import io.github.s112.model.messages.BadValue;
import io.github.s112.model.messages.Message;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.text.ValueText;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the receive time in the text around the sentences of a log. A written date is preferred to a bare number,
 * because the number may be a row's id.
 *
 * <p>The order of day and month is decided once for the whole log. The date of a line therefore never depends on a
 * guess made for a line near it.
 */
final class LineTimes {
    /**
     * The most bytes that are searched for a time, which is always near its sentence. Searching all of a long line for
     * every sentence would take too long.
     */
    static final int MAX_SEARCHED_BYTES = 500;

    private static final long NONE = AisMessage.NO_CLOCK;
    private static final Pattern BARE_NUMBER =
            Pattern.compile("(?<![^\\s,;|\"'\\[(=])1\\d{9}(?:\\d{3}){0,3}(?:\\.\\d+)?(?![^\\s,;|\"'\\]):])");

    private final String file;
    private final ReportSink sink;
    private TableOptions.@Nullable DateOrder givenOrder;
    private TableOptions.@Nullable DateOrder foundOrder;
    private @Nullable OrderSearch search;
    private boolean orderIsDecided;
    private boolean sawUnread;

    /** Searches the rest of the log for the order of day and month. Returns null if no date shows the order. */
    @FunctionalInterface
    interface OrderSearch {
        TableOptions.@Nullable DateOrder order() throws IOException;
    }

    LineTimes(String file, ReportSink sink) {
        this.file = file;
        this.sink = sink;
    }

    void takeOrder(TableOptions.DateOrder order) {
        givenOrder = order;
    }

    void searchWith(OrderSearch ahead) {
        search = ahead;
    }

    boolean sawUnread() {
        return sawUnread;
    }

    /**
     * Returns the time in part of a line. {@code number} is a Unix time that was found elsewhere on the line, or
     * {@link AisMessage#NO_CLOCK}.
     */
    long find(Segment text, int from, int to, long number) throws IOException {
        long plain = LogTimes.plain(text, from, to);
        if (plain != NONE) {
            return choose(plain, number);
        }
        int digits = 0;
        for (int at = from; at < to; at++) {
            digits += text.isDigit(at) ? 1 : 0;
        }
        return digits < 4 ? number : find(text.text(from, to), text.line, number);
    }

    long find(String text, long line, long number) throws IOException {
        Matcher found = BARE_NUMBER.matcher(text);
        long bare =
                number == NONE && found.find() ? Long.parseLong(found.group().substring(0, 10)) : number;
        WrittenTime written = WrittenTime.in(text);
        if (written == null) {
            return bare;
        }
        if (written.spelling().isEmpty()) {
            return bare != NONE
                    ? bare
                    : unread(
                            line,
                            written,
                            Message.of(written.hasDate() ? "it has no time of day" : "it has no date with a year"));
        }
        try {
            return read(TimeText.parse(written.spelling()), written, line, bare);
        } catch (BadValue e) {
            return bare != NONE
                    ? bare
                    : unread(
                            line,
                            written,
                            givenOrder == null
                                    ? Message.of("it is not in the calendar")
                                    : Message.of("it is not in the calendar in the order that ")
                                            .then(TableOptionList.DATE_ORDER)
                                            .then(" gives"));
        }
    }

    private long read(TimeText time, WrittenTime written, long line, long bare) throws IOException {
        TableOptions.DateOrder order = time.order() != null ? time.order() : order(time);
        if (order != null) {
            return choose(seconds(time, order), bare);
        }
        return time.possibleOrders().stream().anyMatch(each -> agree(seconds(time, each), bare))
                ? bare
                : unread(
                        line,
                        written,
                        Message.of("the order of day and month is open; give ")
                                .then(TableOptionList.DATE_ORDER.with("dmy, mdy or ymd", "DMY, MDY or YMD")));
    }

    private TableOptions.@Nullable DateOrder order(TimeText time) throws IOException {
        if (givenOrder != null) {
            sink.used(TableOptionList.DATE_ORDER);
            return givenOrder;
        }
        if (!orderIsDecided) {
            orderIsDecided = true;
            Set<TableOptions.DateOrder> possible = time.possibleOrders();
            boolean yearIsLast = time.third() > 99;
            foundOrder = possible.size() == 1
                    ? possible.iterator().next()
                    : yearIsLast && search != null ? search.order() : null;
        }
        return foundOrder;
    }

    /**
     * Returns the time in seconds since 1970, or {@link #NONE} if the year is not from 1990 to 2099. AIS did not exist
     * before 1990, so an earlier year means that the clock was never set.
     */
    private static long seconds(TimeText time, TableOptions.DateOrder order) {
        long seconds = time.instant(order, ZoneOffset.UTC).getEpochSecond();
        return seconds >= LogTimes.YEAR_1990 && seconds < LogTimes.YEAR_2100 ? seconds : NONE;
    }

    /**
     * Chooses between a written date and a bare Unix time. If the two are within a day of each other, they mean the
     * same moment. The Unix time is then used, because it is certain to be UTC.
     */
    private static long choose(long written, long bare) {
        return written == NONE || agree(written, bare) ? bare : written;
    }

    private static boolean agree(long one, long other) {
        return one != NONE && other != NONE && Math.abs(one - other) <= 86_400;
    }

    private long unread(long line, WrittenTime written, Message why) {
        if (!sawUnread) {
            sawUnread = true;
            sink.unreadTime(
                    file,
                    Message.of("the time " + ValueText.quoted(written.shown()) + " on line " + line
                                    + " was not understood, as ")
                            .then(why));
        }
        return NONE;
    }
}

package io.github.s112.model.reports;

import java.io.IOException;

/** Takes all that a reader finds. Every record goes to exactly one of {@code report}, {@code reject} and {@code skip}. */
public interface ReportSink {
    /** Takes a report, which the reader must not touch again. */
    void report(Report report) throws IOException;

    /** Counts a record that cannot be used. {@code detail} says what is wrong with this one, quoting the value. */
    void reject(Reason reason, String file, long line, String detail) throws IOException;

    /** Counts records that are no concern of S-112, by a plural such as "ship positions". */
    void skip(String kind, long count);

    /** Counts one value that a report had and its feature will not, by a kind such as "dewPoint: reserved code". */
    void leftOut(String kind);

    /** Tells the user something once, however often it is called with the same words. */
    void warn(String message);

    /** Says that the current input is a table, so that the options for tables have had their say. */
    default void readingTable() {}

    /** Says that the current input's dates were read in the order that the user gave. */
    default void usedDateOrder() {}

    /** Tells of a receive time that was seen but not understood, in words that say which and why. It matters if reports stay undated. */
    default void unreadTime(String file, String words) {}

    /** Gives the first time that each of the current file's clocks shows, for the reports that came before it. */
    default void firstClock(ClockReading reading) throws IOException {}
}

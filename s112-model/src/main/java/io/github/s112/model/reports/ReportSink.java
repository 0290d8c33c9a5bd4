package io.github.s112.model.reports;

import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.OptionName;
import io.github.s112.model.messages.Warnings;
import java.io.IOException;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Receives everything that a reader finds. Every record goes to exactly one of {@code report}, {@code reject} and
 * {@code skip}.
 */
public interface ReportSink extends Warnings {
    /** Takes a report, which the reader must not touch again. */
    void report(Report report) throws IOException;

    /** Counts a record that cannot be used. {@code detail} says what is wrong with the record, and quotes the value. */
    void reject(Reason reason, String file, long line, Message detail) throws IOException;

    default void reject(Reason reason, String file, long line, String detail) throws IOException {
        reject(reason, file, line, Message.of(detail));
    }

    /** Counts records that S-112 does not cover. {@code kind} is a plural, such as "ship positions". */
    void skip(String kind, long count);

    /**
     * Counts one value of a report that is left out of its feature. {@code kind} names the attribute and the cause,
     * such as "dewPoint: reserved code".
     */
    void leftOut(String kind);

    /** Says that an option applied to the current input. The run warns of options that were given and never used. */
    default void used(OptionName option) {}

    /** Says which column of a gauge table holds its levels, and whether the column was taken as measured. */
    default void levelColumn(String heading, boolean isMeasured) {}

    /** Gives the title and the reference date of the dataset that is being read. Either may be null. */
    default void datasetHeader(@Nullable String title, @Nullable LocalDate date) {}

    /**
     * Reports a receive time that was seen but not understood. {@code words} says which time it was, and why it was not
     * understood. This matters if reports are left without a date.
     */
    default void unreadTime(String file, Message words) {}

    /**
     * Gives the first time that one of the current file's clocks shows. It is called for each clock. The time is used
     * for the reports that came earlier in the file.
     */
    default void firstClock(ClockReading reading) throws IOException {}
}

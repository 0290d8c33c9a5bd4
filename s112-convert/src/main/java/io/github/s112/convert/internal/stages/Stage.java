package io.github.s112.convert.internal.stages;

import io.github.s112.convert.internal.summary.SummaryWarnings;
import io.github.s112.model.reports.ClockReading;
import io.github.s112.model.reports.ReportConsumer;
import java.io.Closeable;
import java.io.IOException;
import java.time.Instant;

/**
 * One step between a reader and a writer. A stage passes each report on, holds it back for a while, or drops it and
 * records that in the tally.
 *
 * <p>The stages are told of the end of a file, a period or the run in pipeline order. So the reports that a stage
 * releases at that point still pass through all later stages.
 */
public interface Stage extends ReportConsumer, Closeable {
    /** Receives the first time of one of the current input's clocks. That time may date earlier reports. */
    default void firstClock(ClockReading reading) throws IOException {}

    /** An input has been read to its end. */
    default void endFile() throws IOException {}

    /** A period of a live feed begins. */
    default void startPeriod(Instant start) {}

    /** Called when a period of a live feed is over, after {@link #endFile} for its last file. */
    default void endPeriod() throws IOException {}

    /** Called when there is no more input, after {@link #endFile} for the last file. */
    default void endRun() throws IOException {}

    /**
     * Gives the warnings that sum up all reports so far. Each warning has a key. The key stays the same for as long as
     * the warning applies, even if the text changes.
     */
    default void sumUp(SummaryWarnings warnings) {}

    @Override
    default void close() throws IOException {}
}

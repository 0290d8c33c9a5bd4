package io.github.s112.convert.internal.stages;

import io.github.s112.model.reports.ClockReading;
import io.github.s112.model.reports.ReportConsumer;
import java.io.Closeable;
import java.io.IOException;
import java.time.Instant;
import java.util.function.BiConsumer;

/**
 * One step between a reader and a writer. It passes each report on, holds it back for a while, or accounts for it in
 * the tally. The ends of a file, a period and the run reach the stages in their order, so what one lets go of then
 * still passes through the rest.
 */
public interface Stage extends ReportConsumer, Closeable {
    /** One of the current input's clocks has shown its first time, which may date the reports that came before it. */
    default void firstClock(ClockReading reading) throws IOException {}

    /** An input has been read to its end. */
    default void endFile() throws IOException {}

    /** A period of a live feed begins. */
    default void startPeriod(Instant start) {}

    /** A period of a live feed is over. Its last file has been ended. */
    default void endPeriod() throws IOException {}

    /** Nothing more will come. The last file has been ended. */
    default void endRun() throws IOException {}

    /** Gives the warnings that follow from all that has passed so far. Each has a key, which is the same for as long as it holds. */
    default void standingWarnings(BiConsumer<Object, String> warnings) {}

    @Override
    default void close() throws IOException {}
}

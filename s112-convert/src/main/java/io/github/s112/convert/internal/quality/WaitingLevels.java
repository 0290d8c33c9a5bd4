package io.github.s112.convert.internal.quality;

import io.github.s112.model.reports.Report;
import io.github.s112.quality.series.LevelResult;
import java.io.Closeable;
import java.io.IOException;

/**
 * Holds reports back until the levels around them are known. Then it releases them in order, each with the outcome of
 * its tests.
 */
interface WaitingLevels extends Closeable {
    /** Receives a report and the outcome of its tests. The outcome has no meaning if the report has no level. */
    @FunctionalInterface
    interface Tested {
        void accept(Report report, LevelResult result) throws IOException;
    }

    void add(Report report) throws IOException;

    /** Lets the tests see the level of a report that is not to be written. */
    void remember(Report report) throws IOException;

    /** Tests the levels that wait, and passes their reports on. */
    void release(Tested next) throws IOException;
}

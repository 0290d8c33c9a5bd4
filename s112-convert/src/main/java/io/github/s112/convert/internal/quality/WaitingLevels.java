package io.github.s112.convert.internal.quality;

import io.github.s112.model.reports.Report;
import io.github.s112.model.stations.UntestedLevels;
import io.github.s112.quality.series.Outcome;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** Holds reports back until the levels around them are known, and lets them go in their order, each with its outcome. */
public interface WaitingLevels extends Closeable {
    /** Takes a report and what the tests made of its level. For a report with no level, that means nothing. */
    @FunctionalInterface
    interface Tested {
        void accept(Report report, Outcome outcome) throws IOException;
    }

    void add(Report report) throws IOException;

    /** Tests the levels that wait, and passes their reports on. */
    void release(Tested next) throws IOException;

    /** Returns the levels that could not be tested because of a limit. */
    List<UntestedLevels.Group> untested();
}

package io.github.s112.model.reports;

import java.io.IOException;

/** The next step for a report. */
@FunctionalInterface
public interface ReportConsumer {
    void accept(Report report) throws IOException;
}

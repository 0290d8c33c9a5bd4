package io.github.s112.convert.internal.settings;

import io.github.s112.model.reports.Reason;
import java.io.IOException;

/** Is called for each record that is rejected. */
@FunctionalInterface
public interface RejectionListener {
    RejectionListener NONE = (reason, file, line, detail) -> {};

    void rejected(Reason reason, String file, long line, String detail) throws IOException;
}

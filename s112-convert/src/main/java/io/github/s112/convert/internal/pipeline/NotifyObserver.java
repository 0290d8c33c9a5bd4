package io.github.s112.convert.internal.pipeline;

import io.github.s112.convert.internal.stages.Stage;
import io.github.s112.convert.internal.stages.StageContext;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportConsumer;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Shows each complete report, including duplicates, to the watcher in the settings, if there is one. */
final class NotifyObserver implements Stage {
    private final @Nullable ReportConsumer watcher;
    private final ReportConsumer next;

    NotifyObserver(StageContext context, ReportConsumer next) {
        watcher = context.settings().use().watcher();
        this.next = next;
    }

    @Override
    public void accept(Report report) throws IOException {
        if (watcher != null) {
            watcher.accept(report);
        }
        next.accept(report);
    }
}

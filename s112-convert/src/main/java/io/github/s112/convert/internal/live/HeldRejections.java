package io.github.s112.convert.internal.live;

import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportSink;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Holds what the scanner says of a block's other lines until its messages are in the journal. Whoever hears of a
 * rejection may end the run, and that must not lose the good lines around it.
 */
final class HeldRejections implements ReportSink {
    private final List<Call> calls = new ArrayList<>();

    @FunctionalInterface
    private interface Call {
        void on(ReportSink sink) throws IOException;
    }

    void passTo(ReportSink sink) throws IOException {
        for (Call call : calls) {
            call.on(sink);
        }
        calls.clear();
    }

    @Override
    public void report(Report report) {
        calls.add(sink -> sink.report(report));
    }

    @Override
    public void reject(Reason reason, String file, long line, String detail) {
        calls.add(sink -> sink.reject(reason, file, line, detail));
    }

    @Override
    public void skip(String kind, long count) {
        calls.add(sink -> sink.skip(kind, count));
    }

    @Override
    public void leftOut(String kind) {
        calls.add(sink -> sink.leftOut(kind));
    }

    @Override
    public void warn(String message) {
        calls.add(sink -> sink.warn(message));
    }
}

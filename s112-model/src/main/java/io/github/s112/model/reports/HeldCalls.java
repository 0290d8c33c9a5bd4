package io.github.s112.model.reports;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Holds what a reader says, to be passed on later in the same order. */
public final class HeldCalls implements ReportSink {
    private final List<Call> calls = new ArrayList<>();

    public HeldCalls() {}

    @FunctionalInterface
    private interface Call {
        void on(ReportSink sink) throws IOException;
    }

    public void passTo(ReportSink sink) throws IOException {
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

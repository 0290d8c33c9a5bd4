package io.github.s112.model.reports;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Holds the calls that a reader makes, to pass them on later in the same order. */
public final class HeldCalls extends CallRecorder {
    private final List<Call> calls = new ArrayList<>();

    public HeldCalls() {}

    @Override
    protected void record(Call call) {
        calls.add(call);
    }

    public void passTo(ReportSink sink) throws IOException {
        for (Call call : calls) {
            call.playTo(sink);
        }
        calls.clear();
    }
}

package io.github.s112.model.reports;

import java.io.IOException;

/** A sink that turns each call into a value, which can be played to another sink later or on another thread. */
public abstract class CallRecorder implements ReportSink {
    /** One call of a method of {@link ReportSink}, with its arguments. */
    @FunctionalInterface
    public interface Call {
        void playTo(ReportSink sink) throws IOException;
    }

    protected CallRecorder() {}

    protected abstract void record(Call call);

    @Override
    public void report(Report report) throws IOException {
        record(sink -> sink.report(report));
    }

    @Override
    public void reject(Reason reason, String file, long line, String detail) {
        record(sink -> sink.reject(reason, file, line, detail));
    }

    @Override
    public void skip(String kind, long count) {
        record(sink -> sink.skip(kind, count));
    }

    @Override
    public void leftOut(String kind) {
        record(sink -> sink.leftOut(kind));
    }

    @Override
    public void warn(String message) {
        record(sink -> sink.warn(message));
    }

    @Override
    public void readingTable() {
        record(ReportSink::readingTable);
    }

    @Override
    public void usedDateOrder() {
        record(ReportSink::usedDateOrder);
    }

    @Override
    public void unreadTime(String file, String words) {
        record(sink -> sink.unreadTime(file, words));
    }

    @Override
    public void firstClock(ClockReading reading) {
        record(sink -> sink.firstClock(reading));
    }
}

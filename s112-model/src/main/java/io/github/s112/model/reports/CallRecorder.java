package io.github.s112.model.reports;

import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.OptionName;
import io.github.s112.model.messages.WarningKind;
import java.io.IOException;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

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
    public void reject(Reason reason, String file, long line, Message detail) {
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
    public void warn(WarningKind kind, Message message) {
        record(sink -> sink.warn(kind, message));
    }

    @Override
    public void used(OptionName option) {
        record(sink -> sink.used(option));
    }

    @Override
    public void levelColumn(String heading, boolean isMeasured) {
        record(sink -> sink.levelColumn(heading, isMeasured));
    }

    @Override
    public void datasetHeader(@Nullable String title, @Nullable LocalDate date) {
        record(sink -> sink.datasetHeader(title, date));
    }

    @Override
    public void unreadTime(String file, Message words) {
        record(sink -> sink.unreadTime(file, words));
    }

    @Override
    public void firstClock(ClockReading reading) {
        record(sink -> sink.firstClock(reading));
    }
}

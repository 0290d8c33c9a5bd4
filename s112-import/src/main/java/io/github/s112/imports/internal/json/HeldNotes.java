package io.github.s112.imports.internal.json;

import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportSink;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Keeps what is said of a record on another thread, until the record's turn comes. */
final class HeldNotes implements ReportSink {
    private final List<Note> notes = new ArrayList<>();

    @FunctionalInterface
    private interface Note {
        void tell(ReportSink sink) throws IOException;
    }

    void tell(ReportSink sink) throws IOException {
        for (Note note : notes) {
            note.tell(sink);
        }
    }

    @Override
    public void report(Report report) {
        notes.add(sink -> sink.report(report));
    }

    @Override
    public void reject(Reason reason, String file, long line, String detail) {
        notes.add(sink -> sink.reject(reason, file, line, detail));
    }

    @Override
    public void skip(String kind, long count) {
        notes.add(sink -> sink.skip(kind, count));
    }

    @Override
    public void leftOut(String kind) {
        notes.add(sink -> sink.leftOut(kind));
    }

    @Override
    public void warn(String message) {
        notes.add(sink -> sink.warn(message));
    }
}

package io.github.s112.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.io.formats.ReportReader;
import io.github.s112.io.formats.Source;
import io.github.s112.model.Attribute;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.messages.Failure;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.ClockReading;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportSink;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Keeps all that a reader finds. */
public final class RecordingSink implements ReportSink {
    /** A rejected record. */
    public record Rejection(Reason reason, long line, String detail) {}

    public final List<Report> reports = new ArrayList<>();
    public final List<Rejection> rejections = new ArrayList<>();
    public final Map<String, Long> skipped = new TreeMap<>();
    public final List<String> leftOut = new ArrayList<>();
    public final Set<String> warnings = new LinkedHashSet<>();
    public final List<Long> firstClocks = new ArrayList<>();

    public static RecordingSink read(ReportReader reader, String text) throws IOException {
        return read(reader, new Source("input", new ByteArrayInputStream(text.getBytes(UTF_8)), null));
    }

    public static RecordingSink read(ReportReader reader, Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(reader, new Source(file.toString(), in, file));
        }
    }

    /** Reads a source. Like the warnings, a failure names options by their flags. */
    private static RecordingSink read(ReportReader reader, Source source) throws IOException {
        RecordingSink sink = new RecordingSink();
        try {
            reader.read(source, sink);
        } catch (Failure e) {
            throw e.worded(Message::forCommandLine);
        }
        return sink;
    }

    /** Returns the observations as features, without completing them. */
    public List<MetHydroDataAISMessage> features() {
        return reports.stream()
                .filter(Report::isObservation)
                .map(report -> report.values().toFeature())
                .toList();
    }

    /** Returns each observation's value, with a dash for none. */
    public List<String> all(Attribute attribute) {
        return reports.stream()
                .filter(Report::isObservation)
                .map(report -> report.values().has(attribute) ? report.values().text(attribute) : "-")
                .toList();
    }

    public List<Reason> reasons() {
        return rejections.stream().map(Rejection::reason).toList();
    }

    @Override
    public void report(Report report) {
        reports.add(report);
    }

    @Override
    public void reject(Reason reason, String file, long line, Message detail) {
        rejections.add(new Rejection(reason, line, detail.forCommandLine()));
    }

    @Override
    public void skip(String kind, long count) {
        skipped.merge(kind, count, Long::sum);
    }

    @Override
    public void leftOut(String kind) {
        leftOut.add(kind);
    }

    @Override
    public void warn(WarningKind kind, Message message) {
        warnings.add(message.forCommandLine());
    }

    @Override
    public void firstClock(ClockReading reading) {
        firstClocks.add(reading.time().getEpochSecond());
    }
}

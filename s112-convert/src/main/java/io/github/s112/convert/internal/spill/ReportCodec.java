package io.github.s112.convert.internal.spill;

import io.github.s112.model.TimeStamp;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.messages.Message;
import io.github.s112.model.reports.ClockReading;
import io.github.s112.model.reports.LevelNote;
import io.github.s112.model.reports.LineMarks;
import io.github.s112.model.reports.Reception;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportDetails;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns reports into bytes and back. Reading calls each record's canonical constructor. So if a field is added to a
 * report, this class does not compile until it handles that field too.
 */
final class ReportCodec {
    private static final long NO_TIME = Long.MIN_VALUE;
    private static final int NO_PREDICTION = Integer.MIN_VALUE;
    private static final Report.Kind[] KINDS = Report.Kind.values();
    private static final VerticalDatum[] DATUMS = VerticalDatum.values();
    private static final ClockReading.Kind[] CLOCKS = ClockReading.Kind.values();
    private static final ReportDetails.Hold[] HOLDS = ReportDetails.Hold.values();
    private static final Month[] MONTHS = Month.values();

    private final List<String> files = new ArrayList<>();

    /** The messages of the level notes. There are only a few different ones, so a report holds just their numbers. */
    private final List<Message> messages = new ArrayList<>();

    /** Writes a report, or throws {@link BufferOverflowException} if there is no room for all of it. */
    void write(Report report, ByteBuffer out) {
        if (files.isEmpty() || !files.get(files.size() - 1).equals(report.file())) {
            files.add(report.file());
        }
        writeConstant(report.kind(), out);
        ValuesCodec.write(report.values(), out);
        out.putInt(files.size() - 1).putLong(report.line());
        write(report.reception(), out);
        write(report.details(), out);
        out.putLong(report.sequence());
        write(report.levelNote(), out);
    }

    Report read(ByteBuffer in) {
        return new Report(
                KINDS[in.get()],
                ValuesCodec.read(in),
                files.get(in.getInt()),
                in.getLong(),
                readReception(in),
                readDetails(in),
                in.getLong(),
                readLevelNote(in));
    }

    private static void write(Reception reception, ByteBuffer out) {
        write(reception.reading(), out);
        out.put((byte) reception.rivals().size());
        reception.rivals().forEach(rival -> write(rival, out));
        writeTime(reception.doubtfulClock(), out);
        out.putLong(reception.receiver());
        writeFlag(reception.marks().offsetTaken(), out);
        writeFlag(reception.marks().ownTime(), out);
    }

    private static Reception readReception(ByteBuffer in) {
        return new Reception(
                readClock(in), readClocks(in), readTime(in), in.getLong(), new LineMarks(in.get() != 0, in.get() != 0));
    }

    private static void write(@Nullable ClockReading reading, ByteBuffer out) {
        writeConstant(reading == null ? null : reading.kind(), out);
        if (reading != null) {
            writeTime(reading.time(), out);
        }
    }

    private static @Nullable ClockReading readClock(ByteBuffer in) {
        ClockReading.Kind kind = readConstant(CLOCKS, in);
        return kind == null ? null : new ClockReading(kind, Objects.requireNonNull(readTime(in)));
    }

    private static List<ClockReading> readClocks(ByteBuffer in) {
        int count = in.get();
        return count == 0
                ? List.of()
                : Stream.generate(() -> Objects.requireNonNull(readClock(in)))
                        .limit(count)
                        .toList();
    }

    private static void write(ReportDetails details, ByteBuffer out) {
        TimeStamp forecast = details.forecastStamp();
        writeConstant(details.month(), out);
        out.putInt(forecast == null ? 0 : forecast.day() << 16 | forecast.hour() << 8 | forecast.minute());

        writeConstant(details.usualChartDatum(), out);
        writeFlag(details.takesListedDatum(), out);
        writeConstant(details.hold(), out);
        out.putInt(Objects.requireNonNullElse(details.predictedCentimetres(), NO_PREDICTION));
    }

    private static ReportDetails readDetails(ByteBuffer in) {
        return new ReportDetails(
                readConstant(MONTHS, in),
                readStamp(in),
                readConstant(DATUMS, in),
                in.get() != 0,
                readConstant(HOLDS, in),
                readPrediction(in));
    }

    private static @Nullable Integer readPrediction(ByteBuffer in) {
        int centimetres = in.getInt();
        return centimetres == NO_PREDICTION ? null : centimetres;
    }

    private void write(LevelNote note, ByteBuffer out) {
        ValuesCodec.writeText(note.cause(), out);
        writeFlag(note.lacksOffset(), out);
        write(note.assumption(), out);
        ValuesCodec.writeText(note.change(), out);
        write(note.warning(), out);
    }

    private LevelNote readLevelNote(ByteBuffer in) {
        return new LevelNote(
                ValuesCodec.readText(in), in.get() != 0, readMessage(in), ValuesCodec.readText(in), readMessage(in));
    }

    private void write(@Nullable Message message, ByteBuffer out) {
        if (message != null && !messages.contains(message)) {
            messages.add(message);
        }
        out.putInt(message == null ? -1 : messages.indexOf(message));
    }

    private @Nullable Message readMessage(ByteBuffer in) {
        int number = in.getInt();
        return number < 0 ? null : messages.get(number);
    }

    private static void writeFlag(boolean flag, ByteBuffer out) {
        out.put((byte) (flag ? 1 : 0));
    }

    private static void writeTime(@Nullable Instant time, ByteBuffer out) {
        out.putLong(time == null ? NO_TIME : time.getEpochSecond());
    }

    private static @Nullable Instant readTime(ByteBuffer in) {
        long seconds = in.getLong();
        return seconds == NO_TIME ? null : Instant.ofEpochSecond(seconds);
    }

    private static void writeConstant(@Nullable Enum<?> constant, ByteBuffer out) {
        out.put((byte) (constant == null ? -1 : constant.ordinal()));
    }

    private static <T> @Nullable T readConstant(T[] constants, ByteBuffer in) {
        int ordinal = in.get();
        return ordinal < 0 ? null : constants[ordinal];
    }

    private static @Nullable TimeStamp readStamp(ByteBuffer in) {
        int packed = in.getInt();
        return packed == 0 ? null : new TimeStamp(packed >> 16, packed >> 8 & 255, packed & 255);
    }
}

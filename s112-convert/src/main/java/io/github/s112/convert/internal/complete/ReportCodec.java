package io.github.s112.convert.internal.complete;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.model.TimeStamp;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.reports.Report;
import io.github.s112.model.values.AttributeValues;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns reports into bytes and back, for the time that they wait on disk. The bytes never outlive the process. */
public final class ReportCodec {
    /** More than any report takes: its texts are a station's name and id, and a level of at most 60 digits. */
    public static final int MOST_BYTES = 4096;

    private static final int LONGEST_SITE_TEXT = 500;
    private static final Report.Kind[] KINDS = Report.Kind.values();
    private static final VerticalDatum[] DATUMS = VerticalDatum.values();
    private final List<String> files = new ArrayList<>();

    void write(Report report, ByteBuffer out) {
        if (files.isEmpty() || !files.get(files.size() - 1).equals(report.file())) {
            files.add(report.file());
        }
        write(report.values(), out);
        TimeStamp forecast = report.forecastStamp();
        VerticalDatum datum = report.usualChartDatum();
        BigDecimal level = report.exactLevel();
        String site = report.siteText();
        out.put((byte) report.kind().ordinal())
                .putInt(files.size() - 1)
                .putLong(report.line())
                .putLong(report.clock())
                .putLong(report.doubtfulClock())
                .putLong(report.sequence())
                .put((byte) report.month())
                .put((byte) (datum == null ? -1 : datum.ordinal()))
                .putInt(forecast == null ? 0 : forecast.day() << 16 | forecast.hour() << 8 | forecast.minute());
        putText(site == null ? null : site.substring(0, Math.min(site.length(), LONGEST_SITE_TEXT)), out);
        putText(
                level == null
                        ? null
                        : level.round(new MathContext(60, RoundingMode.DOWN)).toString(),
                out);
    }

    Report read(ByteBuffer in) {
        AttributeValues values = readValues(in);
        Report report = new Report(KINDS[in.get()], values, files.get(in.getInt()), in.getLong());
        report.clock(in.getLong());
        report.doubtfulClock(in.getLong());
        report.sequence(in.getLong());
        report.month(in.get());
        int datum = in.get();
        report.usualChartDatum(datum < 0 ? null : DATUMS[datum]);
        int forecast = in.getInt();
        report.forecastStamp(forecast == 0 ? null : new TimeStamp(forecast >> 16, forecast >> 8 & 255, forecast & 255));
        report.siteText(text(in));
        String level = text(in);
        report.exactLevel(level == null ? null : new BigDecimal(level));
        return report;
    }

    public static void write(AttributeValues values, ByteBuffer out) {
        out.putLong(values.present());
        for (long left = values.present(); left != 0; left &= left - 1) {
            out.putInt(values.at(Long.numberOfTrailingZeros(left)));
        }
        putText(values.name(), out);
    }

    public static AttributeValues readValues(ByteBuffer in) {
        AttributeValues values = new AttributeValues();
        for (long left = in.getLong(); left != 0; left &= left - 1) {
            values.putAt(Long.numberOfTrailingZeros(left), in.getInt());
        }
        values.name(text(in));
        return values;
    }

    private static void putText(@Nullable String text, ByteBuffer out) {
        if (text == null) {
            out.putShort((short) -1);
            return;
        }
        byte[] bytes = text.getBytes(UTF_8);
        out.putShort((short) bytes.length).put(bytes);
    }

    private static @Nullable String text(ByteBuffer in) {
        int length = in.getShort();
        if (length < 0) {
            return null;
        }
        byte[] bytes = new byte[length];
        in.get(bytes);
        return new String(bytes, UTF_8);
    }
}

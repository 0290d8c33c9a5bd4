package io.github.s112.imports.internal.json;

import io.github.s112.ais.layouts.EnvironmentalLayouts;
import io.github.s112.ais.layouts.EnvironmentalVariant;
import io.github.s112.ais.layouts.Layout;
import io.github.s112.ais.layouts.SeawayLayouts;
import io.github.s112.ais.wire.AisMessage;
import io.github.s112.ais.wire.Bits;
import io.github.s112.io.json.JsonRecord;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.ReportSink;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/** Rebuilds Environmental and Seaway reports from the fields that libais and AIS-catcher print. */
final class SensorRecords {
    /** A description code with no agreed meaning. It is used when we cannot tell whether a level was predicted. */
    private static final int UNKNOWN_DESCRIPTION = 6;

    private static final int LATEST_RELEASE = 3;

    /** A Seaway reading type with no agreed meaning. It is used when we cannot tell whether a level was estimated. */
    private static final int UNKNOWN_READING_TYPE = 3;

    private final String file;
    private final JsonRecord message;
    private final ReportSink sink;

    SensorRecords(String file, JsonRecord message, ReportSink sink) {
        this.file = file;
        this.message = message;
        this.sink = sink;
    }

    Bits rebuild(Dialect dialect, SourceFormat format) throws UncertainRecord, IOException {
        if (dialect == Dialect.AIS_CATCHER) {
            sink.warn(
                    WarningKind.READING,
                    file
                            + ": AIS-catcher prints only the first report of a message, and not whether a level was measured. Keep the nmea key of its records to get all.");
        }
        if (format == SourceFormat.IMO_ENVIRONMENTAL) {
            throw new UncertainRecord(
                    dialect == Dialect.LIBAIS
                            ? "libais prints the readings of 1/26 without their site and time"
                            : "the record has none of the readings of 1/26");
        }
        if (format == SourceFormat.USCG_ENVIRONMENTAL_367) {
            return environmental(dialect == Dialect.LIBAIS ? message.records("reports") : List.of(message), dialect);
        }
        if (dialect == Dialect.AIS_CATCHER && message.text("message_id").equals("3")) {
            return seawayLevel();
        }
        throw new UncertainRecord(
                "the record has neither the payload of " + format + " nor fields whose meaning is known");
    }

    private Bits environmental(List<JsonRecord> reports, Dialect dialect) throws UncertainRecord, IOException {
        List<JsonRecord> known = reports.stream()
                .filter(report -> report.has("site_id")
                        && (report.text("report_type").matches("[013]")
                                || (report.text("report_type").equals("2")
                                        && dialect == Dialect.LIBAIS
                                        && report.has("wind_speed"))))
                .toList();
        String lost = "a report of 367/33 is printed without its site and time, or in a form that is not known";
        if (known.isEmpty() || reports.size() > 8) {
            throw new UncertainRecord(lost);
        }
        for (int i = known.size(); i < reports.size(); i++) {
            sink.reject(Reason.UNCERTAIN_RECORD, file, message.line(), lost);
        }
        Bits bits = RecordBits.broadcast(message, known.size() * EnvironmentalLayouts.REPORT_BITS);
        int start = AisMessage.BROADCAST_DATA;
        for (JsonRecord report : known) {
            new FieldWriter(EnvironmentalLayouts.HEADER, bits, start, report)
                    .raw("reportType", "report_type")
                    .raw("siteID", "site_id")
                    .raw("UTCDay", report.key("utc_day", "day"))
                    .raw("UTCHour", report.key("utc_hr", "hour"))
                    .raw("UTCMinute", report.key("utc_min", "minute"));
            int type = report.whole("report_type", 3);
            Layout layout = Objects.requireNonNull(
                    EnvironmentalLayouts.of(EnvironmentalVariant.US_367).ofType(type));
            body(type, new FieldWriter(layout, bits, start + EnvironmentalLayouts.HEADER.length(), report), dialect);
            start += EnvironmentalLayouts.REPORT_BITS;
        }
        return bits;
    }

    private static void body(int type, FieldWriter out, Dialect dialect) {
        JsonRecord report = out.record();
        if (type == 0) {
            out.scaled("longitude", report.key("x", "lon")).scaled("latitude", report.key("y", "lat"));
            // Version 0 would mark every site as a test, so the default is the latest release.
            out.put("version", LATEST_RELEASE);
            out.raw("version", dialect == Dialect.LIBAIS ? "version" : "second version")
                    .raw("timeout", "timeout");
            return;
        }
        if (type == 1) {
            out.text("name", report.text("name"));
            return;
        }
        out.put("description", UNKNOWN_DESCRIPTION);
        out.raw("description", "sensor_type")
                .raw("forecastDay", "utc_day_forecast")
                .raw("forecastHour", "utc_hour_forecast")
                .raw("forecastMinute", "utc_min_forecast")
                .raw("forecastDuration", "duration");
        if (type == 2) {
            out.raw("speed", "wind_speed")
                    .raw("gust", "wind_gust")
                    .raw("direction", "wind_dir")
                    .raw("gustDirection", "wind_gust_dir");
        } else if (dialect == Dialect.LIBAIS) {
            levelKind(out, "type", "vdatum")
                    .raw("level", "level")
                    .raw("trend", "trend")
                    .raw("forecastLevelType", "forecast_type")
                    .raw("forecastLevel", "level_forecast");
        } else {
            levelKind(out, "water_level_type", "reference_datum")
                    .scaled("level", "waterlevel")
                    .raw("trend", "leveltrend");
        }
    }

    /**
     * Writes the level's type and datum, which the record must have. These two fields have no code for "not available".
     * If they stayed 0, they would wrongly mean a height above MLLW.
     */
    private static FieldWriter levelKind(FieldWriter out, String typeKey, String datumKey) {
        out.put("levelType", out.record().whole(typeKey, 1));
        out.put("datum", out.record().whole(datumKey, 31));
        return out;
    }

    private Bits seawayLevel() {
        Layout layout = Objects.requireNonNull(SeawayLayouts.ofSubtype(3));
        Bits bits = RecordBits.broadcast(message, 8 + layout.length());
        bits.put(AisMessage.BROADCAST_DATA, 8, 3);
        FieldWriter out = new FieldWriter(layout, bits, AisMessage.BROADCAST_DATA + 8, message);
        out.put("readingType", UNKNOWN_READING_TYPE);
        levelKind(out, "water_level_type", "reference_datum")
                .raw("readingType", "reading_type")
                .raw("month", "month")
                .raw("UTCDay", "day")
                .raw("UTCHour", "hour")
                .raw("UTCMinute", "minute")
                .text("station", message.text("station_id"))
                .scaled("longitude", "lon")
                .scaled("latitude", "lat")
                .scaled("level", "waterlevel");
        return bits;
    }
}

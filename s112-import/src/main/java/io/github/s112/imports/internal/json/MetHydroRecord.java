package io.github.s112.imports.internal.json;

import io.github.s112.ais.layouts.Field;
import io.github.s112.ais.layouts.Layout;
import io.github.s112.ais.layouts.MetHydroLayouts;
import io.github.s112.ais.wire.AisMessage;
import io.github.s112.ais.wire.Bits;
import io.github.s112.io.json.JsonRecord;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.messages.BadValue;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.text.ValueText;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Rebuilds the bits of FI 31 or FI 11 from a decoder's JSON fields, and corrects that decoder's known faults. */
final class MetHydroRecord {
    /**
     * The JSON keys of each field. A row has the field's name, then its key in gpsd and AIS-catcher, and then its key
     * in libais. The strings are interned, like the parser's keys, so that look-ups are quick.
     */
    static final List<List<String>> KEYS = """
        longitude lon x
        latitude lat y
        positionalAccuracy accuracy position_accuracy
        UTCDay day utc_day
        UTCHour hour utc_hour
        UTCMinute minute utc_min
        averageWindSpeed wspeed wind_ave
        windGust wgust wind_gust
        windDirection wdir wind_dir
        windGustDirection wgustdir wind_gust_dir
        airTemperature airtemp air_temp
        relativeHumidity humidity rel_humid
        dewPoint dewpoint dew_point
        airPressure pressure air_pres
        airPressureTendency pressuretend air_pres_trend
        horizontalVisibilityExceeded visgreater -
        horizontalVisibility visibility horz_vis
        waterLevelIncTide waterlevel water_level
        waterLevelTrend leveltrend water_level_trend
        surfaceCurrentSpeedIncTide cspeed surf_cur_speed
        surfaceCurrentDirection cdir surf_cur_dir
        currentSpeed2 cspeed2 cur_speed_2
        currentDirection2 cdir2 cur_dir_2
        currentMeasuringLevel2 cdepth2 cur_depth_2
        currentSpeed3 cspeed3 cur_speed_3
        currentDirection3 cdir3 cur_dir_3
        currentMeasuringLevel3 cdepth3 cur_depth_3
        significantWaveHeight waveheight wave_height
        wavePeriod waveperiod wave_period
        waveDirection wavedir wave_dir
        swellHeight swellheight swell_height
        swellPeriod swellperiod swell_period
        swellDirection swelldir swell_dir
        seaState seastate sea_state
        waterTemperature watertemp water_temp
        precipitationType preciptype precip_type
        salinity salinity salinity
        ice ice ice
        """.lines()
            .map(line -> Stream.of(line.split(" ")).map(String::intern).toList())
            .toList();

    private static final KeyedField[] OF_FI31 = keyed(MetHydroLayouts.FI31);
    private static final KeyedField[] OF_FI11 = keyed(MetHydroLayouts.FI11);

    /**
     * The words that gpsd prints for a trend, in the order of their raw codes. gpsd swaps "increasing" and
     * "decreasing", so we turn each word back into its code and ignore what the word means.
     */
    private static final List<String> TRENDS = List.of("steady", "increasing", "decreasing", "n/a");

    private static final Map<String, List<String>> WORDS = Map.of(
            "pressuretend",
            TRENDS,
            "leveltrend",
            TRENDS,
            "preciptype",
            List.of("reserved", "rain", "thunderstorm", "freezing rain", "mixed/ice", "snow", "reserved", "n/a"),
            "ice",
            List.of("no", "yes", "reserved", "n/a"));

    /**
     * 2^32 centimetres, in metres. gpsd subtracts the level's offset from an unsigned number, so a negative level comes
     * out too high by this amount.
     */
    private static final double WRAP = 42_949_672.96;

    private final String file;
    private final JsonRecord record;
    private final Dialect dialect;
    private final boolean fi31;
    private final ReportSink sink;
    private final FieldWriter out;

    private record KeyedField(Field field, String gpsd, String libais, boolean isOfPosition) {}

    private static KeyedField[] keyed(Layout layout) {
        return KEYS.stream()
                .filter(row -> layout.find(row.get(0)) != null)
                .map(row -> new KeyedField(layout.field(row.get(0)), row.get(1), row.get(2), KEYS.indexOf(row) < 3))
                .toArray(KeyedField[]::new);
    }

    MetHydroRecord(String file, JsonRecord record, Dialect dialect, SourceFormat format, ReportSink sink) {
        this.file = file;
        this.record = record;
        this.dialect = dialect;
        this.sink = sink;
        fi31 = format == SourceFormat.MET_HYDRO;
        Layout layout = fi31 ? MetHydroLayouts.FI31 : MetHydroLayouts.FI11;
        out = new FieldWriter(layout, RecordBits.broadcast(record, layout.length()), AisMessage.BROADCAST_DATA, record);
    }

    Bits rebuild() throws UncertainRecord {
        if (!fi31 && dialect == Dialect.LIBAIS) {
            throw new UncertainRecord("libais leaves the time out of FI 11");
        }
        if (!fi31 && dialect == Dialect.AIS_CATCHER && version() < 66) {
            throw new UncertainRecord(
                    "AIS-catcher misreads FI 11 before version 0.66, and the record shows no later one");
        }
        for (KeyedField each : fi31 ? OF_FI31 : OF_FI11) {
            // When libais imitates gpsd, it uses gpsd's keys for the position.
            String key = dialect != Dialect.LIBAIS
                    ? each.gpsd()
                    : each.isOfPosition() ? record.key(each.libais(), each.gpsd()) : each.libais();
            if (dialect == Dialect.GPSD_UNSCALED) {
                out.raw(each.field(), key);
            } else if (record.has(key)) {
                field(each.field().name(), key);
            }
        }
        if (dialect == Dialect.GPSD_SCALED || dialect == Dialect.GPSD_UNSCALED) {
            stamp();
        }
        if (fi31
                && dialect != Dialect.LIBAIS
                && out.get("waterTemperature") == 0
                && out.get("precipitationType") == 0
                && out.get("salinity") == 0
                && out.get("ice") == 0) {
            throw new UncertainRecord(
                    "it ends in zeros, which is how this decoder prints a message that was cut short");
        }
        if (dialect == Dialect.GPSD_SCALED) {
            sink.warn(
                    WarningKind.READING,
                    file
                            + ": gpsd's scaled records round water levels to 0.1 m and may round positions to 11 m. For exact values, run gpsdecode -u, or convert the sentences.");
        }
        return out.bits();
    }

    private double version() {
        return record.has("version") ? record.number("version") : 0;
    }

    private void stamp() {
        String stamp = record.text("timestamp").toUpperCase(Locale.ROOT);
        boolean hasMarks = stamp.length() == "14T09:37Z".length()
                && stamp.charAt(2) == 'T'
                && stamp.charAt(5) == ':'
                && stamp.charAt(8) == 'Z';
        int day = hasMarks ? ValueText.digits(stamp, 0, 2) : -1;
        int hour = hasMarks ? ValueText.digits(stamp, 3, 5) : -1;
        int minute = hasMarks ? ValueText.digits(stamp, 6, 8) : -1;
        if (day < 0 || hour < 0 || minute < 0) {
            throw new BadValue("timestamp " + ValueText.quoted(record.text("timestamp"))
                    + " is not a day and time such as 14T09:37Z");
        }
        out.put("UTCDay", day);
        out.put("UTCHour", hour);
        out.put("UTCMinute", minute);
    }

    private void field(String name, String key) {
        int word = dialect == Dialect.GPSD_SCALED
                ? WORDS.getOrDefault(key, List.of()).indexOf(record.text(key).toLowerCase(Locale.ROOT))
                : -1;
        if (word >= 0) {
            out.put(name, word);
        } else if (!fi31 || !undoFault(name, key, out.number(name, key))) {
            out.scaled(name, key);
        }
    }

    /** Corrects and writes a field that the decoder prints wrongly. Returns false if the field needs no correction. */
    private boolean undoFault(String name, String key, double value) {
        switch (dialect + " " + key) {
            case "LIBAIS air_pres" -> out.put(name, Math.round(value * 100) - 800);
            case "LIBAIS wave_height" -> out.put(name, Math.round(value));
            case "LIBAIS horz_vis" -> {
                out.put("horizontalVisibilityExceeded", Math.round(value * 10) >> 7);
                out.put(name, Math.round(value * 10) & 127);
            }
            case "GPSD_SCALED waterlevel" -> {
                // gpsd prints 30.0 both for "not available" and for a real level of 30 m, so that value is left out.
                if (value > 1000) {
                    out.put(name, Math.min(-1, Math.round((value - WRAP) * 100)) + 1000);
                } else if (value < 29.95) {
                    out.scaled(name, key);
                }
            }
            case "AIS_CATCHER salinity" -> {
                if (value != Math.rint(value) || version() > 68) {
                    return false;
                }
                if (version() > 0 || value > 50 || value == 0) {
                    out.raw(name, key);
                } else {
                    sink.leftOut("salinity: AIS-catcher's version, which decides its scale, is not given");
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }
}

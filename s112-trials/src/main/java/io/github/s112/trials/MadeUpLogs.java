package io.github.s112.trials;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.github.s112.ais.layouts.EnvironmentalLayouts;
import io.github.s112.ais.layouts.EnvironmentalVariant;
import io.github.s112.ais.layouts.Layout;
import io.github.s112.ais.layouts.MetHydroMapping;
import io.github.s112.ais.wire.AisMessage;
import io.github.s112.ais.wire.Bits;
import io.github.s112.ais.wire.Sentences;
import io.github.s112.model.Attribute;
import io.github.s112.model.ValueDomain;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Position;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;

/** The benchmark's inputs, from a fixed seed. Every line has a tag block. */
final class MadeUpLogs {
    static final long START = Instant.parse("2026-01-01T00:00:00Z").getEpochSecond();
    private static final int STATIONS = 200;
    private final SplittableRandom random = new SplittableRandom(112);
    private final List<List<Attribute>> sensors = new ArrayList<>();
    private long reports;

    /** Gives each station a level, and about 40% of FI 31's 31 kinds of reading in all. */
    MadeUpLogs() {
        for (int i = 0; i < STATIONS; i++) {
            sensors.add(EnumSet.range(Attribute.AVERAGE_WIND_SPEED, Attribute.ICE).stream()
                    .filter(each -> each == Attribute.WATER_LEVEL_INC_TIDE || random.nextInt(100) < 38)
                    .toList());
        }
    }

    /** Writes distinct FI 31 messages: each station in turn, once a minute. */
    void dense(OutputStream out, long count) throws IOException {
        for (long i = 0; i < count; i++) {
            report(out, START + reports / STATIONS * 60 + 20);
        }
    }

    /** Writes 367/33 messages with one water level each. Every six hours, each site also sends its location. */
    void environmental(OutputStream out, long count) throws IOException {
        EnvironmentalLayouts layouts = EnvironmentalLayouts.of(EnvironmentalVariant.US_367);
        int mllw = Objects.requireNonNull(layouts.ofType(3))
                .field("datum")
                .coding()
                .rawOfMeaning(VerticalDatum.named("MLLW").orElseThrow());
        for (long i = 0; i < count; i++) {
            int station = (int) (i % STATIONS);
            long time = START + i / STATIONS * 60 + 20;
            if (i / STATIONS % 360 == 0) {
                siteReport(
                        out,
                        station,
                        time,
                        0,
                        Map.of(
                                "version",
                                3,
                                "longitude",
                                place(station).longitude() / 10 * 6,
                                "latitude",
                                place(station).latitude() / 10 * 6));
            }
            siteReport(
                    out,
                    station,
                    time,
                    3,
                    Map.of("level", tide(station, time) + random.nextInt(5), "description", 1, "datum", mllw));
        }
    }

    private static void siteReport(OutputStream out, int station, long time, int type, Map<String, Integer> codes)
            throws IOException {
        OffsetDateTime stamp = Instant.ofEpochSecond(time).atOffset(ZoneOffset.UTC);
        Bits bits = AisMessage.broadcast(0, 3_660_000 + station / 20, 367, 33, EnvironmentalLayouts.REPORT_BITS);
        Layout header = EnvironmentalLayouts.HEADER;
        put(
                bits,
                AisMessage.BROADCAST_DATA,
                header,
                Map.of(
                        "reportType",
                        type,
                        "UTCDay",
                        stamp.getDayOfMonth(),
                        "UTCHour",
                        stamp.getHour(),
                        "UTCMinute",
                        stamp.getMinute(),
                        "siteID",
                        station % 20));
        put(
                bits,
                AisMessage.BROADCAST_DATA + header.length(),
                Objects.requireNonNull(
                        EnvironmentalLayouts.of(EnvironmentalVariant.US_367).ofType(type)),
                codes);
        line(out, time, Sentences.sentence(bits));
    }

    private static void put(Bits bits, int start, Layout layout, Map<String, Integer> codes) {
        layout.fields()
                .forEach(field -> field.put(
                        bits,
                        start,
                        codes.getOrDefault(field.name(), field.coding().notAvailable())));
    }

    /**
     * Writes ship traffic at 100 lines a second. One line in a hundred is FI 31, and one in fifty is of a type 5 pair.
     */
    void archive(OutputStream out, long lines) throws IOException {
        for (long i = 0; i < lines; i++) {
            long time = START + i / 100;
            if (i % 100 == 0) {
                report(out, time);
            } else if (i % 100 == 50 && i + 1 < lines) {
                String payload = ship(5, 424).armoured();
                line(
                        out,
                        time,
                        "!"
                                + Sentences.withChecksum(
                                        "AIVDM,2,1," + i / 100 % 10 + ",B," + payload.substring(0, 60) + ",0"));
                line(
                        out,
                        time,
                        "!"
                                + Sentences.withChecksum(
                                        "AIVDM,2,2," + i / 100 % 10 + ",B," + payload.substring(60) + ",2"));
                i++;
            } else {
                line(out, time, Sentences.sentence(ship(i % 10 == 9 ? 18 : i % 10 == 8 ? 3 : 1, 168)));
            }
        }
    }

    static Position place(int station) {
        return new Position(49_000_000 + station / 20 * 431_050, -6_000_000 + station % 20 * 517_250);
    }

    /** Returns the centimetres of a station's tide at a time in seconds. */
    static int tide(int station, long time) {
        return (int) (300 + 250 * StrictMath.sin(station + (double) time / 7116));
    }

    private Bits ship(int type, int length) {
        Bits bits = Bits.zeros(length);
        bits.put(0, 6, type);
        bits.put(8, 30, 200_000_000 + random.nextInt(5000) * 1000);
        for (int at = 38; at + 30 <= length; at += 30) {
            bits.put(at, 30, random.nextInt());
        }
        return bits;
    }

    private void report(OutputStream out, long time) throws IOException {
        int station = (int) (reports++ % STATIONS);
        AttributeValues values = new AttributeValues();
        values.put(Attribute.SOURCE_ID, 2_320_000 + station);
        place(station).putInto(values);
        values.observedAt(Instant.ofEpochSecond(time / 60 * 60));
        for (Attribute attribute : sensors.get(station)) {
            ValueDomain domain = attribute.domain();
            values.put(attribute, random.nextInt(domain.min(), domain.max() + 1));
        }
        values.put(Attribute.WATER_LEVEL_INC_TIDE, tide(station, time) + random.nextInt(5));
        line(out, time, Sentences.sentence(MetHydroMapping.encode(values)));
    }

    private static void line(OutputStream out, long time, String sentence) throws IOException {
        out.write((Sentences.tagBlock("s:rx1,c:" + time) + sentence + "\n").getBytes(US_ASCII));
    }
}

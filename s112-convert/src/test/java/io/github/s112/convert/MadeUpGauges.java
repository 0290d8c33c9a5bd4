package io.github.s112.convert;

import io.github.s112.testing.Wire;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Made-up gauges, whose tide is one sine wave of 1.5 m about 3 m, reported every six minutes from 1 March 2026. */
public final class MadeUpGauges {
    public static final Instant START = Instant.parse("2026-03-01T00:00:00Z");

    private MadeUpGauges() {}

    public static int centimetres(int index) {
        return (int) Math.round(300 + 150 * Math.sin(2 * Math.PI * index / 124.2));
    }

    public static Instant time(int index) {
        return START.plusSeconds(360L * index);
    }

    /** Returns the line of an FI 31 that was received at its own time. */
    public static String line(int mmsi, int index, int centimetres) {
        return Wire.at(time(index).toString()) + sentence(mmsi, index, centimetres);
    }

    public static String sentence(int mmsi, int index, int centimetres) {
        OffsetDateTime time = time(index).atOffset(ZoneOffset.UTC);
        return Wire.line(Wire.fi31(
                mmsi,
                Map.of(
                        "UTCDay",
                        time.getDayOfMonth(),
                        "UTCHour",
                        time.getHour(),
                        "UTCMinute",
                        time.getMinute(),
                        "waterLevelIncTide",
                        centimetres + 1000)));
    }

    /** Returns the lines of MMSI 002320999 from one index until before another, with 6 m added at some. */
    public static List<String> log(int from, int to, Integer... spikes) {
        return IntStream.range(from, to)
                .mapToObj(i ->
                        line(2_320_999, i, centimetres(i) + (List.of(spikes).contains(i) ? 600 : 0)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /**
     * Returns the line of a ship with MMSI 235000001. It goes east and then north, over 90 m from one report to the
     * next.
     */
    public static String ship(int report, int index) {
        OffsetDateTime time = time(index).atOffset(ZoneOffset.UTC);
        return Wire.at(time(index).toString())
                + Wire.line(Wire.fi31(
                        235_000_001,
                        Map.of(
                                "longitude",
                                report % 1000 * 100,
                                "latitude",
                                2_400_000 + report / 1000 * 100,
                                "UTCDay",
                                time.getDayOfMonth(),
                                "UTCHour",
                                time.getHour(),
                                "UTCMinute",
                                time.getMinute(),
                                "waterLevelIncTide",
                                1100)));
    }
}

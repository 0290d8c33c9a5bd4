package io.github.s112.testing;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Builds AIS messages from the specifications' tables. It shares no code with the product, so the two check each other.
 */
public final class Wire {
    /**
     * Annex A after the function identifier: each field, its width, and its code for "not available" or a usual value.
     */
    private static final String FI31 =
            "longitude 25 -66678, latitude 24 3048150, positionalAccuracy 1 0, UTCDay 5 21, UTCHour 5 3, UTCMinute 6 6,"
                    + " averageWindSpeed 7 127, windGust 7 127, windDirection 9 360, windGustDirection 9 360, airTemperature 11 -1024,"
                    + " relativeHumidity 7 101, dewPoint 10 501, airPressure 9 511, airPressureTendency 2 3, horizontalVisibilityExceeded 1 0,"
                    + " horizontalVisibility 7 127, waterLevelIncTide 12 4001, waterLevelTrend 2 3, surfaceCurrentSpeedIncTide 8 255,"
                    + " surfaceCurrentDirection 9 360, currentSpeed2 8 255, currentDirection2 9 360, currentMeasuringLevel2 5 31, currentSpeed3 8 255,"
                    + " currentDirection3 9 360, currentMeasuringLevel3 5 31, significantWaveHeight 8 255, wavePeriod 6 63, waveDirection 9 360,"
                    + " swellHeight 8 255, swellPeriod 6 63, swellDirection 9 360, seaState 4 13, waterTemperature 10 501, precipitationType 3 7,"
                    + " salinity 9 510, ice 2 3, spareEndOfMessage 10 0";

    private Wire() {}

    /** Returns a text of ones and zeros from width, value pairs. */
    public static String bits(long... widthsAndValues) {
        StringBuilder bits = new StringBuilder();
        for (int i = 0; i < widthsAndValues.length; i += 2) {
            for (long bit = widthsAndValues[i] - 1; bit >= 0; bit--) {
                bits.append((widthsAndValues[i + 1] >> Math.min(bit, 63)) & 1);
            }
        }
        return bits.toString();
    }

    public static String text(String capitals, int characters) {
        return (capitals + "@".repeat(characters - capitals.length()))
                .chars()
                .mapToObj(c -> bits(6, c))
                .collect(Collectors.joining());
    }

    public static String broadcast(int mmsi, int dac, int fi, String data) {
        return bits(6, 8, 2, 0, 30, mmsi, 2, 0, 10, dac, 6, fi) + data;
    }

    public static Map<String, Integer> fi31Widths() {
        Map<String, Integer> widths = new LinkedHashMap<>();
        Arrays.stream(FI31.split(", "))
                .map(field -> field.split(" ", -1))
                .forEach(field -> widths.put(field[0], Integer.valueOf(field[1])));
        return widths;
    }

    /**
     * Returns FI 31 from 50.8025, -1.1113 on day 21 at 03:06 with no readings, but for the raw values given by field.
     */
    public static String fi31(int mmsi, Map<String, Integer> raw) {
        return broadcast(
                mmsi,
                1,
                31,
                Arrays.stream(FI31.split(", "))
                        .map(field -> field.split(" ", -1))
                        .map(field ->
                                bits(Integer.parseInt(field[1]), raw.getOrDefault(field[0], Integer.valueOf(field[2]))))
                        .collect(Collectors.joining()));
    }

    /** Returns the line of an FI 31 message from MMSI 002320999 with a level in centimetres. */
    public static String level(int day, int hour, int minute, int centimetres) {
        return line(fi31(
                2_320_999,
                Map.of("UTCDay", day, "UTCHour", hour, "UTCMinute", minute, "waterLevelIncTide", centimetres + 1000)));
    }

    /** Returns an Environmental report of day 21, 03:06, filled up with zeros. */
    public static String report(int type, int site, String body) {
        return bits(4, type, 5, 21, 5, 3, 6, 6, 7, site) + body + "0".repeat(85 - body.length());
    }

    /** Returns 367/33's location report. */
    public static String location(int site, double latitude, double longitude) {
        return report(
                0,
                site,
                bits(6, 3, 28, Math.round(longitude * 600_000), 27, Math.round(latitude * 600_000), 3, 4, 12, 2002));
    }

    /** Returns a water level report with a rising trend and no forecast. */
    public static String waterLevel(int site, int type, int centimetres, int datum, int description) {
        return report(
                3,
                site,
                bits(1, type, 16, centimetres, 2, 0, 5, datum, 3, description, 1, 0, 16, -32_768, 5, 0, 5, 24, 6, 60));
    }

    public static String baseStation(int mmsi, String time) {
        LocalDateTime at = LocalDateTime.parse(time);
        return bits(
                6,
                4,
                2,
                0,
                30,
                mmsi,
                14,
                at.getYear(),
                4,
                at.getMonthValue(),
                5,
                at.getDayOfMonth(),
                5,
                at.getHour(),
                6,
                at.getMinute(),
                6,
                at.getSecond(),
                90,
                0);
    }

    public static String aid(int mmsi, String name, double latitude, double longitude) {
        return bits(6, 21, 2, 0, 30, mmsi, 5, 3)
                + text(name, 20)
                + bits(1, 0, 28, Math.round(longitude * 600_000), 27, Math.round(latitude * 600_000), 53, 0);
    }

    public static int fill(String bits) {
        return Math.floorMod(-bits.length(), 6);
    }

    public static String payload(String bits) {
        String padded = bits + "0".repeat(fill(bits));
        StringBuilder payload = new StringBuilder();
        for (int at = 0; at < padded.length(); at += 6) {
            payload.append("0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVW`abcdefghijklmnopqrstuvw"
                    .charAt(Integer.parseInt(padded, at, at + 6, 2)));
        }
        return payload.toString();
    }

    public static String checked(String text) {
        return text + String.format(Locale.ROOT, "*%02X", text.chars().reduce(0, (sum, c) -> sum ^ c));
    }

    public static String sentence(String bits) {
        return "!" + checked("AIVDM,1,1,,A," + payload(bits) + "," + fill(bits));
    }

    public static String line(String bits) {
        return sentence(bits) + "\n";
    }

    /** Returns a message as two sentences, cut after 30 characters. */
    public static List<String> halves(String bits, int sequence, String channel) {
        return List.of(
                "!"
                        + checked("AIVDM,2,1," + sequence + "," + channel + ","
                                + payload(bits).substring(0, 30) + ",0"),
                "!"
                        + checked("AIVDM,2,2," + sequence + "," + channel + ","
                                + payload(bits).substring(30) + "," + fill(bits)));
    }

    public static String tag(String parameters) {
        return "\\" + checked(parameters) + "\\";
    }

    /** Returns a tag block with a time such as 2026-03-21T03:07:00Z. */
    public static String at(String time) {
        return tag("c:" + Instant.parse(time).getEpochSecond());
    }

    /** Returns a Seaway water level on IGLD-85, of 21 March at 03:06. */
    public static String seawayLevel(String station, double latitude, double longitude, int centimetres) {
        return bits(8, 3, 4, 3, 5, 21, 5, 3, 6, 6)
                + text(station, 7)
                + bits(
                        25,
                        Math.round(longitude * 60_000),
                        24,
                        Math.round(latitude * 60_000),
                        1,
                        0,
                        16,
                        centimetres,
                        2,
                        1,
                        14,
                        0);
    }
}

package io.github.s112.catalogue.shapes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What the checks need to know of a coordinate reference system.
 *
 * @param dimension the number of axes, or 0 if that is not known
 * @param halfTurn 180 for degrees, 200 for grads, and 0 if the system is not known to be geographic
 */
public record ReferenceSystem(boolean latitudeFirst, int dimension, int halfTurn) {
    public static final ReferenceSystem WGS_84 = new ReferenceSystem(true, 2, 180);

    /** For coordinates without a system. Nearly every S-100 product is in WGS 84, some with depths. */
    public static final ReferenceSystem UNSTATED = new ReferenceSystem(true, 0, 180);

    private static final ReferenceSystem OTHER = new ReferenceSystem(false, 0, 0);
    private static final Pattern EPSG = Pattern.compile("(?i).*EPSG.*[:/#](\\d{1,9})");

    /** The table is read only when a dataset is not in WGS 84. */
    private static final class Table {
        static final Map<Integer, ReferenceSystem> BY_CODE = read();

        private static Map<Integer, ReferenceSystem> read() {
            try (InputStream in =
                    Objects.requireNonNull(ReferenceSystem.class.getResourceAsStream("geographic-systems.txt"))) {
                Map<Integer, ReferenceSystem> systems = new HashMap<>();
                new String(in.readAllBytes(), UTF_8)
                        .lines()
                        .filter(line -> !line.startsWith("#"))
                        .forEach(line -> add(line.split(" ", -1), systems));
                return systems;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private static void add(String[] words, Map<Integer, ReferenceSystem> systems) {
            ReferenceSystem system = new ReferenceSystem(
                    words[0].equals("latitude"), Integer.parseInt(words[1]), words[2].equals("grads") ? 200 : 180);
            for (int i = 3; i < words.length; i++) {
                String[] ends = words[i].split("-", -1);
                IntStream.rangeClosed(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]))
                        .forEach(code -> systems.put(code, system));
            }
        }
    }

    /** Returns the system of an {@code srsName}, in any of its spellings. */
    public static ReferenceSystem named(String srsName) {
        Matcher epsg = EPSG.matcher(srsName);
        if (epsg.matches()) {
            int code = Integer.parseInt(epsg.group(1));
            return code == 4326 ? WGS_84 : Table.BY_CODE.getOrDefault(code, OTHER);
        }
        if (srsName.matches("(?i).*CRS:?(84h?|83|27)")) {
            return new ReferenceSystem(false, srsName.endsWith("h") ? 3 : 2, 180);
        }
        return OTHER;
    }

    public boolean isGeographic() {
        return halfTurn > 0;
    }

    /** Returns whether shapes, whose x is the longitude, can be read as a map in degrees. */
    public boolean isInDegrees() {
        return halfTurn == 180;
    }

    /** Returns a position as a dataset would write it. */
    public String text(double x, double y) {
        return latitudeFirst ? number(y) + " " + number(x) : number(x) + " " + number(y);
    }

    private static String number(double value) {
        return !Double.isFinite(value)
                ? Double.toString(value)
                : BigDecimal.valueOf(value)
                        .setScale(9, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString();
    }
}

package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.Correction;
import io.github.s112.model.DatedStation;
import io.github.s112.model.Station;
import io.github.s112.model.VerticalDatum;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Draws made-up gauges with dated rows and corrections. The expected levels are worked out here, in whole millimetres,
 * from the equation in docs/history.md.
 */
class HistoryPropertiesTest {
    private static final Instant START = Instant.parse("2026-03-31T18:00:00Z");
    private static final int READINGS = 24;
    private static final int STEP_MINUTES = 30;
    private static final List<Format> EXTENDED =
            List.of(Format.GML, Format.XML, Format.GPKG, Format.GEOJSON, Format.CSV);

    @TempDir
    Path folder;

    private int files;

    /** A gauge that sends FI 31 if it has no name. Its offsets are by the minute at which each row begins. */
    private record Gauge(int mmsi, String name, int[] millimetres, NavigableMap<Integer, Integer> offsets) {}

    private static Instant time(int minute) {
        return START.plusSeconds(60L * minute);
    }

    private static Gauge gauge(int mmsi, String name, Random random) {
        int step = name == null ? 10 : 1;
        NavigableMap<Integer, Integer> offsets = new TreeMap<>();
        for (int rows = name == null ? random.nextInt(3) : 1 + random.nextInt(3); rows > 0; rows--) {
            offsets.put(random.nextInt(READINGS * STEP_MINUTES) - 300, random.nextInt(4000) - 2000);
        }
        return new Gauge(
                mmsi,
                name,
                random.ints(READINGS, -1000 / step, 9000 / step)
                        .map(level -> level * step)
                        .toArray(),
                offsets);
    }

    private static Correction correction(Gauge gauge, Random random) {
        Correction.Action action = Correction.Action.values()[random.nextInt(Correction.Action.values().length)];
        int from = random.nextInt(READINGS * STEP_MINUTES);
        boolean isOpen = action != Correction.Action.ACCEPT && random.nextInt(4) == 0;
        BigDecimal value =
                switch (action) {
                    case ADD -> BigDecimal.valueOf(random.nextInt(2000) - 1000, 3);
                    // No sum of these shifts is a whole number of steps, so two readings never meet.
                    case SHIFT_TIME -> BigDecimal.valueOf((random.nextInt(17) - 8) * STEP_MINUTES + 1);
                    default -> null;
                };
        return new Correction(
                gauge.mmsi(),
                null,
                random.nextBoolean() ? gauge.name() : null,
                time(from),
                isOpen ? null : time(from + random.nextInt(300)),
                action,
                value,
                "Reason " + random.nextInt(3));
    }

    private Path[] rawFiles(List<Gauge> gauges) throws IOException {
        StringBuilder log = new StringBuilder();
        StringBuilder table = new StringBuilder("Station,Time (UTC),Level (mm)\n");
        for (Gauge gauge : gauges) {
            for (int i = 0; i < READINGS; i++) {
                OffsetDateTime at = time(i * STEP_MINUTES).atOffset(ZoneOffset.UTC);
                if (gauge.name() == null) {
                    log.append(Wire.at(at.toInstant().toString()))
                            .append(Wire.line(Wire.fi31(
                                    gauge.mmsi(),
                                    Map.of(
                                            "UTCDay",
                                            at.getDayOfMonth(),
                                            "UTCHour",
                                            at.getHour(),
                                            "UTCMinute",
                                            at.getMinute(),
                                            "waterLevelIncTide",
                                            gauge.millimetres()[i] / 10 + 1000))));
                } else {
                    table.append(gauge.name())
                            .append(',')
                            .append(at.toInstant())
                            .append(',')
                            .append(gauge.millimetres()[i])
                            .append('\n');
                }
            }
        }
        return new Path[] {
            Files.writeString(folder.resolve("log.nmea"), log), Files.writeString(folder.resolve("table.csv"), table)
        };
    }

    private static List<DatedStation> rows(List<Gauge> gauges) {
        List<DatedStation> rows = new ArrayList<>();
        for (Gauge gauge : gauges) {
            BigDecimal place = gauge.name() == null
                    ? null
                    : BigDecimal.valueOf(gauge.name().length());
            gauge.offsets()
                    .forEach((from, offset) -> rows.add(new DatedStation(
                            new Station(
                                    gauge.mmsi(),
                                    null,
                                    gauge.name(),
                                    place,
                                    place,
                                    VerticalDatum.GAUGE,
                                    BigDecimal.valueOf(offset, 3)),
                            time(from),
                            null)));
        }
        return rows;
    }

    /** Returns the corrections that are for one reading. */
    private static List<Correction> applying(List<Correction> corrections, Gauge gauge, Instant sent) {
        return corrections.stream()
                .filter(row -> row.mmsi() == gauge.mmsi()
                        && (row.name() == null || row.name().equals(gauge.name()))
                        && !sent.isBefore(row.from())
                        && (row.to() == null || !sent.isAfter(row.to())))
                .toList();
    }

    private static BigDecimal total(List<Correction> rows, Correction.Action action) {
        return rows.stream()
                .filter(row -> row.action() == action)
                .map(Correction::value)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static List<String> expected(List<Gauge> gauges, List<Correction> corrections) {
        List<String> lines = new ArrayList<>();
        for (Gauge gauge : gauges) {
            for (int i = 0; i < READINGS; i++) {
                List<Correction> rows = applying(corrections, gauge, time(i * STEP_MINUTES));
                Set<Correction.Action> actions =
                        rows.stream().map(Correction::action).collect(Collectors.toSet());
                int minute = i * STEP_MINUTES
                        + total(rows, Correction.Action.SHIFT_TIME).intValueExact();
                Map.Entry<Integer, Integer> offset = gauge.offsets().isEmpty()
                        ? Map.entry(0, 0)
                        : gauge.offsets().floorEntry(minute);
                String level = offset == null || actions.contains(Correction.Action.WITHHOLD)
                        ? "-"
                        : BigDecimal.valueOf(gauge.millimetres()[i] - offset.getValue(), 3)
                                .add(total(rows, Correction.Action.ADD))
                                .setScale(2, RoundingMode.HALF_UP)
                                .toString();
                if (!actions.contains(Correction.Action.DROP)) {
                    lines.add(gauge.mmsi() + " " + time(minute) + " " + level);
                }
            }
        }
        return lines;
    }

    private static List<String> actual(Conversion conversion) throws IOException {
        return Converted.by(conversion).features().stream()
                .map(feature -> Integer.parseInt(feature.sourceID()) + " "
                        + feature.observationTime().orElseThrow() + " "
                        + feature.waterLevelIncTide().map(BigDecimal::toString).orElse("-"))
                .toList();
    }

    private Path written(Conversion conversion, Format format) throws IOException {
        Path file = folder.resolve(++files + "." + format);
        conversion.writeTo(file);
        return file;
    }

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyRouteGivesTheSameLevelsAndTimes(int seed) throws IOException {
        Random random = new Random(seed);
        List<Gauge> gauges = List.of(
                gauge(1, null, random), gauge(2, null, random), gauge(3, "Bar", random), gauge(3, "Lock", random));
        List<Correction> corrections = Stream.generate(
                        () -> correction(gauges.get(random.nextInt(gauges.size())), random))
                .limit(10)
                .toList();
        Path[] raw = rawFiles(gauges);
        UnaryOperator<Conversion> withLists =
                conversion -> conversion.datedStations(rows(gauges)).corrections(corrections);
        Path first = written(withLists.apply(Conversion.from(raw)), EXTENDED.get(seed % EXTENDED.size()));
        Path second = written(
                withLists.apply(Conversion.from(first)), EXTENDED.get(seed / EXTENDED.size() % EXTENDED.size()));
        List<String> expected = expected(gauges, corrections);

        assertThat(actual(withLists.apply(Conversion.from(raw)))).as("raw").isEqualTo(expected);
        assertThat(actual(Conversion.from(first))).as("the dataset").isEqualTo(expected);
        assertThat(actual(Conversion.from(first).datedStations(rows(gauges))))
                .as("the dataset and the list")
                .isEqualTo(expected);
        assertThat(actual(Conversion.from(second))).as("converted twice").isEqualTo(expected);
        assertThat(actual(withLists.apply(Conversion.from(raw[0], raw[1], second))))
                .as("raw and dataset together")
                .containsExactlyInAnyOrderElementsOf(expected);

        List<Correction> fewer = corrections.stream()
                .filter(row -> row.action() == Correction.Action.DROP || random.nextBoolean())
                .toList();
        assertThat(actual(Conversion.from(second).datedStations(rows(gauges)).corrections(fewer)))
                .as("some rows deleted")
                .isEqualTo(expected(gauges, fewer));
    }
}

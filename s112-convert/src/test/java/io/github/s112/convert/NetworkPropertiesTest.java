package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.testing.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Feeds made-up networks night by night, and compares the archive with the truth that the files were made from. */
class NetworkPropertiesTest extends NetworkCase {
    private static final Instant START = Instant.parse("2026-02-25T00:00:00Z");
    private static final int NIGHTS = 7;
    private static final int HOURS = 24 * NIGHTS;

    /** The true level of a gauge at an hour, in centimetres above chart datum. */
    private static int truth(int gauge, int hour) {
        return 300 + (int) Math.round(150 * Math.sin(2 * Math.PI * hour / 12.42 + gauge));
    }

    private static Instant time(int hour) {
        return START.plusSeconds(3600L * hour);
    }

    /** What may change from night to night. Gauge 1 is on AIS, 2 is a logger that rotates, and 3 has one long file. */
    private final class Office {
        final Random random;
        final List<Integer> lateHours = new ArrayList<>();
        final Set<Integer> mistypedHours = new HashSet<>();
        final List<String> corrections = new ArrayList<>();
        String zone = "UTC";
        String nameOnAis = "Buoy";
        String nameInTable = "Quay";
        int firstHourOfLogger;
        int rotations;

        Office(long seed) {
            random = new Random(seed);
        }

        void night(int night) throws IOException {
            boolean isLast = night == NIGHTS - 1;
            int end = 24 * (night + 1);
            zone = isLast || random.nextInt(3) == 0 ? "+02:00" : zone;
            nameOnAis = random.nextInt(4) == 0 ? "Buoy " + night : nameOnAis;
            nameInTable = random.nextInt(4) == 0 ? "Quay " + night : nameInTable;
            receiveAis(night, end, isLast);
            writeLogger(end);
            mistypedHours.clear();
            if (!isLast) {
                mistypedHours.add(random.nextInt(end));
            }
            write(
                    "quay.csv",
                    HEADER
                            + IntStream.range(0, end)
                                    .mapToObj(hour -> "3," + nameInTable + ",52,1," + time(hour) + ","
                                            + (truth(3, hour) + (mistypedHours.contains(hour) ? 40 : 0)) / 100.0 + "\n")
                                    .collect(Collectors.joining()));
            corrections.removeIf(row -> random.nextInt(3) == 0);
            int from = random.nextInt(end);
            corrections.add(List.of(2_320_999, 2, 3).get(random.nextInt(3)) + ",," + time(from) + ","
                    + time(from + random.nextInt(40)) + ","
                    + List.of("withhold,", "add,0.05", "shift-time,-1450", "drop,", "accept,")
                            .get(random.nextInt(5)) + ",Night " + night + "\n");
            write("corrections.csv", CORRECTIONS + String.join("", corrections));
            write("stations.csv", STATIONS + "2320999,," + nameOnAis + ",,,,,,\n2,,Ferry,51,1,gauge,1,,\n");
        }

        private void receiveAis(int night, int end, boolean isLast) throws IOException {
            IntStream.range(end - 24, end).forEach(lateHours::add);
            StringBuilder log = new StringBuilder("# night " + night + "\n");
            lateHours.removeIf(hour -> {
                boolean arrives = isLast || random.nextInt(8) > 0;
                ZonedDateTime sent = time(hour).atZone(ZoneOffset.UTC);
                log.append(
                        arrives
                                ? Wire.at(time(end).toString())
                                        + Wire.level(sent.getDayOfMonth(), sent.getHour(), 0, truth(1, hour))
                                : "");
                return arrives;
            });
            write("ais/" + night + ".nmea", log.toString());
        }

        private void writeLogger(int end) throws IOException {
            if (end > 24 && random.nextBoolean()) {
                Files.move(folder.resolve("ferry/ferry.csv"), folder.resolve("ferry/ferry." + ++rotations + ".csv"));
                firstHourOfLogger = end - 24 - random.nextInt(5);
            }
            write(
                    "ferry/ferry.csv",
                    "Time,Stage\n"
                            + IntStream.range(firstHourOfLogger, end)
                                    .mapToObj(hour -> LocalDateTime.ofInstant(time(hour), ZoneOffset.ofHours(2)) + ","
                                            + (truth(2, hour) + 100) + "\n")
                                    .collect(Collectors.joining()));
        }

        void writeNetwork(String archive, String quality) throws IOException {
            write("network.toml", """
                    producer = "XX00"
                    archive = "%s"
                    stations = "stations.csv"
                    corrections = "corrections.csv"
                    quality = "%s"
                    source = [
                      {files = "ais"},
                      {files = "ferry/*.csv", source-id = 2, unit = "cm", timezone = "%s", column = "level=Stage"},
                      {files = "quay.csv"},
                    ]
                    """.formatted(archive, quality, zone));
        }
    }

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("s112.seeds", 8));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void nightByNightGivesTheSameAsOneRunAtTheEnd(long seed) throws IOException {
        Office office = new Office(seed * 7919);
        String quality = seed % 2 == 0 ? "withhold" : "off";
        for (int night = 0; night < NIGHTS; night++) {
            office.night(night);
            office.writeNetwork("archive", quality);
            assertThat(produce().problems()).isEmpty();
        }
        office.writeNetwork("at-once", quality);
        produce();

        assertThat(Comparison.of(folder.resolve("at-once/current"), archive("current"))
                        .differences())
                .isEmpty();

        write("corrections.csv", CORRECTIONS);
        office.writeNetwork("archive", "off");
        produce();
        Map<Integer, Integer> mmsis = Map.of(1, 2_320_999, 2, 2, 3, 3);
        List<String> expected = new ArrayList<>();
        mmsis.forEach((gauge, mmsi) -> IntStream.range(0, HOURS)
                .forEach(hour -> expected.add(mmsi + " " + time(hour) + " " + truth(gauge, hour))));
        assertThat(described(current())).isEqualTo(expected.stream().sorted().toList());
    }

    private static List<String> described(Converted result) {
        return result.features().stream()
                .map(feature -> Integer.parseInt(feature.sourceID()) + " "
                        + feature.observationTime().orElseThrow() + " "
                        + feature.waterLevelIncTide()
                                .orElseThrow()
                                .movePointRight(2)
                                .intValueExact())
                .sorted()
                .toList();
    }

    /**
     * Each gauge has its own unit and zone, and the month has the night on which summer time begins. Gauges 1 and 2 are
     * re-levelled, the clock of gauge 3 is 20 minutes fast for a week, and gauge 4 is a radar that looks down.
     */
    @Test
    void aMonthOfTwelveGaugesEqualsItsTruth() throws IOException {
        Map<String, Double> units = new TreeMap<>(Map.of("m", 100.0, "cm", 1.0, "mm", 0.1, "ft", 30.48));
        List<String> zones = List.of("UTC", "Europe/London", "-05:00", "Europe/Paris", "+05:30");
        StringBuilder sources = new StringBuilder();
        StringBuilder stations = new StringBuilder(STATIONS);
        List<String> expected = new ArrayList<>();
        int firstHour = 4 * 24;
        int relevelled = firstHour + 15 * 24 + 10;
        for (int gauge = 1; gauge <= 12; gauge++) {
            String unit = List.copyOf(units.keySet()).get(gauge % 4);
            String zone = zones.get(gauge % 5);
            int offset = gauge == 4 ? -825 : 10 * gauge;
            stations.append(gauge + ",,Gauge " + gauge + ",50." + (10 + gauge) + ",1,gauge," + offset / 100.0 + ",,\n");
            stations.append(
                    gauge <= 2
                            ? gauge + ",,Gauge " + gauge + ",50." + (10 + gauge) + ",1,gauge," + (offset + 25) / 100.0
                                    + "," + time(relevelled) + ",\n"
                            : "");
            sources.append("[[source]]\nfiles = \"" + gauge + ".csv\"\nsource-id = " + gauge + "\nunit = \"" + unit
                    + "\"\ntimezone = \"" + zone + "\"\n" + (gauge == 4 ? "downward = true\n" : ""));
            StringBuilder table = new StringBuilder(gauge == 4 ? "Time,Distance\n" : "Time,Level\n");
            for (int hour = firstHour; hour < firstHour + 31 * 24; hour++) {
                int onGauge = truth(gauge, hour) + offset + (gauge <= 2 && hour >= relevelled ? 25 : 0);
                Instant shown = time(hour)
                        .plusSeconds(gauge == 3 && hour >= relevelled && hour < relevelled + 7 * 24 ? 1200 : 0);
                table.append(LocalDateTime.ofInstant(shown, ZoneId.of(zone)) + ","
                        + String.format(Locale.ROOT, "%.2f", (gauge == 4 ? -onGauge : onGauge) / units.get(unit))
                        + "\n");
                expected.add(gauge + " " + time(hour) + " " + truth(gauge, hour));
            }
            write(gauge + ".csv", table.toString());
            sources.append(gauge == 4 ? "column = \"level=Distance\"\n" : "");
        }
        write("stations.csv", stations.toString());
        write(
                "corrections.csv",
                CORRECTIONS + "3,," + time(relevelled) + ","
                        + time(relevelled + 7 * 24 - 1).plusSeconds(1200) + ",shift-time,-20,Clock fast\n");
        write(
                "network.toml",
                TOP
                        + "period = \"month\"\nstations = \"stations.csv\"\ncorrections = \"corrections.csv\"\nquality = \"withhold\"\n"
                        + sources);

        ProductionReport report = production().requireComplete(100).run();

        assertThat(report.succeeded()).as(report.toString()).isTrue();
        assertThat(report.newDatasets()).containsExactly("112XX00D202603.GML");
        assertThat(described(current())).isEqualTo(expected.stream().sorted().toList());
    }
}

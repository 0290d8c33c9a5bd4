package io.github.s112.trials;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Times {@code produce} on a made-up network of 30 gauges, each of which writes a file a day. */
final class NetworkBenchmark {
    private static final int GAUGES = 30;
    private static final int INTERVAL_MINUTES = 6;
    private static final int MINUTES_IN_A_DAY = 1440;
    private static final int NIGHTS = 3;
    private static final int EARLIER_YEARS = 9;
    private static final LocalDate START = LocalDate.of(2025, 1, 1);

    private final Workbench bench;
    private final String produce;
    private LocalDate next = START;

    private NetworkBenchmark(Workbench bench, Path root) {
        this.bench = bench;
        produce = "env S112_OPTS=-Xmx512m " + Workbench.quoted(root.resolve("s112")) + " produce network.toml";
    }

    /** Prints the times, and returns whether the nights are quick enough. The folder must not exist yet. */
    static boolean run(Path folder, Path root) throws IOException, InterruptedException {
        Files.createDirectory(folder);
        return new NetworkBenchmark(new Workbench(folder, 1), root).run();
    }

    private boolean run() throws IOException, InterruptedException {
        writeNetwork();
        while (next.getYear() == START.getYear()) {
            addNextDay();
        }
        double year = print("The first run, on a year", bench.measure(produce).get(0));
        double night = print("The next night", nights());
        for (LocalDate day = START.minusYears(EARLIER_YEARS); day.isBefore(START); day = day.plusDays(1)) {
            addDay(day);
        }
        print("Adding nine earlier years", bench.measure(produce).get(0));
        double laterNight = print("The next night, with ten years", nights());
        return night <= year / 5 && laterNight <= 2 * night;
    }

    private static double print(String title, Workbench.Measure measure) {
        System.out.println("| " + title + " | " + measure + " |");
        return measure.seconds();
    }

    /** Returns the median of a few nights, each with one more day. */
    private Workbench.Measure nights() throws IOException, InterruptedException {
        List<Workbench.Measure> nights = new ArrayList<>();
        for (int i = 0; i < NIGHTS; i++) {
            addNextDay();
            nights.addAll(bench.measure(produce));
        }
        nights.sort(Comparator.comparingDouble(Workbench.Measure::seconds));
        return nights.get(NIGHTS / 2);
    }

    private void writeNetwork() throws IOException {
        StringBuilder network = new StringBuilder(
                "producer = \"XX00\"\narchive = \"archive\"\nstations = \"stations.csv\"\nquality = \"withhold\"\n");
        StringBuilder stations = new StringBuilder("mmsi,name,latitude,longitude,datum,chart_datum_height\n");
        for (int gauge = 10; gauge < 10 + GAUGES; gauge++) {
            network.append("[[source]]\nfiles = \"gauge" + gauge + "/*.csv\"\nsource-id = 9923500" + gauge
                    + "\nunit = \"mm\"\ntimezone = \"UTC\"\n");
            stations.append("9923500" + gauge + ",Gauge " + gauge + ",50." + gauge + ",-1,gauge,0.8\n");
        }
        Files.writeString(bench.file("network.toml"), network);
        Files.writeString(bench.file("stations.csv"), stations);
    }

    private void addNextDay() throws IOException {
        addDay(next);
        next = next.plusDays(1);
    }

    private void addDay(LocalDate day) throws IOException {
        for (int gauge = 10; gauge < 10 + GAUGES; gauge++) {
            StringBuilder table = new StringBuilder("Time,Level\n");
            for (int minute = 0; minute < MINUTES_IN_A_DAY; minute += INTERVAL_MINUTES) {
                double hours = 24.0 * day.toEpochDay() + minute / 60.0;
                double metres = 3.5
                        + 1.5 * Math.sin(2 * Math.PI * hours / 12.4206 + gauge)
                        + 0.4 * Math.sin(2 * Math.PI * hours / 12);
                table.append(day.atStartOfDay().plusMinutes(minute))
                        .append(',')
                        .append(Math.round(1000 * metres))
                        .append('\n');
            }
            bench.make(
                    "gauge" + gauge + "/" + day + ".csv",
                    out -> out.write(table.toString().getBytes(UTF_8)));
        }
    }
}

package io.github.s112.trials;

import io.github.s112.model.text.Counts;
import io.github.s112.quality.Level;
import io.github.s112.quality.QualityControl;
import io.github.s112.quality.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Measures what it costs to test levels before the later ones are known. It gives the tests just what a listener would
 * have: 15 days, up to the end of the level's hour or up to the level itself.
 */
public final class LiveQuality {
    private static final Duration KNOWN = Duration.ofDays(15);
    private static final int PLACES = 10;
    private static final int LEVELS_OF_A_FAULT = 12;

    /** For each row of the table and each view, whether each level that was tried got a flag. */
    private final Map<String, Map<View, IntSummaryStatistics>> table = new LinkedHashMap<>();

    /** How much of what follows a level is known when it is tested. */
    private enum View {
        FILE,
        HOUR,
        MESSAGE;

        Instant end(Instant time) {
            return switch (this) {
                case FILE -> time.truncatedTo(ChronoUnit.DAYS).plus(KNOWN);
                case HOUR -> time.truncatedTo(ChronoUnit.HOURS).plusSeconds(3599);
                case MESSAGE -> time;
            };
        }
    }

    /** A fault, and the minutes for which it lasts. Of a step, only the first level counts. */
    private enum Fault {
        SPIKE("Spikes of 0.3 m", 0),
        LARGE_SPIKE("Spikes of 1 m", 0),
        STEP("Steps of 0.5 m", 0),
        STUCK("Levels of a sensor stuck for two hours", 120),
        CLOCK("Levels of a day with the clock an hour off", 1440),
        FEET("Levels of a day in feet", 1440);

        private final String title;
        private final int minutes;

        Fault(String title, int minutes) {
            this.title = title;
            this.minutes = minutes;
        }
    }

    private LiveQuality() {}

    /**
     * Takes a folder of CSV files, each with a header, and then a time, metres and "bad" or another flag on each line.
     */
    public static void main(String[] arguments) throws IOException {
        LiveQuality trial = new LiveQuality();
        try (Stream<Path> files = Files.list(Path.of(arguments[0]))) {
            for (Path file : files.filter(each -> each.toString().endsWith(".csv"))
                    .sorted()
                    .toList()) {
                trial.measure(Files.readAllLines(file).stream()
                        .skip(1)
                        .map(line -> line.split(",", -1))
                        .filter(row -> !row[1].isEmpty() && !row[2].equals("bad"))
                        .map(row -> new Level(Instant.parse(row[0]), Double.parseDouble(row[1])))
                        .toList());
            }
        }
        System.out.println(
                "| Flagged, in per cent | Tried | In a file | At the end of an hour | At once |\n|---|---|---|---|---|");
        trial.table.forEach((title, views) -> System.out.println("| " + title + " | "
                + Counts.number(views.values().iterator().next().getCount()) + " | "
                + views.values().stream()
                        .map(hits -> String.format(Locale.ROOT, "%.3g", 100 * hits.getAverage()))
                        .collect(Collectors.joining(" | "))
                + " |"));
    }

    private void measure(List<Level> series) {
        // Every seventh hour, so that all times of the day and of the tide come up.
        count(
                "Levels not marked bad",
                series,
                IntStream.range(0, series.size())
                        .filter(i -> series.get(i).time().getEpochSecond() / 3600 % 7 == 0));
        long step = Duration.between(
                                series.get(0).time(),
                                series.get(series.size() - 1).time())
                        .toMinutes()
                / series.size();
        DoubleSummaryStatistics heights =
                series.stream().mapToDouble(Level::metres).summaryStatistics();
        double spread = Math.sqrt(series.stream()
                .mapToDouble(level -> Math.pow(level.metres() - heights.getAverage(), 2))
                .average()
                .orElseThrow());
        Random random = new Random(series.size());
        for (Fault fault : Fault.values()) {
            boolean fits = step <= 15
                    && (fault.minutes < 1440 || step * series.size() > 10 * 1440)
                    && (fault != Fault.CLOCK || spread >= 0.8);
            for (int place = 0; fits && place < PLACES; place++) {
                int from = series.size() / 4 + random.nextInt(series.size() / 2);
                int to = indexAt(series, series.get(from).time().plusSeconds(60L * fault.minutes + 1));
                int stride = Math.max(1, (to - from) / LEVELS_OF_A_FAULT);
                count(
                        fault.title,
                        withFault(series, fault, from, to),
                        IntStream.iterate(from + (fault == Fault.STUCK ? 1 : 0), i -> i < to, i -> i + stride));
            }
        }
    }

    private static List<Level> withFault(List<Level> series, Fault fault, int from, int to) {
        List<Level> faulty = new ArrayList<>(series);
        for (int i = from; i < (fault == Fault.STEP ? series.size() : to); i++) {
            Level level = series.get(i);
            faulty.set(
                    i,
                    new Level(
                            level.time(),
                            switch (fault) {
                                case SPIKE -> level.metres() + 0.3;
                                case LARGE_SPIKE -> level.metres() - 1;
                                case STEP -> level.metres() + 0.5;
                                case STUCK -> series.get(from).metres();
                                case CLOCK ->
                                    series.get(indexAt(series, level.time().minusSeconds(3600)))
                                            .metres();
                                case FEET -> level.metres() / 0.3048;
                            }));
        }
        return faulty;
    }

    private static int indexAt(List<Level> series, Instant time) {
        int found = Collections.binarySearch(series, new Level(time, 0), Comparator.comparing(Level::time));
        return found >= 0 ? found : -found - 1;
    }

    private void count(String title, List<Level> series, IntStream tried) {
        List<Integer> indexes = tried.boxed().toList();
        for (View view : View.values()) {
            IntSummaryStatistics hits = table.computeIfAbsent(title, unused -> new EnumMap<>(View.class))
                    .computeIfAbsent(view, unused -> new IntSummaryStatistics());
            indexes.stream()
                    .collect(Collectors.groupingBy(
                            index -> view.end(series.get(index).time())))
                    .forEach((end, together) -> {
                        int first = indexAt(
                                series, series.get(together.get(0)).time().minus(KNOWN));
                        List<Verdict> verdicts =
                                QualityControl.test(series.subList(first, indexAt(series, end.plusSeconds(1))));
                        together.forEach(index ->
                                hits.accept(verdicts.get(index - first).test().isPresent() ? 1 : 0));
                    });
        }
    }
}

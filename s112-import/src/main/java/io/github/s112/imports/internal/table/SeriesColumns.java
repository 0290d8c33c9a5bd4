package io.github.s112.imports.internal.table;

import io.github.s112.io.options.TableOptionList;
import io.github.s112.model.text.ValueText;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds a column that parts a table's rows into series which take turns. For example, one sensor reports on even
 * minutes and another on odd minutes. No two rows then have the same time, but read as one series the levels would
 * zigzag.
 */
final class SeriesColumns {
    /** A column with more different values than this does not name series. */
    private static final int MOST_VALUES = 20;

    /** Only this many rows are kept for each value of a column. */
    private static final int MOST_ROWS = 2000;

    /** Series take turns if the value changes in at least this share of the steps from one time to the next. */
    private static final double MIN_SWITCH_SHARE = 0.1;

    private static final int MIN_SWITCHES = 3;

    /** Rows that are further apart are not compared. A table of high and low waters alternates too. */
    private static final int MAX_STEP_SECONDS = 3 * 3600;

    /** The levels zigzag if they move this many times as far from one value to another as within one value. */
    private static final int ZIGZAG_FACTOR = 2;

    /** A column with such a heading names series even if their levels agree. */
    private static final Pattern NAMES_SERIES = Pattern.compile(
            "(?i).*(sensor|capteur|instrument|device|channel|series|parameter|variable|station|location|gauge).*");

    private record Sample(Object station, long second, double level, String value) {}

    private final List<String> headings;

    /** For each column that may still name series, the rows of each of its values. */
    private final Map<Integer, Map<String, List<Sample>>> candidates = new LinkedHashMap<>();

    SeriesColumns(List<String> headings, List<Integer> columns) {
        this.headings = headings;
        columns.forEach(column -> candidates.put(column, new TreeMap<>()));
    }

    void add(List<String> cells, Object station, Instant time, double level) {
        candidates.forEach((column, byValue) -> {
            String value = Columns.cell(cells, column);
            List<Sample> samples = byValue.computeIfAbsent(value, unused -> new ArrayList<>());
            if (samples.size() < MOST_ROWS) {
                samples.add(new Sample(station, time.getEpochSecond(), level, value));
            }
        });
        candidates.values().removeIf(byValue -> byValue.size() > MOST_VALUES);
    }

    /** Returns a request to choose one series, if a column parts the rows into several. */
    Optional<MissingOption> requestToChoose() {
        return candidates.entrySet().stream()
                .filter(column -> takeTurns(headings.get(column.getKey()), column.getValue()))
                .findFirst()
                .map(column -> MissingOption.of(
                        TableOptionList.WHERE,
                        headings.get(column.getKey()) + "=VALUE",
                        MissingOption.mention(TableOptionList.WHERE, "HEADING=VALUE")
                                .then(" for one series, as several take turns in the rows: "
                                        + ValueText.quoted(headings.get(column.getKey())) + " has "
                                        + Columns.quoted(
                                                List.copyOf(column.getValue().keySet())))));
    }

    private static boolean takeTurns(String heading, Map<String, List<Sample>> byValue) {
        if (byValue.size() < 2
                || byValue.keySet().stream().anyMatch(value -> value.matches("[-+]?\\d*[.,]\\d+|.*\\d:\\d\\d.*"))) {
            return false;
        }
        Map<Object, List<Sample>> byStation = byValue.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingLong(Sample::second))
                .collect(Collectors.groupingBy(Sample::station));
        return byStation.values().stream()
                .anyMatch(samples ->
                        takeTurns(samples, NAMES_SERIES.matcher(heading).matches()));
    }

    private static boolean takeTurns(List<Sample> samples, boolean namesSeries) {
        DoubleSummaryStatistics across = new DoubleSummaryStatistics();
        DoubleSummaryStatistics within = new DoubleSummaryStatistics();
        Map<String, Sample> latest = new HashMap<>();
        Sample previous = null;
        for (Sample sample : samples) {
            Sample alike = latest.put(sample.value(), sample);
            if (previous != null
                    && !previous.value().equals(sample.value())
                    && sample.second() - previous.second() <= MAX_STEP_SECONDS) {
                across.accept(Math.abs(sample.level() - previous.level()));
            }
            if (alike != null) {
                within.accept(Math.abs(sample.level() - alike.level()));
            }
            previous = sample;
        }
        return across.getCount() >= Math.max(MIN_SWITCHES, MIN_SWITCH_SHARE * samples.size())
                && within.getCount() >= 2
                && (namesSeries || across.getAverage() > ZIGZAG_FACTOR * within.getAverage());
    }
}

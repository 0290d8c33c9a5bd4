package io.github.s112.convert.internal.production;

import io.github.s112.convert.internal.readings.StoredDay;
import io.github.s112.io.bytes.Sha256;
import io.github.s112.model.Attribute;
import io.github.s112.model.Correction;
import io.github.s112.model.ValueDomain;
import io.github.s112.model.values.MinuteSpan;
import io.github.s112.model.values.StampCalendar;
import io.github.s112.quality.series.SeriesTester;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the stored days that each month's datasets depend on. Datasets are always made a whole month at a time, from
 * the same days. So the night on which a reading arrives makes no difference to its flag.
 */
final class MonthPlan {

    /** A site's location holds for a day, and a report may be heard a day after its own time. */
    private static final int MARGIN_DAYS = 2;

    private final NavigableMap<Integer, StoredDay> stored;
    private final NavigableMap<YearMonth, SortedSet<Integer>> daysByMonth = new TreeMap<>();

    MonthPlan(NavigableMap<Integer, StoredDay> stored, Collection<Correction> corrections, boolean hasTests) {
        this.stored = stored;
        List<Correction> shifts = corrections.stream()
                .filter(row -> row.action() == Correction.Action.SHIFT_TIME)
                .toList();
        int margin = hasTests ? SeriesTester.MARGIN_DAYS : MARGIN_DAYS;
        stored.forEach((day, about) -> {
            for (int moved : possibleDays(day, about, shifts)) {
                LocalDate date = LocalDate.ofEpochDay(moved);
                for (LocalDate near : List.of(date.minusDays(margin), date, date.plusDays(margin))) {
                    daysByMonth
                            .computeIfAbsent(YearMonth.from(near), unused -> new TreeSet<>())
                            .add(day);
                }
            }
        });
    }

    /** Returns the days on which a day's readings may lie after their times were corrected. */
    private static Set<Integer> possibleDays(int day, StoredDay about, List<Correction> shifts) {
        Set<Integer> days = new HashSet<>();
        for (int undone : Stream.concat(Stream.of(0), about.shifts().stream()).toList()) {
            int start = day * StampCalendar.DAY - undone;
            MinuteSpan asSent = new MinuteSpan(start, start + StampCalendar.DAY - 1);
            Map<Integer, Set<Long>> sumsByMmsi = new HashMap<>(Map.of(-1, Set.of(0L)));
            for (Correction row : shifts) {
                if (MinuteSpan.of(row.from(), row.to()).overlaps(asSent)) {
                    // Overlapping rows add up, so any sum of them may apply.
                    Set<Long> sums = sumsByMmsi.computeIfAbsent(row.mmsi(), unused -> new HashSet<>(Set.of(0L)));
                    sums.addAll(sums.stream()
                            .map(sum ->
                                    sum + Objects.requireNonNull(row.value()).longValue())
                            .toList());
                }
            }
            ValueDomain times = Attribute.OBSERVATION_TIME.domain();
            sumsByMmsi.values().stream()
                    .flatMap(Set::stream)
                    .flatMap(sum -> Stream.of(asSent.first() + sum, asSent.last() + sum))
                    .filter(minute -> minute >= times.min() && minute <= times.max())
                    .forEach(minute -> days.add(StampCalendar.day(minute.intValue())));
        }
        return days;
    }

    NavigableSet<YearMonth> months() {
        return daysByMonth.navigableKeySet();
    }

    SortedSet<Integer> daysOf(YearMonth month) {
        return daysByMonth.getOrDefault(month, Collections.emptySortedSet());
    }

    boolean hasFeatures(YearMonth month) {
        return daysOf(month).stream()
                .anyMatch(day -> Objects.requireNonNull(stored.get(day)).hasFeatures());
    }

    /** Returns a checksum of all that a month's datasets are made from. */
    String checksum(YearMonth month, String ofSettings) {
        return Sha256.of(ofSettings
                + daysOf(month).stream()
                        .map(day -> " " + day + " "
                                + Objects.requireNonNull(stored.get(day)).sha256())
                        .collect(Collectors.joining()));
    }
}

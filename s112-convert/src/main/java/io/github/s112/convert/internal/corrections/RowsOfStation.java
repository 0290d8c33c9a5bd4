package io.github.s112.convert.internal.corrections;

import io.github.s112.model.Attribute;
import io.github.s112.model.Correction;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.StampCalendar;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.index.intervalrtree.SortedPackedIntervalRTree;

/** The corrections that name a station in the same way. An index finds those for a minute without reading all. */
final class RowsOfStation {
    final List<CorrectionRow> all = new ArrayList<>();

    /** Whether any report came from the station. */
    boolean isHeard;

    private final SortedPackedIntervalRTree byTime = new SortedPackedIntervalRTree();

    void add(CorrectionRow row) {
        all.add(row);
        byTime.insert(row.span.first(), row.span.last(), row);
    }

    void addRowsAt(int minute, List<CorrectionRow> found) {
        byTime.query(minute, minute, row -> found.add((CorrectionRow) row));
    }

    /** Returns whether a row withholds or drops a time with the same day of the month, hour and minute. */
    boolean mayRemove(AttributeValues undated) {
        return all.stream()
                .filter(row -> row.action() == Correction.Action.WITHHOLD || row.action() == Correction.Action.DROP)
                .anyMatch(row -> {
                    // Any day of the month comes again within this many months.
                    for (int months = 0; months <= 2; months++) {
                        YearMonth month = YearMonth.from(StampCalendar.date(row.span.first()))
                                .plusMonths(months);
                        int day = undated.get(Attribute.UTC_DAY);
                        if (month.isValidDay(day)
                                && row.span.holds((int) month.atDay(day).toEpochDay() * StampCalendar.DAY
                                        + undated.minuteOfDay())) {
                            return true;
                        }
                    }
                    return false;
                });
    }
}

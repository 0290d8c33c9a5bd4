package io.github.s112.imports.internal.table;

import io.github.s112.io.options.TableOptionList;
import io.github.s112.io.text.TimeText;
import io.github.s112.model.Attribute;
import io.github.s112.model.TableOptions;
import io.github.s112.model.text.ValueText;
import java.util.EnumSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks at the times of all rows, to find out whether the table shows the order of day and month, and the zone. */
final class TimeSurvey {
    private final Columns columns;
    private final TimeColumns times;
    private final Set<TableOptions.DateOrder> orders = EnumSet.allOf(TableOptions.DateOrder.class);
    private @Nullable String unorderedExample;
    private boolean lacksZone;
    private boolean lacksDate;
    private boolean someRowNamesNoZone;
    private boolean hasTimes;
    private final LongSummaryStatistics secondsOfDay = new LongSummaryStatistics();

    TimeSurvey(Columns columns, TimeColumns times) {
        this.columns = columns;
        this.times = times;
    }

    void add(List<String> cells) {
        times.survey(cells);
        String text = times.text(cells);
        if (text.isEmpty()) {
            return;
        }
        lacksDate |= text.length() <= 8 && text.matches("\\d{1,2}:\\d\\d(:\\d\\d)?");
        TimeText time = times.parse(text);
        hasTimes = true;
        secondsOfDay.accept(time.secondOfDay());
        times.noteTimeOfDay(time.secondOfDay(), cells);
        someRowNamesNoZone |= columns.cell(cells, Role.TIMEZONE).isEmpty();
        lacksZone |= time.zone() == null
                && times.zone() == null
                && columns.cell(cells, Role.TIMEZONE).isEmpty();
        if (time.order() == null && !time.possibleOrders().isEmpty()) {
            orders.retainAll(time.possibleOrders());
            unorderedExample = unorderedExample == null ? text : unorderedExample;
        }
    }

    /**
     * Returns whether some dates can be read only after the first pass. For example, 01/02/2024 needs another row, such
     * as 13/02/2024, to show that the day comes first.
     */
    boolean dependsOnAllRows() {
        return (unorderedExample != null && times.givenOrder() == null) || times.dependsOnAllRows();
    }

    /** Returns whether the rows have no time of day, or all have the same one. */
    boolean hasOneTimeOfDay() {
        return secondsOfDay.getMin() >= secondsOfDay.getMax();
    }

    boolean allRowsNameAZone() {
        return !someRowNamesNoZone;
    }

    void addNeeds(List<MissingOption> needs) {
        if (!columns.has(Role.TIME)
                && !columns.has(Role.DATE)
                && !columns.has(Role.YEAR)
                && !columns.attributes().containsKey(Attribute.UTC_DAY)) {
            needs.add(
                    MissingOption.startingWith(
                            TableOptionList.COLUMN,
                            "time=HEADING",
                            ", as no heading names the time; with date=HEADING too if the date has its own column, or else year, month, day, hour and minute"));
        }
        if (lacksDate && !hasTimes) {
            needs.add(
                    MissingOption.startingWith(TableOptionList.COLUMN, "date=HEADING", ", as the times have no date"));
        }
        lacksZone |= !hasTimes
                && times.zone() == null
                && !columns.has(Role.TIMEZONE)
                && !columns.anyUnknownGives(Heading::zone)
                && !columns.attributes().containsKey(Attribute.UTC_DAY)
                && !needs.isEmpty();
        if (lacksZone) {
            needs.add(MissingOption.startingWith(
                    TableOptionList.TIMEZONE, "ZONE", ", such as UTC, +01:00 or Europe/Paris: the zone of the times"));
        }
        if (unorderedExample != null && times.givenOrder() == null && orders.size() != 1) {
            needs.add(MissingOption.of(
                    TableOptionList.DATE_ORDER,
                    "ORDER",
                    TableOptionList.DATE_ORDER
                            .with("dmy, mdy or ymd", "DMY, MDY or YMD")
                            .then(": the order of day and month in " + ValueText.quoted(unorderedExample)
                                    + (orders.isEmpty() ? ", on which the rows disagree" : ""))));
        }
    }

    /** Returns the order that the user or a heading gave, or else one that fits all the rows so far. */
    TableOptions.@Nullable DateOrder order() {
        return times.givenOrder() != null || orders.isEmpty()
                ? times.givenOrder()
                : orders.iterator().next();
    }
}

package io.github.s112.imports.internal.table;

import io.github.s112.io.text.Numbers;
import io.github.s112.model.Attribute;
import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.BadValue;
import io.github.s112.model.text.ValueText;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Saves the survey of a table that is written as s112 writes CSV. For example, a row with the time
 * 2026-03-21T03:06:00Z and the level 2.37 means the same whatever the other rows say. Such a row is called plain. A row
 * with the time 03/04/2026 or the level 2,370 is not plain, because only the other rows can show how to read it.
 */
final class PlainRows {
    private final TableLayout layout;
    private String lastPlainTime = "";

    PlainRows(TableLayout layout) {
        this.layout = layout;
    }

    /** Returns a plan that holds for all plain rows of the table, or null if the table must be surveyed first. */
    @Nullable
    TablePlan plan() throws IOException {
        boolean mayBeOurs =
                layout.levelAttributes.containsKey(Attribute.WATER_LEVEL_INC_TIDE) && !layout.table.isPublished();
        Row first = mayBeOurs && !hasOptionsToCheck() ? layout.rows.first() : null;
        if (first == null || !isPlain(first.cells())) {
            return null;
        }
        try {
            TablePlan plan = TableSurvey.planOfOneRow(layout, first.cells(), first.line());
            return plan.usesPlaceholderMmsi() ? null : plan;
        } catch (S112Exception e) {
            // A later row may give what the first one lacks. If not, the survey says all that is missing.
            return null;
        }
    }

    /** Returns whether the user gave an option of which only all the rows can show whether it is needed. */
    private boolean hasOptionsToCheck() {
        return layout.station.hasOptions()
                || !layout.givenMarkers.isEmpty()
                || layout.options.timezone().isPresent()
                || !layout.options.where().isEmpty();
    }

    /** Returns whether a row is plain. Like the survey, this notes the flags even of a row that is rejected later. */
    boolean isPlain(List<String> cells) {
        layout.flags.read(cells);
        for (LevelColumn column : layout.levelAttributes.values()) {
            if (Numbers.mayBeThousands(column.text(cells))) {
                return false;
            }
        }
        return TableSurvey.isData(layout.table, cells) && hasPlainTime(cells);
    }

    private boolean hasPlainTime(List<String> cells) {
        try {
            String time = layout.times.text(cells);
            if (!time.isEmpty() && !time.equals(lastPlainTime) && ValueText.plainTime(time) == null) {
                return false;
            }
            lastPlainTime = time;
            return true;
        } catch (BadValue e) {
            return false;
        }
    }
}

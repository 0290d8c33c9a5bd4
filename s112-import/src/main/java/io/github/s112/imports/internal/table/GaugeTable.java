package io.github.s112.imports.internal.table;

import io.github.s112.io.formats.ReadOptions;
import io.github.s112.io.options.TableOptionList;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.ReportSink;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table of observations. The whole table is surveyed before any row that depends on the others is converted, so
 * that one message can ask for all the missing options.
 */
final class GaugeTable {
    private final TableLayout layout;
    private TablePlan plan;

    /** Not null for as long as the survey is put off, because all rows so far were plain. */
    private @Nullable PlainRows plainRows;

    private int nextRow;

    private GaugeTable(TableLayout layout, TablePlan plan, @Nullable PlainRows plainRows) {
        this.layout = layout;
        this.plan = plan;
        this.plainRows = plainRows;
    }

    /** Throws if the table cannot be read with these options. */
    static GaugeTable surveyed(String file, Table table, ReadOptions options) throws IOException {
        TableLayout layout = new TableLayout(file, table, options);
        return new GaugeTable(layout, TableSurvey.plan(layout), null);
    }

    /**
     * Does the same, but puts the survey off until a row is not {@linkplain PlainRows plain}. The survey then runs in
     * the middle of {@link #read}, so two passes over the table's rows must be possible at the same time.
     */
    static GaugeTable surveyedIfNeeded(String file, Table table, ReadOptions options) throws IOException {
        TableLayout layout = new TableLayout(file, table, options);
        PlainRows plainRows = new PlainRows(layout);
        TablePlan plan = plainRows.plan();
        return plan == null
                ? new GaugeTable(layout, TableSurvey.plan(layout), null)
                : new GaugeTable(layout, plan, plainRows);
    }

    void read(ReportSink sink) throws IOException {
        TableOptionList.ofEveryTable().forEach(sink::used);
        new TableWarnings(layout, plan, sink).warnOfUnused();
        plan.unusedMarkers()
                .forEach(marker -> sink.warn(
                        WarningKind.OPTION,
                        Message.of(layout.file + ": ")
                                .then(TableOptionList.MISSING.with(marker))
                                .then(" had no effect, as no cell holds it.")));
        RowReader reader = new RowReader(layout, sink);
        layout.rows.forEach((cells, line) -> {
            if (plainRows != null && !plainRows.isPlain(cells)) {
                plainRows = null;
                plan = TableSurvey.plan(layout);
            }
            int row = nextRow++;
            if (plan.furtherSamples().test(row)) {
                sink.skip("samples further from their minute than another", 1);
            } else {
                reader.read(cells, line, row, plan);
            }
        });
        reader.warn();
        layout.flags.warn(layout.file, sink);
        layout.table.countSkipped(sink);
        if (layout.rows.leftOut() > 0) {
            sink.skip("rows that were not asked for", layout.rows.leftOut());
        }
    }
}

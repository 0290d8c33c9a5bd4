package io.github.s112.convert.internal.stages;

import io.github.s112.model.Attribute;
import io.github.s112.model.Station;
import io.github.s112.model.reports.LevelNote;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportConsumer;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.util.List;

/** Gives each observation its station's name and place, and puts its level on chart datum where that can be done. */
final class StationStage implements Stage {
    private static final int LOWEST_LEVEL =
            Attribute.WATER_LEVEL_INC_TIDE.domain().min();

    private final StageContext context;
    private final ReportConsumer next;
    private final ChartDatumRule datumRule;

    StationStage(StageContext context, ReportConsumer next) {
        this.context = context;
        this.next = next;
        datumRule = new ChartDatumRule(context.settings().chartDatum);
    }

    @Override
    public void accept(Report report) throws IOException {
        AttributeValues values = report.values();
        if (report.kind() == Report.Kind.AID) {
            context.stations().noteAid(values);
            return;
        }
        List<Station> rows = context.stations().apply(report);
        boolean sentLowest = values.get(Attribute.WATER_LEVEL_INC_TIDE) == LOWEST_LEVEL;
        LevelNote note = datumRule.apply(report, rows);
        if (sentLowest) {
            note = note.withWarning(
                    "MMSI " + values.text(Attribute.SOURCE_ID)
                            + " reports a level of exactly -10.00 m, which some stations send for a missing sensor. It was written as sent; check it before use.");
        }
        next.accept(note.isEmpty() ? report : report.with(note));
    }

    @Override
    public void endRun() {
        context.stations().warnOfUnusedRows(context.tally()::warn);
    }
}

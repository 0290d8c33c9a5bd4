package io.github.s112.convert.internal.pipeline;

import io.github.s112.convert.internal.stages.Stage;
import io.github.s112.convert.internal.stages.StageContext;
import io.github.s112.io.formats.Purpose;
import io.github.s112.io.text.CellText;
import io.github.s112.model.Attribute;
import io.github.s112.model.S112Exception;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportConsumer;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * Keeps the placeholder MMSI 000000000 out of published data. A gauge with no MMSI has this placeholder in the formats
 * that are only for viewing.
 */
final class StandInSources implements Stage {
    private final StageContext context;
    private final ReportConsumer next;

    StandInSources(StageContext context, ReportConsumer next) {
        this.context = context;
        this.next = next;
    }

    @Override
    public void accept(Report report) throws IOException {
        if (report.values().get(Attribute.SOURCE_ID) == 0 && !context.readingDataset && !isFromAis(report.values())) {
            replaceZeros(report);
        }
        next.accept(report);
    }

    private static boolean isFromAis(AttributeValues values) {
        return values.has(Attribute.SOURCE_FORMAT) && values.sourceFormat() != SourceFormat.TABLE;
    }

    private void replaceZeros(Report report) throws S112Exception {
        Optional<String> given = context.settings().table.sourceId();
        if (given.isPresent()) {
            CellText.put(report.values(), Attribute.SOURCE_ID, given.get());
            context.usedSourceId = true;
        } else if (context.settings().purpose == Purpose.DATASET) {
            throw new S112Exception(
                    S112Exception.Kind.OPTIONS,
                    report.file() + ":" + report.line()
                            + ": the sourceID 000000000 stands for a gauge with no MMSI. Give --source-id MMSI, the number to publish the station under.",
                    null,
                    List.of("--source-id", "MMSI"));
        } else {
            context.tally()
                    .assumed(
                            "A gauge with no MMSI has the sourceID 000000000. A dataset or sentences need --source-id.");
        }
    }
}

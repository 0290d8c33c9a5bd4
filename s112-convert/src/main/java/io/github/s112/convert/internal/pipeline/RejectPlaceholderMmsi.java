package io.github.s112.convert.internal.pipeline;

import io.github.s112.convert.internal.stages.Stage;
import io.github.s112.convert.internal.stages.StageContext;
import io.github.s112.io.files.Failures;
import io.github.s112.io.formats.Purpose;
import io.github.s112.io.options.TableOptionList;
import io.github.s112.io.text.CellText;
import io.github.s112.model.Attribute;
import io.github.s112.model.S112Exception;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.messages.Message;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportConsumer;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.util.Optional;

/**
 * Keeps the placeholder MMSI 000000000 out of published data. A gauge with no MMSI has this placeholder in the formats
 * that are only for viewing.
 */
final class RejectPlaceholderMmsi implements Stage {
    private static final Message ASSUMPTION = Message.of(
                    "A gauge with no MMSI has the sourceID 000000000. A dataset or sentences need ")
            .then(TableOptionList.SOURCE_ID)
            .then(".");

    private final StageContext context;
    private final ReportConsumer next;

    RejectPlaceholderMmsi(StageContext context, ReportConsumer next) {
        this.context = context;
        this.next = next;
    }

    @Override
    public void accept(Report report) throws IOException {
        AttributeValues values = report.values();
        // An archive stores a row without its MMSI, and finds that in the station list later.
        boolean getsMmsiLater =
                !values.has(Attribute.SOURCE_ID) && context.settings().use().purpose() == Purpose.ARCHIVE;
        if (report.isObservation()
                && values.get(Attribute.SOURCE_ID) == 0
                && !getsMmsiLater
                && !context.readingDataset
                && !isFromAis(values)) {
            replaceZeros(report);
        }
        next.accept(report);
    }

    private static boolean isFromAis(AttributeValues values) {
        return values.has(Attribute.SOURCE_FORMAT) && values.sourceFormat() != SourceFormat.TABLE;
    }

    private void replaceZeros(Report report) throws S112Exception {
        Purpose purpose = context.settings().use().purpose();
        Optional<String> given = context.settings().get(TableOptionList.SOURCE_ID);
        if (given.isPresent()) {
            CellText.put(report.values(), Attribute.SOURCE_ID, given.get());
            context.used(TableOptionList.SOURCE_ID);
        } else if (purpose == Purpose.DATASET || purpose == Purpose.ARCHIVE) {
            throw Failures.missingOption(
                    Message.of(report.file() + ":" + report.line()
                                    + ": the sourceID 000000000 stands for a gauge with no MMSI. Give ")
                            .then(TableOptionList.SOURCE_ID.with("MMSI"))
                            .then(", the number to publish the station under."),
                    TableOptionList.SOURCE_ID,
                    "MMSI");
        } else {
            context.tally().assumed(ASSUMPTION);
        }
    }
}

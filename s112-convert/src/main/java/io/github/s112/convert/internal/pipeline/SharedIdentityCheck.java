package io.github.s112.convert.internal.pipeline;

import io.github.s112.convert.internal.stages.Stage;
import io.github.s112.convert.internal.stages.StageContext;
import io.github.s112.convert.internal.summary.SummaryWarnings;
import io.github.s112.io.options.TableOptionList;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportConsumer;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import java.io.IOException;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Warns if two tables were given one identity although they cover the same time. The options for the source and the
 * position hold for all files of a run, so two gauges can become one station.
 *
 * <p>This stage sees no duplicates. So a logger's files that overlap with the same rows give no warning.
 */
final class SharedIdentityCheck implements Stage {
    private final ReportConsumer next;
    private final boolean hasIdentityOptions;
    private final StationIndex stations = new StationIndex();

    /** For each station, the first and last minute of its levels in each file. */
    private final Map<StationIndex.Entry, Map<String, IntSummaryStatistics>> spans = new LinkedHashMap<>();

    SharedIdentityCheck(StageContext context, ReportConsumer next) {
        this.next = next;
        hasIdentityOptions = context.settings().has(TableOptionList.SOURCE_ID)
                || context.settings().has(TableOptionList.POSITION);
    }

    @Override
    public void accept(Report report) throws IOException {
        AttributeValues values = report.values();
        if (hasIdentityOptions
                && report.kind() == Report.Kind.OBSERVATION
                && values.sourceFormat() == SourceFormat.TABLE
                && LevelFlags.isMeasured(values)) {
            StationIndex.Entry station = stations.stationIfRoom(values);
            if (station != null) {
                spans.computeIfAbsent(station, unused -> new LinkedHashMap<>())
                        .computeIfAbsent(report.file(), unused -> new IntSummaryStatistics())
                        .accept(values.minute());
            }
        }
        next.accept(report);
    }

    @Override
    public void sumUp(SummaryWarnings warnings) {
        spans.forEach((station, byFile) -> {
            List<Map.Entry<String, IntSummaryStatistics>> files = byFile.entrySet().stream()
                    .sorted(Comparator.comparingInt(file -> file.getValue().getMin()))
                    .toList();
            IntStream.range(1, files.size())
                    .filter(i -> files.get(i).getValue().getMin()
                            <= files.get(i - 1).getValue().getMax())
                    .findFirst()
                    .ifPresent(i -> warnings.put(
                            List.of("one identity", station),
                            WarningKind.LEVEL,
                            Message.of(files.get(i - 1).getKey() + " and "
                                            + files.get(i).getKey() + " overlap in time, and were given one identity: "
                                            + station + ". If they are two gauges, convert each with its own ")
                                    .then(TableOptionList.SOURCE_ID)
                                    .then(" and ")
                                    .then(TableOptionList.POSITION)
                                    .then(".")));
        });
    }
}

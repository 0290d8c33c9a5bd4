package io.github.s112.convert.internal.quality;

import io.github.s112.convert.Quality;
import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.convert.internal.stages.Stage;
import io.github.s112.convert.internal.stages.StageContext;
import io.github.s112.convert.internal.summary.SummaryWarnings;
import io.github.s112.model.Attribute;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportConsumer;
import io.github.s112.model.stations.ConflictFinder;
import io.github.s112.model.stations.UntestedLevels;
import io.github.s112.model.text.Counts;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Counts the levels that conflict with each other, and warns of them. Both levels are written, because nothing shows
 * which one is right. When the quality tests are off, this stage also warns of very large spikes.
 */
public final class Conflicts implements Stage {
    private static final Message DIFFERS = Message.of(
            "written, of which each differs from another for the same minute and datum by up to 0.1 m. If one is a correction of the other, give it as a correction, or leave out the other.");

    private final StageContext context;
    private final ReportConsumer next;
    private final ConflictFinder finder = new ConflictFinder();

    /** The warnings about spikes. They are kept here because a live feed forgets its old levels. */
    private final Map<Object, Message> spikes = new LinkedHashMap<>();

    public Conflicts(StageContext context, ReportConsumer next) {
        this.context = context;
        this.next = next;
    }

    @Override
    public void accept(Report report) throws IOException {
        AttributeValues values = report.values();
        ConflictFinder.Agreement agreement = finder.compare(values);
        boolean dated = values.has(Attribute.OBSERVATION_TIME);
        if (agreement == ConflictFinder.Agreement.DIFFERS) {
            context.tally().warn(WarningKind.LEVEL, values, "level", DIFFERS, example(report));
        } else if (agreement == ConflictFinder.Agreement.CONFLICTS) {
            context.tally().conflict();
            context.tally()
                    .warn(
                            WarningKind.LEVEL,
                            values,
                            "level",
                            Message.of(
                                            "in conflict: over 0.1 m from another for the same minute and datum. All were written; ")
                                    .then(
                                            dated
                                                    ? Message.of("find out which is right.")
                                                    : Message.of("if they are of different months, give ")
                                                            .then(ReadingOptions.DATE)
                                                            .then(".")),
                            example(report));
        }
        next.accept(report);
    }

    private static String example(Report report) {
        AttributeValues values = report.values();
        return "The first is at " + report.file() + ":" + report.line()
                + (values.has(Attribute.OBSERVATION_TIME) ? ", for " + values.text(Attribute.OBSERVATION_TIME) : "")
                + ".";
    }

    @Override
    public void startPeriod(Instant start) {
        finder.startPeriod(start);
    }

    @Override
    public void sumUp(SummaryWarnings warnings) {
        boolean looksForSpikes = context.settings().qualityMode() == Quality.OFF;
        for (UntestedLevels.Group group : finder.untested()) {
            warnings.put(
                    List.of("not compared", group.whose()),
                    WarningKind.LIMIT,
                    Message.of(
                                    group.whose() + ": " + Counts.count(group.levels(), "level")
                                            + " not checked for conflicts" + (looksForSpikes ? " or spikes" : "")
                                            + ", because "
                                            + group.cause()
                                            + ". Other stations are not affected. To check a gauge among them, convert it alone, with ")
                            .then(ReadingOptions.MMSI)
                            .then(" or ")
                            .then(ReadingOptions.BBOX)
                            .then("."));
        }
        if (looksForSpikes) {
            finder.grossSpikes()
                    .forEach(found -> spikes.put(
                            List.of("spikes", found.station().identity()),
                            Message.of(found.station() + ": " + Counts.count(found.count(), "level")
                                            + " in a spike, over 1 m from both neighbours. The first is "
                                            + found.first()
                                            + ". ")
                                    .then(ReadingOptions.QUALITY.with(Quality.FLAG))
                                    .then(" marks such levels, and ")
                                    .then(ReadingOptions.QUALITY.with(Quality.WITHHOLD))
                                    .then(" keeps them off chart datum.")));
            spikes.forEach((key, words) -> warnings.put(key, WarningKind.LEVEL, words));
        }
    }
}

package io.github.s112.convert.internal.run;

import io.github.s112.convert.Rejection;
import io.github.s112.convert.internal.input.Inputs;
import io.github.s112.convert.internal.input.KnownFormats;
import io.github.s112.convert.internal.pipeline.Pipeline;
import io.github.s112.convert.internal.predictions.PredictedStation;
import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.io.formats.Purpose;
import io.github.s112.io.options.Option;
import io.github.s112.io.options.Options;
import io.github.s112.io.options.TableOptionList;
import io.github.s112.model.Attribute;
import io.github.s112.model.S112Exception;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.messages.Warnings;
import io.github.s112.model.reports.Report;
import io.github.s112.model.stations.StationIdentity;
import io.github.s112.model.stations.StationList;
import io.github.s112.model.text.Counts;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.model.values.LevelSums;
import io.github.s112.quality.series.Predictions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the files of {@code --predictions}. Their levels are kept in memory, in eight bytes each, and are never
 * written.
 */
public final class PredictionFiles implements PredictedStation.Loader {
    /**
     * These options describe the layout of the measurements. They apply to a file of predictions only if they fit it.
     */
    private static final List<Option<?>> OF_ONE_LAYOUT = List.of(TableOptionList.COLUMN, TableOptionList.WHERE);

    private static final List<Option<?>> ONLY_FOR_MEASUREMENTS = List.of(
            TableOptionList.DOWNWARD,
            TableOptionList.OVERRULE,
            ReadingOptions.FROM,
            ReadingOptions.STATIONS,
            ReadingOptions.CORRECTIONS,
            ReadingOptions.SUMMARY,
            ReadingOptions.REJECTS);

    private final KnownFormats formats;

    private record Key(
            String file, StationIdentity station, @Nullable VerticalDatum datum) {}

    public PredictionFiles(KnownFormats formats) {
        this.formats = formats;
    }

    @Override
    public List<PredictedStation> load(Options options, StationList stations, Warnings warnings) throws IOException {
        List<PredictedStation> all = new ArrayList<>();
        Options own = options.without(ONLY_FOR_MEASUREMENTS);
        for (Path path : options.get(ReadingOptions.PREDICTIONS).orElse(List.of())) {
            try {
                all.addAll(read(path, own, stations, warnings));
            } catch (S112Exception e) {
                if (OF_ONE_LAYOUT.stream().noneMatch(own::has)) {
                    throw e;
                }
                all.addAll(read(path, own.without(OF_ONE_LAYOUT), stations, warnings));
            }
        }
        return all;
    }

    private List<PredictedStation> read(Path path, Options options, StationList stations, Warnings warnings)
            throws IOException {
        List<Rejection> firstRejection = new ArrayList<>();
        Settings settings = Settings.DEFAULT
                .with(options)
                .withStations(stations)
                .with(new Settings.Use(Purpose.PREDICTIONS, true, null))
                .withOnRejected(rejection -> {
                    if (firstRejection.isEmpty()) {
                        firstRejection.add(rejection);
                    }
                });
        Map<Key, Predictions> predicted = new LinkedHashMap<>();
        Map<Key, Predictions> others = new LinkedHashMap<>();
        Tally tally = new Tally(settings, null, warning -> {});
        try (Pipeline pipeline = Pipeline.toArchive(settings, tally, report -> add(report, predicted, others))) {
            ParallelReading.read(new Inputs(formats).add(path), settings, pipeline);
            pipeline.endRun();
        }
        // A file may hold measurements too. Its levels count as predictions only if it calls none of them predicted.
        Map<Key, Predictions> found = predicted.isEmpty() ? others : predicted;
        if (found.isEmpty()) {
            throw new S112Exception(
                    S112Exception.Kind.CANNOT_RUN,
                    path + " holds no predicted levels with dates. Use inspect on it to see how it is read.");
        }
        if (!firstRejection.isEmpty()) {
            warnings.warn(
                    WarningKind.NOT_READ,
                    path + ": " + Counts.count(tally.rejectedCount(), "prediction")
                            + " could not be read. The first is " + firstRejection.get(0) + ".");
        }
        return found.entrySet().stream()
                .map(each -> new PredictedStation(
                        each.getKey().file(),
                        each.getKey().station(),
                        each.getKey().datum(),
                        each.getValue()))
                .toList();
    }

    private static void add(Report report, Map<Key, Predictions> predicted, Map<Key, Predictions> others) {
        AttributeValues values = report.values();
        if (!LevelFlags.hasLevel(values) || !values.has(Attribute.OBSERVATION_TIME) || LevelFlags.isFlagged(values)) {
            return;
        }
        if (!values.has(Attribute.SOURCE_ID)) {
            values.put(Attribute.SOURCE_ID, 0);
        }
        boolean isOnChartDatum = values.has(Attribute.WATER_LEVEL_INC_TIDE);
        VerticalDatum datum = isOnChartDatum
                ? VerticalDatum.CHART_DATUM
                : report.details().takesListedDatum() ? null : values.verticalDatum();
        Map<Key, Predictions> into = LevelFlags.isPredicted(values) ? predicted : others;
        into.computeIfAbsent(new Key(report.file(), StationIdentity.of(values), datum), unused -> new Predictions())
                .add(
                        values.minute(),
                        isOnChartDatum
                                ? values.get(Attribute.WATER_LEVEL_INC_TIDE)
                                : LevelSums.centimetres(LevelSums.corrected(values)));
    }
}

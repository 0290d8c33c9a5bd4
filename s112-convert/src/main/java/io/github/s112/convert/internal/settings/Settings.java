package io.github.s112.convert.internal.settings;

import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.convert.Quality;
import io.github.s112.convert.Rejection;
import io.github.s112.convert.Wording;
import io.github.s112.convert.internal.predictions.PredictedStation;
import io.github.s112.imports.format.ListFiles;
import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.Purpose;
import io.github.s112.io.formats.ReadOptions;
import io.github.s112.io.formats.WritableFormat;
import io.github.s112.io.options.Option;
import io.github.s112.io.options.Options;
import io.github.s112.io.options.TableOptionList;
import io.github.s112.model.Correction;
import io.github.s112.model.DatedStation;
import io.github.s112.model.Profile;
import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.Warnings;
import io.github.s112.model.reports.ReportConsumer;
import io.github.s112.model.stations.ListedRow;
import io.github.s112.model.stations.StationList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the caller chose for a run. It is immutable, so a run cannot change it, and the caller cannot change
 * a run that has begun.
 *
 * @param use what the features are for
 * @param predictions reads the files of predictions that the options name
 */
public record Settings(
        Options options,
        GivenRows rows,
        Wording wording,
        Consumer<? super Rejection> onRejected,
        Use use,
        PredictedStation.Loader predictions) {
    public static final Settings DEFAULT = new Settings(
            Options.NONE,
            GivenRows.NONE,
            Wording.JAVA,
            rejection -> {},
            new Use(Purpose.DATASET, true, null),
            (options, stations, warnings) -> List.of());

    /**
     * What becomes of the features of a run.
     *
     * @param heedsFlags whether the output holds a level's flag, or acts on it
     * @param watcher sees each complete report before duplicates are dropped, or null
     */
    public record Use(
            Purpose purpose, boolean heedsFlags, @Nullable ReportConsumer watcher) {}

    public <T> Settings with(Option<T> option, T value) {
        return with(options.with(option, value));
    }

    public Settings with(Options other) {
        return new Settings(other, rows, wording, onRejected, use, predictions);
    }

    public Settings with(Wording other) {
        return new Settings(options, rows, other, onRejected, use, predictions);
    }

    public Settings with(Use other) {
        return new Settings(options, rows, wording, onRejected, other, predictions);
    }

    public Settings withPredictions(PredictedStation.Loader loader) {
        return new Settings(options, rows, wording, onRejected, use, loader);
    }

    public Settings withStationRows(List<DatedStation> stations) {
        return with(new GivenRows(List.copyOf(stations), rows.corrections()));
    }

    /** Returns settings with the rows of a list that was already read. */
    public Settings withStations(StationList list) {
        return withStationRows(list.rows().stream().map(ListedRow::dated).toList());
    }

    public Settings withCorrections(List<Correction> corrections) {
        return with(new GivenRows(rows.stations(), Optional.of(List.copyOf(corrections))));
    }

    private Settings with(GivenRows other) {
        return new Settings(options, other, wording, onRejected, use, predictions);
    }

    public Settings withOnRejected(Consumer<? super Rejection> listener) {
        return new Settings(options, rows, wording, listener, use, predictions);
    }

    /** Returns these settings for a run that writes the given format. */
    public Settings writing(WritableFormat format) {
        return with(new Use(format.purpose(), format.heedsFlags(profile()), null));
    }

    public <T> Optional<T> get(Option<T> option) {
        return options.get(option);
    }

    public boolean has(Option<?> option) {
        return options.has(option);
    }

    public Profile profile() {
        return get(ReadingOptions.PROFILE).orElse(Profile.EXTENDED);
    }

    public EnvironmentalVersion environmentalVersion() {
        return get(ReadingOptions.ENVIRONMENTAL_VERSION).orElse(EnvironmentalVersion.TOLERANT);
    }

    /** Returns the quality mode. By default, levels are flagged in output for review, and otherwise not tested. */
    public Quality qualityMode() {
        return get(ReadingOptions.QUALITY).orElse(use.purpose() == Purpose.REVIEW ? Quality.FLAG : Quality.OFF);
    }

    public Filter filter() {
        return new Filter(options);
    }

    /** Returns a message as text, in the wording that the caller chose. */
    public String text(Message message) {
        return switch (wording) {
            case JAVA -> message.forJava();
            case COMMAND_LINE -> message.forCommandLine();
            case NETWORK_FILE -> message.forNetworkFile();
        };
    }

    /** Returns the files that the options name and the run reads. They are not data, and no output may replace them. */
    public List<Path> listFiles() {
        return Stream.concat(
                        Stream.of(ReadingOptions.STATIONS, ReadingOptions.CORRECTIONS)
                                .flatMap(option -> get(option).stream()),
                        get(ReadingOptions.PREDICTIONS).orElse(List.of()).stream())
                .toList();
    }

    public ReadOptions readOptions() {
        return ReadOptions.NONE
                .with(TableOptionList.in(options))
                .with(environmentalVersion())
                .with(use.purpose());
    }

    public DatasetHeader header() {
        return new DatasetHeader(
                profile(),
                get(DatasetOptions.TITLE).orElse(DatasetHeader.DEFAULT_TITLE),
                get(DatasetOptions.ISSUE_DATE).orElse(null),
                has(ReadingOptions.STATIONS) || !rows.stations().isEmpty());
    }

    /** Reads the station list. */
    public StationList stations(Warnings warnings) throws IOException {
        List<DatedStation> all = new ArrayList<>(rows.stations());
        Optional<Path> file = get(ReadingOptions.STATIONS);
        if (file.isPresent()) {
            all.addAll(ListFiles.stations(file.get(), TableOptionList.in(options), warnings));
        }
        StationList list = new StationList(all);
        Optional<StationList.Contradiction> contradiction = list.contradiction();
        if (contradiction.isPresent()) {
            throw new S112Exception(S112Exception.Kind.CANNOT_RUN, contradiction.get() + ". Correct the station list.");
        }
        return list;
    }
}

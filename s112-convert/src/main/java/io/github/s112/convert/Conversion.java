package io.github.s112.convert;

import io.github.s112.ais.EnvironmentalMessage;
import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.ais.applications.EnvironmentalMapper;
import io.github.s112.convert.internal.input.Inputs;
import io.github.s112.convert.internal.output.DatasetNames;
import io.github.s112.convert.internal.output.Output;
import io.github.s112.convert.internal.output.StationFileNames;
import io.github.s112.convert.internal.pipeline.Pipeline;
import io.github.s112.convert.internal.run.ConversionRun;
import io.github.s112.convert.internal.run.PredictionFiles;
import io.github.s112.convert.internal.run.PushedLines;
import io.github.s112.convert.internal.settings.Box;
import io.github.s112.convert.internal.settings.DatasetOptions;
import io.github.s112.convert.internal.settings.LogDate;
import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.io.files.Failures;
import io.github.s112.io.files.StagedFolder;
import io.github.s112.io.files.Staging;
import io.github.s112.io.formats.Purpose;
import io.github.s112.io.options.Option;
import io.github.s112.io.options.Options;
import io.github.s112.io.options.TableOptionList;
import io.github.s112.model.Correction;
import io.github.s112.model.DatedStation;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.Profile;
import io.github.s112.model.S112Exception;
import io.github.s112.model.Station;
import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.reports.Report;
import io.github.s112.model.values.AttributeSet;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Converts any input to any output, as a stream.
 *
 * <pre>{@code
 * Summary summary = Conversion.from(Path.of("receiver.log")).writeTo(Path.of("tides.gml"));
 * }</pre>
 *
 * <p>A bad record never stops a run; it is counted in the {@link Summary}. A file appears whole or not at all. A
 * problem that does stop a run, such as having nothing to convert, throws an {@link S112Exception} whose message can be
 * shown to a user. An interrupt ends the run with an {@link InterruptedIOException}. An exception from the caller's own
 * code is passed on unchanged.
 *
 * <p>A conversion is not thread-safe. It can be run again unless it reads a stream.
 */
public final class Conversion {
    Settings settings = Settings.DEFAULT.withPredictions(new PredictionFiles(InputFormat.KNOWN));
    private StagedFolder.Earlier earlierDatasets = StagedFolder.Earlier.KEEP;
    private final boolean isFeed;
    private final Inputs inputs;
    private final ConversionRun.Origin origin;

    private Conversion(List<Input> given) {
        isFeed = given.isEmpty();
        inputs = Input.together(given);
        origin = ConversionRun.Origin.of(inputs);
    }

    private Conversion(ConversionRun.Origin origin) {
        isFeed = false;
        inputs = Input.together(List.of());
        this.origin = origin;
    }

    /** Reads files and folders, which may be compressed. Each one's format is found from its content. */
    public static Conversion from(Path... inputs) {
        return from(Input.all(inputs));
    }

    /**
     * Reads a stream, which is left open. If the run was ended early, close the stream, because a read may still be
     * waiting on it. Messages call the stream by the given name.
     *
     * <p>Reports wait for a clock that may come later in the stream. For a live feed, see {@link #ofFeed()}.
     */
    public static Conversion from(String name, InputStream in) {
        return from(List.of(Input.of(name, in)));
    }

    /** Reads files, folders and streams, in order. */
    public static Conversion from(List<Input> inputs) {
        return new Conversion(inputs);
    }

    /** Returns a conversion with no input. It only holds the options for {@link #push} or for {@link Listening}. */
    public static Conversion ofFeed() {
        return from(List.of());
    }

    /** Takes features that the program has built. */
    public static Conversion ofFeatures(Iterable<MetHydroDataAISMessage> features) {
        return new Conversion((settings, pipeline) -> {
            long number = 0;
            for (MetHydroDataAISMessage feature : features) {
                pipeline.report(new Report(Report.Kind.FEATURE, AttributeValues.of(feature), "features", ++number));
            }
        });
    }

    /**
     * Converts decoded Environmental messages. As in a log, observations are joined to their sites, and the chart-datum
     * rule is applied.
     */
    public static Conversion ofEnvironmental(Iterable<EnvironmentalMessage> messages) {
        return new Conversion((settings, pipeline) -> {
            long number = 0;
            for (EnvironmentalMessage message : messages) {
                EnvironmentalMapper.map(message, "messages", ++number, pipeline);
            }
        });
    }

    /** Names the format of all inputs. */
    public Conversion inputFormat(InputFormat format) {
        return with(ReadingOptions.FROM, format);
    }

    /** Chooses the attributes to write. The default is {@link Profile#EXTENDED}. */
    public Conversion profile(Profile profile) {
        return with(ReadingOptions.PROFILE, profile);
    }

    /**
     * Gives the day on or around which a log with no clock was recorded. If the log spans several months, the month of
     * each report is worked out from the order of the reports.
     */
    public Conversion date(LocalDate day) {
        return with(ReadingOptions.DATE, new LogDate(day, false));
    }

    /** Gives the month in which a log with no clock was recorded, or in which most of it was recorded. */
    public Conversion date(YearMonth month) {
        return with(ReadingOptions.DATE, LogDate.of(month));
    }

    /** Dates reports by {@link #date(LocalDate)} or {@link #date(YearMonth)} alone, for a log whose clock is wrong. */
    public Conversion ignoreClock() {
        return with(ReadingOptions.IGNORE_CLOCK, true);
    }

    /** Reads the station list from a CSV file or a workbook. */
    public Conversion stations(Path list) {
        return with(ReadingOptions.STATIONS, list);
    }

    /** Sets rows of the station list, replacing those of an earlier call. Rows from a file are used as well. */
    public Conversion stations(List<Station> rows) {
        return datedStations(rows.stream().map(DatedStation::always).toList());
    }

    /** Does the same as {@link #stations(List)}, for rows that may hold for only a span of time. */
    public Conversion datedStations(List<DatedStation> rows) {
        settings = settings.withStationRows(rows);
        return this;
    }

    /**
     * Gives the {@link #quality quality tests} predicted levels to compare with, in addition to those of any earlier
     * call. The files may be in any format that can be read. Their levels are never written.
     */
    public Conversion predictions(Path... files) {
        List<Path> earlier = settings.get(ReadingOptions.PREDICTIONS).orElse(List.of());
        return with(
                ReadingOptions.PREDICTIONS,
                Stream.concat(earlier.stream(), Stream.of(files)).toList());
    }

    /**
     * Reads an operator's corrections from a CSV file or a workbook. They replace all the corrections that the input
     * already has, so a row that was deleted from the file is undone.
     */
    public Conversion corrections(Path file) {
        return with(ReadingOptions.CORRECTIONS, file);
    }

    /** Does the same as {@link #corrections(Path)}, with rows that replace those of an earlier call. */
    public Conversion corrections(List<Correction> rows) {
        settings = settings.withCorrections(rows);
        return this;
    }

    /**
     * Names the datum of the charts, which each level on chart datum then records. Without it, MLLW is assumed for
     * United States sources and LAT for 1/26.
     */
    public Conversion chartDatum(VerticalDatum datum) {
        return with(ReadingOptions.CHART_DATUM, datum);
    }

    /** Chooses how 366/33 is read. The default is {@link EnvironmentalVersion#TOLERANT}. */
    public Conversion environmentalVersion(EnvironmentalVersion version) {
        return with(ReadingOptions.ENVIRONMENTAL_VERSION, version);
    }

    /** Gives the details that a gauge table does not state itself, such as its unit or time zone. */
    public Conversion table(TableOptions options) {
        settings = settings.with(TableOptionList.replace(settings.options(), options));
        return this;
    }

    /**
     * Chooses whether levels are tested. The default is {@link Quality#FLAG} for an {@link Inspection} and for {@link
     * Format#HTML}, and otherwise {@link Quality#OFF}.
     *
     * <p>When levels are tested, features wait in a temporary file until all input has been read, and keep their order.
     * In a live feed, levels are tested against the levels heard so far.
     */
    public Conversion quality(Quality choice) {
        return with(ReadingOptions.QUALITY, choice);
    }

    /** Keeps duplicates, so that a report that was heard twice is written twice. */
    public Conversion keepDuplicates() {
        return with(ReadingOptions.KEEP_DUPLICATES, true);
    }

    /** Fails, and writes no file, if any record is rejected or any two levels conflict. */
    public Conversion strict() {
        return with(DatasetOptions.STRICT, true);
    }

    /** Keeps only these sources, and those of any earlier call. If no source is ever given, all are kept. */
    public Conversion mmsi(int... sources) {
        List<Integer> earlier = settings.get(ReadingOptions.MMSI).orElse(List.of());
        return with(
                ReadingOptions.MMSI,
                Stream.concat(earlier.stream(), Arrays.stream(sources).boxed()).toList());
    }

    /**
     * Keeps only the features inside a box, given in WGS 84 degrees. Each corner has its longitude first: west, south,
     * east, north. If west is greater than east, the box crosses the 180th meridian.
     */
    public Conversion bbox(double west, double south, double east, double north) {
        return with(ReadingOptions.BBOX, Box.of(west, south, east, north));
    }

    /** Keeps only dated observations from this time on. */
    public Conversion since(Instant time) {
        return with(ReadingOptions.SINCE, time);
    }

    /** Keeps only dated observations up to and including this time. */
    public Conversion until(Instant time) {
        return with(ReadingOptions.UNTIL, time);
    }

    /** Keeps only features that have a water level in the chosen profile, on chart datum or not. */
    public Conversion withWaterLevel() {
        return with(ReadingOptions.WITH_WATER_LEVEL, true);
    }

    /** Gives the dataset's title. */
    public Conversion title(String title) {
        return with(DatasetOptions.TITLE, title);
    }

    /** Gives the dataset's reference date. The default is the day of the latest observation. */
    public Conversion issueDate(LocalDate date) {
        return with(DatasetOptions.ISSUE_DATE, date);
    }

    /** Lists each rejected record in a CSV file, even if the run fails for lack of features. */
    public Conversion rejects(Path file) {
        return with(ReadingOptions.REJECTS, file);
    }

    /** Tells a listener of each rejected record, as it is found. */
    public Conversion onRejected(Consumer<? super Rejection> listener) {
        settings = settings.withOnRejected(Caller.guarded(listener));
        return this;
    }

    /** Tells a listener how far the inputs have been read. */
    public Conversion onProgress(Progress listener) {
        inputs.onProgress(Caller.guarded(listener));
        return this;
    }

    /** Writes {@link Summary#toJson()} to a file, even if the run fails for lack of features. */
    public Conversion summary(Path file) {
        return with(ReadingOptions.SUMMARY, file);
    }

    /**
     * Sets an option by its flag, with its value as it is typed on the command line: {@code option("--unit", "cm")}.
     * An option that has no value takes an empty text. {@link CommandOptions#CONVERT} lists the options.
     *
     * @throws S112Exception if there is no such option, or the text is not a value of it
     */
    public Conversion option(String flag, String text) throws S112Exception {
        try {
            Options more = CommandOptions.CONVERT.with(settings.options(), flag, text);
            if (more.get(ReadingOptions.SINCE)
                    .orElse(Instant.MIN)
                    .isAfter(more.get(ReadingOptions.UNTIL).orElse(Instant.MAX))) {
                throw Failures.options(ReadingOptions.SINCE
                        .name()
                        .then(" is after ")
                        .then(ReadingOptions.UNTIL)
                        .then(", so nothing could be kept."));
            }
            settings = settings.with(more);
        } catch (S112Exception e) {
            throw settings.wording().worded(e);
        }
        return this;
    }

    private <T> Conversion with(Option<T> option, T value) {
        settings = settings.with(option, value);
        return this;
    }

    /** Chooses how messages name an option. The default is {@link Wording#JAVA}. */
    public Conversion wording(Wording chosen) {
        settings = settings.with(chosen);
        return this;
    }

    /** Writes a file in the format that its extension names. */
    public Summary writeTo(Path file) throws IOException {
        return writeTo(file, Caller.run(settings.wording(), () -> Format.required(file)));
    }

    /** Writes a file, and replaces any that is there. */
    public Summary writeTo(Path file, Format format) throws IOException {
        return convert(format, Output.file(file, format.format));
    }

    /** Writes to a stream, which is flushed and left open. */
    public Summary writeTo(OutputStream out, Format format) throws IOException {
        return convert(format, Output.stream(out, format.format));
    }

    /**
     * Writes a folder of datasets with S-100 file names, for a producer code of four letters or digits. If this changes
     * or removes an earlier dataset, that dataset is kept in a folder {@code NAME.replaced-TIME} next to the output
     * folder. See {@link #replace()}.
     */
    public Summary splitInto(Path folder, Split split, String producer, Format format) throws IOException {
        return convert(
                format, Output.folder(folder, new DatasetNames(producer, format.format), split, earlierDatasets));
    }

    /**
     * Writes a folder with a dataset for each station, named by its MMSI and its name: {@code 992350005_East_Quay.tid}.
     * Earlier datasets are kept as by {@link #splitInto}.
     */
    public Summary splitByStation(Path folder, Format format) throws IOException {
        return convert(
                format, Output.folder(folder, new StationFileNames(format.format), Split.STATION, earlierDatasets));
    }

    /** Makes a split discard the earlier datasets that it changes or removes. By default they are kept. */
    public Conversion replace() {
        earlierDatasets = StagedFolder.Earlier.DISCARD;
        return this;
    }

    private Summary convert(Format format, Output output) throws IOException {
        return Caller.run(
                settings.wording(), () -> ConversionRun.convert(settings.writing(format.format), origin, output));
    }

    /** Passes each feature to the action, in input order, on the calling thread. Having no features is not an error. */
    public Summary forEach(Consumer<? super MetHydroDataAISMessage> action) throws IOException {
        return visit(handingTo(action));
    }

    /**
     * Starts the conversion, and returns its features to be read one at a time or as a stream. The reader must be
     * closed, and this conversion must not be changed until then.
     */
    public ConversionReader features() {
        return new ConversionReader(this);
    }

    /**
     * Returns a feed that takes AIS lines as they arrive, with this conversion's options.
     *
     * @param name stands for the feed in messages
     * @param action takes each feature, on the thread that pushes
     * @throws IllegalStateException unless this conversion came from {@link #ofFeed()}
     */
    public LineFeed push(String name, Consumer<? super MetHydroDataAISMessage> action) throws IOException {
        requireFeed();
        return new LineFeed(
                Caller.run(settings.wording(), () -> new PushedLines(settings, name, inProfile(handingTo(action)))),
                settings.wording());
    }

    Staging staging() throws IOException {
        return ConversionRun.staging(settings, origin.files());
    }

    void requireFeed() {
        if (!isFeed) {
            throw new IllegalStateException(
                    "this conversion has inputs, which a feed would pass over; start from Conversion.ofFeed()");
        }
    }

    Tally visit(Pipeline.Features features) throws IOException {
        return tally(
                new Settings.Use(Purpose.PROGRAM, settings.profile() == Profile.EXTENDED, null), inProfile(features));
    }

    /** Runs the conversion, and hands over all of each feature's values, whatever the profile. */
    Tally tally(Settings.Use use, Pipeline.Features features) throws IOException {
        return Caller.run(settings.wording(), () -> ConversionRun.visit(settings.with(use), origin, features));
    }

    private Pipeline.Features inProfile(Pipeline.Features features) {
        AttributeSet written = AttributeSet.of(settings.profile());
        return values -> {
            values.retain(written);
            features.accept(values);
        };
    }

    private static Pipeline.Features handingTo(Consumer<? super MetHydroDataAISMessage> action) {
        return values -> {
            MetHydroDataAISMessage feature = values.toFeature();
            Caller.callBack(() -> action.accept(feature));
        };
    }
}

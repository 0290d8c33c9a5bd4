package io.github.s112.convert.internal.settings;

import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.convert.InputFormat;
import io.github.s112.convert.Quality;
import io.github.s112.io.options.Option;
import io.github.s112.io.options.OptionList;
import io.github.s112.io.options.TableOptionList;
import io.github.s112.io.options.ValueForm;
import io.github.s112.io.text.CellText;
import io.github.s112.io.text.TimeSpan;
import io.github.s112.model.Profile;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.OptionName;
import io.github.s112.model.text.Counts;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The options that read, complete and filter reports. Those for tables are in {@link TableOptionList}. */
public final class ReadingOptions {
    private static final OptionList LIST = new OptionList();

    public static final Option<Profile> PROFILE = LIST.add(Option.of(
            "--profile",
            "Conversion.profile",
            ValueForm.choice(Profile.values()),
            "The draft's attributes alone, or with date, datum and name too (the default)."));

    public static final Option<LogDate> DATE = LIST.add(Option.of(
                    OptionName.DATE,
                    ValueForm.expecting(
                            "DAY|MONTH", "a day such as 2015-07-20, or a month such as 2015-07", LogDate::parse),
                    "When a log with no clock was recorded: 2015-07-20 or 2015-07.")
            .unusedWhen(Message.of("every report has a date, or a clock that agrees with it.")));

    public static final Option<Boolean> IGNORE_CLOCK = LIST.add(Option.of(
            "--ignore-clock",
            "Conversion.ignoreClock",
            ValueForm.SWITCH,
            "Date by --date alone, whatever times the log holds."));

    public static final Option<Path> STATIONS = LIST.add(
            Option.of(
                    OptionName.STATIONS,
                    ValueForm.file("FILE"),
                    "A table of stations: mmsi, site_id, name, latitude, longitude, datum, chart_datum_height, valid_from, valid_to, kind."));

    public static final Option<Path> CORRECTIONS = LIST.add(
            Option.of(
                    "--corrections",
                    "Conversion.corrections",
                    ValueForm.file("FILE"),
                    "A table of corrections: mmsi, site_id, name, from, to, action, value, reason. The actions are withhold, add, shift-time, accept and drop."));

    public static final Option<VerticalDatum> CHART_DATUM = LIST.add(Option.of(
                    "--chart-datum",
                    "Conversion.chartDatum",
                    ValueForm.datum(),
                    "The datum of your charts. Without it, MLLW is assumed for United States sources and LAT for 1/26.")
            .unusedWhen(Message.of("no level depends on it. To name the datum of an FI 31 station, give it a row in ")
                    .then(STATIONS)
                    .then(".")));

    public static final Option<EnvironmentalVersion> ENVIRONMENTAL_VERSION = LIST.add(Option.of(
                    OptionName.ENVIRONMENTAL_VERSION,
                    ValueForm.choice(
                            "1.1|1.5",
                            Map.of(
                                    "1.1",
                                    EnvironmentalVersion.V1_1,
                                    "1.5",
                                    EnvironmentalVersion.V1_5,
                                    "tolerant",
                                    EnvironmentalVersion.TOLERANT)),
                    "Read 366/33 strictly by one version.")
            .unusedWhen(Message.of("no feature was made from a 366/33 message.")));

    public static final Option<Quality> QUALITY = LIST.add(
            Option.of(
                    "--quality",
                    "Conversion.quality",
                    ValueForm.choice(Quality.values()),
                    "Test each station's levels and flag them; withhold also keeps suspect and bad ones off chart datum. The default is flag for inspect and the page, else off."));

    public static final Option<List<Path>> PREDICTIONS = LIST.add(Option.of(
                    "--predictions",
                    "Conversion.predictions",
                    ValueForm.list("FILE", text -> Stream.of(Path.of(text))),
                    "Predicted levels for the quality tests to compare with, in any format that can be read. May be repeated.")
            .unusedWhen(
                    Message.of("no quality tests were run. Give ").then(QUALITY).then(" too.")));

    public static final Option<Boolean> KEEP_DUPLICATES = LIST.add(Option.of(
            "--keep-duplicates",
            "Conversion.keepDuplicates",
            ValueForm.SWITCH,
            "Keep a report as often as it was heard."));

    public static final Option<Path> SUMMARY = LIST.add(Option.of(
            "--summary", "Conversion.summary", ValueForm.file("FILE.json"), "Write the summary as JSON too."));

    public static final Option<Path> REJECTS = LIST.add(Option.of(
            "--rejects",
            "Conversion.rejects",
            ValueForm.file("FILE"),
            "List each rejected record, with file and line, as CSV."));

    public static final Option<List<Integer>> MMSI = LIST.add(Option.of(
            OptionName.MMSI,
            ValueForm.list(
                    "MMSI[,MMSI...]",
                    text -> Arrays.stream(text.split(",")).map(each -> CellText.whole("the MMSI", each))),
            "Keep only these sources."));

    public static final Option<Box> BBOX = LIST.add(Option.of(
            OptionName.BBOX, ValueForm.of("W,S,E,N", Box::parse), "Keep only what lies in this box, in degrees."));

    public static final Option<Instant> SINCE = LIST.add(Option.of(
            "--since",
            "Conversion.since",
            ValueForm.of("TIME", text -> TimeSpan.parse(text).first()),
            "Keep only observations from this UTC time, day or month on."));

    public static final Option<Instant> UNTIL = LIST.add(Option.of(
            "--until",
            "Conversion.until",
            ValueForm.of("TIME", text -> TimeSpan.parse(text).last()),
            "Keep only observations up to and including this UTC time, day or month."));

    public static final Option<Boolean> WITH_WATER_LEVEL = LIST.add(Option.of(
            "--with-water-level",
            "Conversion.withWaterLevel",
            ValueForm.SWITCH,
            "Keep only features that have a water level."));

    public static final Option<InputFormat> FROM = LIST.add(Option.of(
            OptionName.FROM,
            ValueForm.choice("FORMAT", inputFormats()),
            "The inputs' format, if their content does not show it: "
                    + Counts.either(List.copyOf(inputFormats().keySet())) + "."));

    private ReadingOptions() {}

    public static List<Option<?>> all() {
        return LIST.all();
    }

    private static Map<String, InputFormat> inputFormats() {
        Map<String, InputFormat> byExtension = new LinkedHashMap<>();
        for (InputFormat format : InputFormat.values()) {
            format.extensions().forEach(name -> byExtension.put(name, format));
        }
        return byExtension;
    }
}

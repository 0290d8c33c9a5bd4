package io.github.s112.cli;

import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.convert.Conversion;
import io.github.s112.convert.Quality;
import io.github.s112.convert.Wording;
import io.github.s112.model.Profile;
import io.github.s112.model.S112Exception;
import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that complete and filter reports, which {@code convert}, {@code inspect} and {@code listen} share. */
final class ReadingOptions {
    @Option(
            names = "--profile",
            paramLabel = "draft|extended",
            description = "The draft's attributes alone, or with date, datum and name too (the default).")
    Profile profile = Profile.EXTENDED;

    @Option(
            names = "--date",
            paramLabel = "DAY|MONTH",
            description = "When a log with no clock was recorded: 2015-07-20 or 2015-07.")
    OptionTypes.@Nullable LogDate date;

    @Option(names = "--ignore-clock", description = "Date by --date alone, whatever times the log holds.")
    boolean ignoreClock;

    @Option(
            names = "--stations",
            paramLabel = "FILE",
            description =
                    "A CSV list of stations: mmsi, site_id, name, latitude, longitude, datum, chart_datum_height.")
    @Nullable
    Path stations;

    @Option(
            names = "--chart-datum",
            paramLabel = "DATUM",
            description =
                    "The datum of your charts. Without it, MLLW is assumed for United States sources and LAT for 1/26.")
    @Nullable
    VerticalDatum chartDatum;

    @Option(
            names = "--environmental-version",
            paramLabel = "1.1|1.5",
            description = "Read 366/33 strictly by one version.")
    EnvironmentalVersion version = EnvironmentalVersion.TOLERANT;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The code page of tables and station lists that are not Unicode.")
    @Nullable
    Charset encoding;

    @Option(
            names = "--quality",
            paramLabel = "off|flag|withhold",
            description =
                    "Test each station's levels and flag them; withhold also keeps suspect and bad ones off chart datum. The default is flag for inspect and the page, else off.")
    @Nullable
    Quality quality;

    @Option(names = "--keep-duplicates", description = "Keep a report as often as it was heard.")
    boolean keepDuplicates;

    @Option(names = "--summary", paramLabel = "FILE.json", description = "Write the summary as JSON too.")
    @Nullable
    Path summary;

    @Option(
            names = "--rejects",
            paramLabel = "FILE",
            description = "List each rejected record, with file and line, as CSV.")
    @Nullable
    Path rejects;

    @Option(names = "--mmsi", paramLabel = "MMSI", split = ",", description = "Keep only these sources.")
    List<String> sources = new ArrayList<>();

    @Option(names = "--bbox", paramLabel = "W,S,E,N", description = "Keep only what lies in this box, in degrees.")
    @Nullable
    String box;

    @Option(
            names = "--since",
            paramLabel = "TIME",
            description = "Keep only observations from this UTC time, day or month on.")
    OptionTypes.@Nullable Span since;

    @Option(
            names = "--until",
            paramLabel = "TIME",
            description = "Keep only observations up to and including this UTC time, day or month.")
    OptionTypes.@Nullable Span until;

    @Option(names = "--with-water-level", description = "Keep only features that have a water level.")
    boolean withWaterLevel;

    /** Returns what these options say of tables and station lists. */
    TableOptions table() {
        return encoding == null ? TableOptions.NONE : TableOptions.NONE.withEncoding(encoding);
    }

    Conversion addTo(Conversion conversion) throws S112Exception {
        conversion
                .wording(Wording.COMMAND_LINE)
                .profile(profile)
                .environmentalVersion(version)
                .table(table());
        Optional.ofNullable(date).ifPresent(given -> given.setting().accept(conversion));
        Optional.ofNullable(stations).ifPresent(conversion::stations);
        Optional.ofNullable(chartDatum).ifPresent(conversion::chartDatum);
        Optional.ofNullable(quality).ifPresent(conversion::quality);
        Optional.ofNullable(summary).ifPresent(conversion::summary);
        Optional.ofNullable(rejects).ifPresent(conversion::rejects);
        Optional.ofNullable(since).map(OptionTypes.Span::first).ifPresent(conversion::since);
        Optional.ofNullable(until).map(OptionTypes.Span::last).ifPresent(conversion::until);
        if (ignoreClock) {
            conversion.ignoreClock();
        }
        if (keepDuplicates) {
            conversion.keepDuplicates();
        }
        if (withWaterLevel) {
            conversion.withWaterLevel();
        }
        if (since != null && until != null && since.first().isAfter(until.last())) {
            throw Subcommand.wrongUsage("--since is after --until, so nothing could be kept.");
        }
        Subcommand.checked("--mmsi", () -> sources.forEach(mmsi -> conversion.mmsi(OptionTypes.mmsi(mmsi))));
        Subcommand.checked("--bbox", () -> {
            if (box != null) {
                List<BigDecimal> sides = OptionTypes.numbers(box, 4, "west,south,east,north in degrees");
                conversion.bbox(
                        sides.get(0).doubleValue(),
                        sides.get(1).doubleValue(),
                        sides.get(2).doubleValue(),
                        sides.get(3).doubleValue());
            }
        });
        return conversion;
    }
}

package io.github.s112.convert.internal.settings;

import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.convert.Quality;
import io.github.s112.imports.format.StationListFormat;
import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.Purpose;
import io.github.s112.io.formats.ReadOptions;
import io.github.s112.io.formats.ReadableFormat;
import io.github.s112.io.formats.WritableFormat;
import io.github.s112.io.text.OptionNames;
import io.github.s112.model.Profile;
import io.github.s112.model.S112Exception;
import io.github.s112.model.Station;
import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.reports.ReportConsumer;
import io.github.s112.model.stations.StationList;
import io.github.s112.model.values.StampCalendar;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The options of a run, as the library or the command line set them. */
public final class Settings {
    public final Filter filter = new Filter();
    public @Nullable ReadableFormat inputFormat;
    public Profile profile = Profile.EXTENDED;
    public @Nullable LogDate date;
    public @Nullable Path stationFile;
    public List<Station> stationRows = List.of();
    public @Nullable VerticalDatum chartDatum;
    public EnvironmentalVersion environmentalVersion = EnvironmentalVersion.TOLERANT;
    public TableOptions table = TableOptions.NONE;
    /** What the current run is for. */
    public Purpose purpose = Purpose.DATASET;

    /** Whether the output holds a level's flag, or acts on it. */
    public boolean outputHeedsFlags = true;

    /** The quality mode that the user chose, or null for the default. */
    public @Nullable Quality quality;

    public boolean keepDuplicates;
    public boolean strict;
    public boolean ignoreClock;
    public String title = DatasetHeader.DEFAULT_TITLE;
    public @Nullable LocalDate issueDate;
    public @Nullable Path rejects;
    public @Nullable Path summary;
    public RejectionListener onRejected = RejectionListener.NONE;

    /** Sees each complete report before duplicates are dropped, or null. */
    public @Nullable ReportConsumer watcher;

    /** Rewrites the option names in a message to suit its reader, such as a Java programmer. */
    public UnaryOperator<String> wording = OptionNames::forJava;

    /**
     * The date on which a log with no clock was recorded: around {@code day}, or at any time in its month if {@code
     * wholeMonth} is true.
     */
    public record LogDate(LocalDate day, boolean wholeMonth) {
        public LogDate {
            if (day.getYear() <= 1701 || day.getYear() >= 2990) {
                throw new IllegalArgumentException("the year of " + day + " is not one that a log can have");
            }
        }

        /** Returns the middle of the day, in minutes since 1970. */
        public int noon() {
            return (int) day.toEpochDay() * StampCalendar.DAY + StampCalendar.DAY / 2;
        }

        @Override
        public String toString() {
            return wholeMonth ? YearMonth.from(day).toString() : day.toString();
        }
    }

    /**
     * Returns the quality mode. By default, levels are flagged in output that is for review, and otherwise not tested.
     */
    public Quality qualityMode() {
        return quality != null ? quality : purpose == Purpose.REVIEW ? Quality.FLAG : Quality.OFF;
    }

    /** Sets the options that depend on the output format. */
    public void writing(WritableFormat format) {
        purpose = format.purpose();
        outputHeedsFlags = format.heedsFlags(profile);
    }

    public ReadOptions readOptions() {
        return ReadOptions.NONE.with(table).with(environmentalVersion).with(purpose);
    }

    public DatasetHeader header() {
        return new DatasetHeader(profile, title, issueDate, stationFile != null || !stationRows.isEmpty());
    }

    public StationList stations(Consumer<String> warnings) throws IOException {
        List<Station> rows = new ArrayList<>(stationRows);
        if (stationFile != null) {
            rows.addAll(StationListFormat.read(stationFile, table, warnings));
        }
        StationList list = new StationList(rows);
        Optional<StationList.Contradiction> contradiction = list.contradiction();
        if (contradiction.isPresent()) {
            throw new S112Exception(S112Exception.Kind.CANNOT_RUN, contradiction.get() + ". Correct the station list.");
        }
        return list;
    }
}

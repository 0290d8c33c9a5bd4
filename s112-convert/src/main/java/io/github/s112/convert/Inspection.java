package io.github.s112.convert;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.s112.convert.internal.health.HealthWatch;
import io.github.s112.convert.internal.health.StationHealth;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.summary.InspectionText;
import io.github.s112.convert.internal.summary.StationListDraft;
import io.github.s112.convert.internal.summary.SummaryText;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.imports.format.ListFiles;
import io.github.s112.io.files.Failures;
import io.github.s112.io.files.Staging;
import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.Purpose;
import io.github.s112.model.Attribute;
import io.github.s112.model.S112Exception;
import io.github.s112.model.TableOptions;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.Warnings;
import io.github.s112.model.stations.StationSummaries;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What inputs hold, without converting them: their stations, time span and problems. {@code toString()} gives the text
 * that the command prints.
 *
 * <pre>{@code
 * Inspection.of(Path.of("receiver.log")).stations().forEach(System.out::println);
 * }</pre>
 */
public final class Inspection {
    private final StationSummaries stations = new StationSummaries();
    private final Map<String, Long> byFormat = new TreeMap<>();
    private final StationListDraft list = new StationListDraft();
    private final HealthWatch watch;
    private final Map<StationSummaries.Summary, StationHealth> health = new HashMap<>();
    private final Conversion conversion;
    private final DatasetHeader header;
    private final Tally tally;

    private Inspection(Conversion conversion) throws IOException {
        this.conversion = conversion;
        header = conversion.settings.header();
        watch = new HealthWatch(conversion.settings.filter().span());
        tally = conversion.tally(new Settings.Use(Purpose.REVIEW, true, watch), this::add);
    }

    /** Reads files and folders, which may be compressed. */
    public static Inspection of(Path... inputs) throws IOException {
        return of(Conversion.from(inputs));
    }

    /** Reads a conversion's inputs with its options, and writes no dataset. */
    public static Inspection of(Conversion conversion) throws IOException {
        return new Inspection(conversion);
    }

    private void add(AttributeValues values) throws IOException {
        list.add(values);
        AttributeValues feature = header.shown(values);
        StationSummaries.Summary station = stations.add(feature);
        if (!health.containsKey(station)) {
            health.put(station, watch.of(values));
        }
        health(station).addFeature(values);
        byFormat.merge(
                feature.has(Attribute.SOURCE_FORMAT) ? feature.text(Attribute.SOURCE_FORMAT) : "an unnamed source",
                1L,
                Long::sum);
    }

    /** Returns the stations, in the order in which they were first heard. */
    public List<InspectedStation> stations() {
        return stations.all().stream()
                .map(station -> new InspectedStation(station, health(station)))
                .toList();
    }

    private StationHealth health(StationSummaries.Summary station) {
        return Objects.requireNonNull(health.get(station));
    }

    /** Returns the time of the earliest observation; empty if none is dated. */
    public Optional<Instant> first() {
        return stations.first();
    }

    /** Returns the time of the latest observation; empty if none is dated. */
    public Optional<Instant> last() {
        return stations.last();
    }

    /**
     * Writes a station list of the stations that were heard, with a row for each datum that needs a {@code
     * chart_datum_height}. The list changes no level until the user fills it in.
     *
     * @throws S112Exception if the file is an input, or a station list that has offsets; such files are never replaced
     */
    public void writeStations(Path file) throws IOException {
        Caller.run(conversion.settings.wording(), () -> {
            try (Staging staging = conversion.staging()) {
                Staging.Entry entry = staging.add(file);
                if (hasOffsets(file)) {
                    throw Failures.options(
                            Message.of(file + " is a station list with offsets, and is never replaced. Give ")
                                    .then(SummaryText.WRITE_STATIONS)
                                    .then(" another name."));
                }
                entry.write(list.toCsv(tally.unplaced()));
                staging.commit();
                return file;
            }
        });
    }

    private static boolean hasOffsets(Path file) throws IOException {
        try {
            return Files.isRegularFile(file)
                    && ListFiles.stations(file, TableOptions.NONE, Warnings.IGNORED).stream()
                            .anyMatch(row -> row.station().chartDatumHeight() != null);
        } catch (S112Exception e) {
            // A list that cannot be read because of a mistake may still hold someone's offsets, so protect it too.
            return new String(Files.readAllBytes(file), ISO_8859_1).contains("chart_datum_height");
        }
    }

    /** Returns what a conversion would make of the records. */
    public Summary summary() {
        return tally;
    }

    @Override
    public String toString() {
        return InspectionText.of(stations, this::health, byFormat, tally);
    }
}

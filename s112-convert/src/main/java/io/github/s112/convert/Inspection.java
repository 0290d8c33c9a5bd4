package io.github.s112.convert;

import io.github.s112.convert.internal.summary.InspectionText;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.model.Attribute;
import io.github.s112.model.stations.StationSummaries;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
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
    private final Tally tally;

    private Inspection(Conversion conversion) throws IOException {
        tally = conversion.tally(this::add);
    }

    /** Reads files and folders, which may be compressed. */
    public static Inspection of(Path... inputs) throws IOException {
        return of(Conversion.from(inputs));
    }

    /** Reads a conversion's inputs with its options, and writes no dataset. */
    public static Inspection of(Conversion conversion) throws IOException {
        return new Inspection(conversion);
    }

    private void add(AttributeValues feature) throws IOException {
        stations.add(feature);
        byFormat.merge(
                feature.has(Attribute.SOURCE_FORMAT) ? feature.text(Attribute.SOURCE_FORMAT) : "an unnamed source",
                1L,
                Long::sum);
    }

    /** Returns the stations, in the order in which they were first heard. */
    public List<InspectedStation> stations() {
        return stations.all().stream().map(InspectedStation::new).toList();
    }

    /** Returns the time of the earliest observation; empty if none is dated. */
    public Optional<Instant> first() {
        return stations.first();
    }

    /** Returns the time of the latest observation; empty if none is dated. */
    public Optional<Instant> last() {
        return stations.last();
    }

    /** Returns what a conversion would make of the records. */
    public Summary summary() {
        return new TallySummary(tally);
    }

    @Override
    public String toString() {
        return InspectionText.of(stations, byFormat, tally);
    }
}

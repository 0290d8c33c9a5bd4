package io.github.s112.convert.internal.summary;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.github.s112.io.text.SpreadsheetText;
import io.github.s112.model.Attribute;
import io.github.s112.model.S112Exception;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.WaterLevelType;
import io.github.s112.model.stations.ListedRow;
import io.github.s112.model.stations.StationIdentity;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A draft station list of the stations that were heard, for the user to fill in. If it is used without edits, it
 * changes no level.
 */
public final class StationListDraft {
    private final StationIndex index = new StationIndex();

    /** For each station, the datums that need an offset or have one. The value is the offset, or an empty string. */
    private final Map<StationIndex.Entry, Map<VerticalDatum, String>> offsets = new LinkedHashMap<>();

    public void add(AttributeValues values) throws S112Exception {
        StationIndex.Entry station = index.stationOf(values);
        if (station.isMoving()) {
            return;
        }
        Map<VerticalDatum, String> ofStation =
                offsets.computeIfAbsent(station, unused -> new EnumMap<>(VerticalDatum.class));
        if (values.get(Attribute.REPORTED_WATER_LEVEL_TYPE) != WaterLevelType.HEIGHT.code()
                || values.verticalDatum() == VerticalDatum.CHART_DATUM) {
            return;
        }
        if (values.get(Attribute.CHART_DATUM_HEIGHT) != 0) {
            ofStation.put(values.verticalDatum(), values.text(Attribute.CHART_DATUM_HEIGHT));
        } else if (!values.has(Attribute.WATER_LEVEL_INC_TIDE)) {
            ofStation.putIfAbsent(values.verticalDatum(), "");
        }
    }

    /** Returns the list as CSV. It also has a row for each station that was rejected because it had no position. */
    public String toCsv(List<StationIdentity> unplaced) {
        Map<StationIdentity, Map<VerticalDatum, String>> stations = new LinkedHashMap<>();
        Map<Integer, List<StationIdentity>> bySource = new TreeMap<>();
        Stream.concat(
                        offsets.entrySet().stream()
                                .map(each -> Map.entry(each.getKey().identity(), each.getValue())),
                        unplaced.stream().map(each -> Map.entry(each, Map.<VerticalDatum, String>of())))
                .forEach(each -> {
                    List<StationIdentity> ofSource =
                            bySource.computeIfAbsent(each.getKey().mmsi(), unused -> new ArrayList<>());
                    StationIdentity station = ofSource.stream()
                            .filter(other -> shareRows(other, each.getKey()))
                            .findFirst()
                            .orElse(null);
                    if (station == null) {
                        station = each.getKey();
                        ofSource.add(station);
                    }
                    stations.computeIfAbsent(station, unused -> new EnumMap<>(VerticalDatum.class))
                            .putAll(each.getValue());
                });
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            csv.writeRecord(ListedRow.HEADER.split(",", -1));
            bySource.values().stream().flatMap(List::stream).forEach(station -> {
                Map<VerticalDatum, String> datums = stations.getOrDefault(station, Map.of());
                datums.forEach((datum, offset) -> csv.writeRecord(row(station, datum.shortName(), offset)));
                if (datums.isEmpty()) {
                    csv.writeRecord(row(station, "", ""));
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /**
     * Returns whether two stations must share their rows. A station that changed its name without moving gets one row,
     * because two rows would contradict each other.
     */
    private static boolean shareRows(StationIdentity one, StationIdentity other) {
        boolean near =
                one.place() == null || other.place() == null || one.place().isNear(other.place());
        return near
                && Objects.equals(one.siteText(), other.siteText())
                && (one.siteText() != null || (one.anonymous() && other.anonymous()));
    }

    private static List<String> row(StationIdentity station, String datum, String offset) {
        String[] place = Objects.toString(station.place(), ",").split(",", -1);
        return List.of(
                station.sourceId(),
                SpreadsheetText.guard(Objects.toString(station.siteText(), "")),
                SpreadsheetText.guard(Objects.toString(station.name(), "")),
                place[0],
                place[1],
                datum,
                offset);
    }
}

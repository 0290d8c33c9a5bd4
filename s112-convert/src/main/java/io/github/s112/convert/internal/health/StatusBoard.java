package io.github.s112.convert.internal.health;

import io.github.s112.convert.internal.settings.Filter;
import io.github.s112.io.json.JsonValues;
import io.github.s112.model.Attribute;
import io.github.s112.model.reports.Report;
import io.github.s112.model.stations.HeardStations;
import io.github.s112.model.stations.ListedRow;
import io.github.s112.model.stations.StationIdentity;
import io.github.s112.model.stations.StationList;
import io.github.s112.model.stations.StationMatch;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.model.values.Position;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The state of each station that a live feed has heard, and of each station in the station list. It receives reports as
 * soon as they are decoded, because the stages may hold them until the end of their period. It is thread-safe.
 */
public final class StatusBoard {
    private static final int MOST_SOURCES = 20_000;
    private static final int MOST_OF_ONE_SOURCE = 256;

    private final StationList list;
    private final Filter filter;
    private final HeardStations heard = new HeardStations();

    /** The stations of each MMSI. When a limit is reached, the stations that were heard longest ago are forgotten. */
    private final Map<Integer, List<LiveStation>> bySource = new LinkedHashMap<>(16, 0.75f, true);

    /** When each listed MMSI last sent an aid-to-navigation report, which shows that its transmitter works. */
    private final Map<Integer, LiveStation> aids = new HashMap<>();

    private final Map<Integer, List<WrittenLevels>> written = new HashMap<>();

    public StatusBoard(StationList list, Filter filter) {
        this.list = list;
        this.filter = filter;
    }

    /** Records a report if it has a receive time. A receive time in the future is treated as {@code now}. */
    public synchronized void hear(Report report, Instant now) {
        Instant received = report.reception().clock();
        if (received == null || !report.values().has(Attribute.SOURCE_ID)) {
            return;
        }
        StationIdentity sent = StationIdentity.of(report.values());
        Instant time = received.isAfter(now) ? now : received;
        if (report.kind() != Report.Kind.AID) {
            station(sent).hear(report, sent, time);
            if (list.lists(sent.mmsi()) && report.kind() == Report.Kind.SITE_NAME) {
                sent.ownNames().forEach(name -> heard.addName(sent.mmsi(), name));
            }
        } else if (list.lists(sent.mmsi())) {
            aids.computeIfAbsent(sent.mmsi(), unused -> new LiveStation(sent)).hear(report, sent, time);
        }
    }

    /** Notes a feature as it is written, with the flag of its level. */
    public synchronized void written(AttributeValues feature) {
        if (!LevelFlags.isMeasured(feature)) {
            return;
        }
        StationIdentity station = StationIdentity.of(feature);
        List<WrittenLevels> ofSource = written.computeIfAbsent(station.mmsi(), unused -> new ArrayList<>(1));
        WrittenLevels levels = writtenBy(station);
        ofSource.remove(levels);
        ofSource.add(levels);
        if (ofSource.size() > MOST_OF_ONE_SOURCE) {
            ofSource.remove(0);
        }
        levels.add(feature);
    }

    private WrittenLevels writtenBy(StationIdentity station) {
        return written.getOrDefault(station.mmsi(), List.of()).stream()
                .filter(levels -> station.site() != null
                        ? station.site().equals(levels.station.site())
                        : station.isOneStationWith(levels.station))
                .findFirst()
                .orElseGet(() -> new WrittenLevels(station));
    }

    private LiveStation station(StationIdentity sent) {
        List<LiveStation> stations = bySource.computeIfAbsent(sent.mmsi(), unused -> new ArrayList<>(1));
        for (LiveStation station : stations) {
            if (station.is(sent)) {
                return station;
            }
        }
        if (stations.size() == MOST_OF_ONE_SOURCE) {
            stations.remove(Collections.min(
                    stations, Comparator.comparing(station -> Objects.requireNonNull(station.lastHeard()))));
        }
        if (bySource.size() > MOST_SOURCES) {
            Integer oldest = bySource.keySet().iterator().next();
            bySource.remove(oldest);
            written.remove(oldest);
        }
        stations.add(new LiveStation(sent));
        return stations.get(stations.size() - 1);
    }

    public synchronized String toJson(Instant now) {
        List<Entry> entries = new ArrayList<>();
        Set<StationIdentity> unheard = list.latestRows().stream()
                .map(StatusBoard::identity)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        bySource.values().stream().flatMap(List::stream).forEach(station -> {
            StationIdentity sent = station.identity();
            StationMatch match = list.match(sent, heard);
            match.ranks().forEach(rank -> rank.rows().forEach(row -> unheard.remove(identity(row))));
            match.outOfForce().forEach(row -> unheard.remove(identity(row)));
            entries.add(new Entry(
                    new StationIdentity(
                            sent.mmsi(),
                            sent.site(),
                            sent.id(),
                            match.name() != null ? match.name() : sent.name(),
                            match.place() != null ? match.place() : sent.place(),
                            sent.anonymous()),
                    station));
        });
        for (StationIdentity listed : unheard) {
            LiveStation aid =
                    listed.siteText() == null && !bySource.containsKey(listed.mmsi()) ? aids.get(listed.mmsi()) : null;
            entries.add(new Entry(listed, aid != null ? aid : new LiveStation(listed)));
        }
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("updated", now.truncatedTo(ChronoUnit.SECONDS).toString());
        json.put(
                "stations",
                entries.stream()
                        .filter(entry -> filter.acceptsSource(entry.shown().mmsi())
                                && filter.acceptsPlace(entry.shown().place()))
                        .sorted(Comparator.comparingInt(entry -> entry.shown().mmsi()))
                        .map(entry -> entry.fields(now, writtenBy(entry.shown())))
                        .toList());
        return JsonValues.indented(json);
    }

    private static StationIdentity identity(ListedRow row) {
        String site = row.site();
        boolean isNumber = site != null && site.matches("\\d{1,3}");
        return new StationIdentity(
                row.station().mmsi(),
                isNumber ? Integer.valueOf(site) : null,
                isNumber ? null : row.station().siteId(),
                row.station().name(),
                row.place(),
                false);
    }

    /** A station under the name and place that the list gives it. */
    private record Entry(StationIdentity shown, LiveStation station) {
        Map<String, @Nullable Object> fields(Instant now, WrittenLevels levels) {
            Position place = shown.place();
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            fields.put("sourceID", shown.sourceId());
            fields.put("siteID", shown.site());
            fields.put("stationID", shown.id());
            fields.put("stationName", shown.name());
            fields.put(
                    "latitude",
                    place == null ? null : Attribute.LATITUDE.domain().decimal(place.latitude()));
            fields.put(
                    "longitude",
                    place == null ? null : Attribute.LONGITUDE.domain().decimal(place.longitude()));
            fields.put("lastHeard", Objects.toString(station.lastHeard(), null));
            fields.put(
                    "usualIntervalSeconds",
                    station.usualInterval().map(Duration::toSeconds).orElse(null));
            fields.put("state", station.state(now).toString());
            fields.put("frozen", station.isFrozen());
            fields.put("levels", !station.sendsLevels(now) ? "missing" : levels.areFlagged() ? "flagged" : "ok");
            fields.put("lastUsableLevel", Objects.toString(levels.lastUsable(), null));
            return fields;
        }
    }
}

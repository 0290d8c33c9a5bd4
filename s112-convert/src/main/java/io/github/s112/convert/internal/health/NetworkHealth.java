package io.github.s112.convert.internal.health;

import io.github.s112.model.S112Exception;
import io.github.s112.model.Station;
import io.github.s112.model.WaterLevelQuality;
import io.github.s112.model.stations.ListedRow;
import io.github.s112.model.stations.StationIdentity;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.stations.StationList;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.model.values.MinuteSpan;
import io.github.s112.model.values.StampCalendar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Watches the features of a network, to report on each listed station. If there is no station list, it reports on each
 * station that has levels.
 *
 * <p>Unless the user gave a span, the report is for the latest period that has features. So the months must be added
 * with the latest first. Times are in minutes since 1970.
 */
public final class NetworkHealth {
    /** Features from this long before the span show a silent station's usual interval, and its last level. */
    private static final int LOOK_BACK_MINUTES = 7 * StampCalendar.DAY;

    private final StationList list;
    private final MinuteSpan asked;
    private final int end;
    private final IntFunction<MinuteSpan> periodOfDay;
    private final StationIndex index = new StationIndex();
    private final Map<Integer, List<ListedRow>> rowsByMmsi;
    private final List<Watched> byEntry = new ArrayList<>();
    private final Map<Object, Watched> stations = new LinkedHashMap<>();
    private int latest = Integer.MIN_VALUE;

    private static final class Watched {
        final StationIdentity identity;
        final Set<ListedRow> rows = new HashSet<>();
        final ReportTimes reports = new ReportTimes();
        final ReportTimes usable = new ReportTimes();
        final ReportTimes suspect = new ReportTimes();
        final ReportTimes bad = new ReportTimes();
        boolean hasLevels;

        @Nullable
        AttributeValues lastUsable;

        Watched(StationIdentity identity) {
            this.identity = identity;
        }
    }

    public NetworkHealth(StationList list, MinuteSpan asked, int now, IntFunction<MinuteSpan> periodOfDay) {
        this.list = list;
        this.asked = asked;
        this.periodOfDay = periodOfDay;
        end = Math.min(asked.last(), now);
        rowsByMmsi = list.rows().stream()
                .collect(Collectors.groupingBy(row -> row.station().mmsi()));
    }

    /** Returns whether the report needs the features of a month. */
    public boolean needs(MinuteSpan month) {
        boolean isSpanKnown = asked.hasEnd() || latest != Integer.MIN_VALUE;
        return month.first() <= end && (!isSpanKnown || month.last() >= (long) span().first() - LOOK_BACK_MINUTES);
    }

    /** Returns the span that the report covers. It does not reach into the future. */
    public MinuteSpan span() {
        int lastKnown = asked.hasEnd() || latest < asked.first() || latest == Integer.MIN_VALUE ? end : latest;
        MinuteSpan period = periodOfDay.apply(StampCalendar.day(lastKnown));
        int last = Math.min(end, period.last());
        return new MinuteSpan(Math.min(last, asked.hasStart() ? asked.first() : period.first()), last);
    }

    public void add(AttributeValues feature) throws S112Exception {
        int minute = feature.minute();
        if (minute > end) {
            return;
        }
        Watched station = stationOf(feature);
        // A prediction may reach far beyond the latest measurement, and a ship is no part of the network.
        if (LevelFlags.isMeasured(feature) && (list.rows().isEmpty() || !station.rows.isEmpty())) {
            latest = Math.max(latest, minute);
        }
        station.reports.add(minute);
        station.hasLevels |= LevelFlags.hasLevel(feature);
        if (LevelFlags.isUsable(feature)) {
            station.usable.add(minute);
            station.lastUsable =
                    station.lastUsable == null || station.lastUsable.minute() < minute ? feature : station.lastUsable;
        } else if (LevelFlags.isFlagged(feature)) {
            (LevelFlags.quality(feature) == WaterLevelQuality.BAD ? station.bad : station.suspect).add(minute);
        }
    }

    /** Stations that one row names by site or name count as one, even if the gauge has moved. */
    private Watched stationOf(AttributeValues feature) throws S112Exception {
        StationIndex.Entry entry = index.stationOf(feature);
        if (entry.number() == byEntry.size()) {
            StationIdentity identity = StationIdentity.of(feature);
            List<ListedRow> rows = rowsByMmsi.getOrDefault(identity.mmsi(), List.of()).stream()
                    .filter(row -> isFor(row, identity))
                    .toList();
            Object key = rows.stream()
                    .filter(row -> row.site() != null || row.name() != null)
                    .<Object>map(NetworkHealth::keyOf)
                    .findFirst()
                    .orElse(entry);
            Watched station = stations.computeIfAbsent(key, unused -> new Watched(identity));
            station.rows.addAll(rows);
            byEntry.add(station);
        }
        return byEntry.get(entry.number());
    }

    /** A feature already has the site, the name and the position that its row gives. */
    private static boolean isFor(ListedRow row, StationIdentity feature) {
        if (row.site() != null) {
            return row.site().equals(StationIdentity.key(feature.siteText()));
        }
        if (row.name() != null) {
            return row.name().equals(StationIdentity.key(feature.name()));
        }
        return row.place() == null || (feature.place() != null && row.place().isNear(feature.place()));
    }

    private static List<?> keyOf(ListedRow row) {
        return Arrays.asList(
                row.station().mmsi(),
                row.site(),
                row.site() == null ? row.name() : null,
                row.site() == null && row.name() == null ? row.place() : null);
    }

    /** Returns the state of each station, in the order of MMSI and name. */
    public List<StationState> states() {
        MinuteSpan span = span();
        List<StationState> states = new ArrayList<>();
        Set<List<?>> reported = new HashSet<>();
        for (Watched station : stations.values()) {
            boolean isInForce =
                    station.rows.stream().anyMatch(row -> list.historyOf(row).holdsDuring(span));
            if (list.rows().isEmpty()
                    ? station.hasLevels
                    : isInForce || (!station.rows.isEmpty() && count(station.reports, span) > 0)) {
                states.add(stateOf(station, span));
                station.rows.forEach(row -> reported.add(keyOf(row)));
            }
        }
        for (ListedRow row : list.rows()) {
            if (list.historyOf(row).holdsDuring(span) && reported.add(keyOf(row))) {
                Station listed = row.station();
                states.add(new StationState(
                        new StationIdentity(listed.mmsi(), null, listed.siteId(), listed.name(), row.place(), false),
                        true,
                        0,
                        null,
                        0,
                        0,
                        null));
            }
        }
        states.sort(
                Comparator.comparingInt((StationState state) -> state.station().mmsi())
                        .thenComparing(state -> state.station().toString()));
        return states;
    }

    /** Returns the stations that sent levels in the span, but that no row of the station list is for. */
    public List<StationIdentity> unlisted() {
        MinuteSpan span = span();
        return stations.values().stream()
                .filter(station -> !list.rows().isEmpty()
                        && station.rows.isEmpty()
                        && station.hasLevels
                        && count(station.reports, span) > 0)
                .map(station -> station.identity)
                .toList();
    }

    private static StationState stateOf(Watched station, MinuteSpan span) {
        LevelCoverage coverage = station.reports
                .regularity()
                .map(times -> LevelCoverage.of(station.usable.minutes(), times.usualInterval(), span))
                .orElse(null);
        return new StationState(
                station.identity,
                count(station.reports, span) == 0,
                count(station.usable, span),
                coverage,
                count(station.suspect, span),
                count(station.bad, span),
                station.lastUsable);
    }

    private static long count(ReportTimes times, MinuteSpan span) {
        return Arrays.stream(times.minutes()).filter(span::holds).count();
    }
}

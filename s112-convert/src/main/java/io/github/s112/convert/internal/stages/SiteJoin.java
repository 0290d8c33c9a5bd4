package io.github.s112.convert.internal.stages;

import io.github.s112.convert.internal.spill.ReportQueue;
import io.github.s112.model.Attribute;
import io.github.s112.model.S112Exception;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportConsumer;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Position;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * Gives each Environmental observation the place and name of its site. The right location may come later, or in another
 * file, so from the first such observation on everything waits until the end; that also keeps the order of the input.
 */
final class SiteJoin implements Stage {
    private final StationRule stations;
    private final ReportConsumer next;
    private final Map<Key, Site> sites = new LinkedHashMap<>(16, 0.75f, true);
    private final ReportQueue waiting = new ReportQueue();
    private final Set<Key> awaited = new HashSet<>();
    private final boolean withoutDelay;

    /** For each recent period's start, the place in the run of the last report before it. */
    private final NavigableMap<Instant, Long> periods = new TreeMap<>();

    private long lastSequence;

    /** Without a clock, a site is known only within its file. */
    private record Key(int mmsi, int site, String file) {
        static Key of(Report report) {
            return new Key(
                    report.values().get(Attribute.SOURCE_ID),
                    report.values().get(Attribute.SITE_ID),
                    report.reception().clock() == null ? report.file() : "");
        }
    }

    private static final class Site {
        final Timeline<Position> places = new Timeline<>();
        final Timeline<String> names = new Timeline<>();
        /** For each location, how often the site had moved by then. */
        int[] moves = {};

        void fill(AttributeValues values, long moment) {
            int place = places.find(moment, any -> true);
            if (place >= 0) {
                places.value(place).putInto(values);
            }
            int name = names.find(
                    moment, each -> place < 0 || stayed(place, places.find(names.momentAt(each), any -> true)));
            values.name(name < 0 ? null : names.value(name));
        }

        private boolean stayed(int place, int other) {
            if (moves.length == 0) {
                moves = new int[places.size()];
                for (int i = 1; i < moves.length; i++) {
                    moves[i] = moves[i - 1] + (places.value(i).isNear(places.value(i - 1)) ? 0 : 1);
                }
            }
            return other >= 0 && moves[place] == moves[other];
        }
    }

    SiteJoin(StageContext context, ReportConsumer next) {
        this.next = next;
        stations = context.stations();
        withoutDelay = context.isAtOnce();
    }

    @Override
    public void accept(Report report) throws IOException {
        lastSequence = report.sequence();
        Report.Kind kind = report.kind();
        if (kind == Report.Kind.SITE_LOCATION || kind == Report.Kind.SITE_NAME) {
            note(report);
        } else if (withoutDelay) {
            resolve(report, 0);
        } else if (kind == Report.Kind.SITE_OBSERVATION || !waiting.isEmpty()) {
            waiting.add(report);
        } else {
            next.accept(report);
        }
    }

    private void note(Report report) throws IOException {
        Key key = Key.of(report);
        if (sites.size() >= StationIndex.MAX_STATIONS && !sites.containsKey(key)) {
            throw new S112Exception(
                    S112Exception.Kind.CANNOT_RUN,
                    report.file() + ":" + report.line() + ": more than " + StationIndex.MAX_STATIONS
                            + " Environmental sites, which is the limit. Convert fewer files at a time.");
        }
        Site site = sites.computeIfAbsent(key, unused -> new Site());
        if (report.kind() == Report.Kind.SITE_NAME) {
            site.names.add(Timeline.moment(report), report.values().text(Attribute.STATION_NAME));
            return;
        }
        site.places.add(Timeline.moment(report), Position.of(report.values()));
        site.moves = new int[0];
        if (withoutDelay && awaited.contains(key)) {
            release(0);
        }
    }

    /** Passes on all that waits, but for observations with no location that came after a place in the run. */
    private void release(long givenUpThrough) throws IOException {
        awaited.clear();
        waiting.drain(report -> resolve(report, givenUpThrough));
    }

    private void resolve(Report report, long givenUpThrough) throws IOException {
        if (report.kind() == Report.Kind.SITE_OBSERVATION) {
            Site site = sites.get(Key.of(report));
            if (site != null) {
                site.fill(report.values(), Timeline.moment(report));
            }
            if (!report.values().hasPosition()
                    && report.sequence() > givenUpThrough
                    && report.values().hasTimeStamp()
                    && !stations.locates(report)) {
                waiting.add(report);
                awaited.add(Key.of(report));
                return;
            }
        }
        next.accept(report);
    }

    @Override
    public void startPeriod(Instant start) {
        periods.put(start, lastSequence);
    }

    /** Observations that lack a location wait on, unless they came more than a day before the period began. */
    @Override
    public void endPeriod() throws IOException {
        Map.Entry<Instant, Long> dayAgo = periods.floorEntry(periods.lastKey().minus(Duration.ofDays(1)));
        release(dayAgo == null ? 0 : dayAgo.getValue());
        if (dayAgo != null) {
            periods.headMap(dayAgo.getKey()).clear();
        }
        forgetOld();
    }

    /** What still waits for a location goes on without one, to be rejected. */
    @Override
    public void endRun() throws IOException {
        release(Long.MAX_VALUE);
    }

    private void forgetOld() {
        for (Iterator<Site> longestUnused = sites.values().iterator();
                sites.size() > StationIndex.MAX_STATIONS / 2;
                longestUnused.remove()) {
            longestUnused.next();
        }
        for (Site site : sites.values()) {
            site.places.forgetOld();
            site.names.forgetOld();
            site.moves = new int[0];
        }
    }

    @Override
    public void close() throws IOException {
        waiting.close();
    }
}

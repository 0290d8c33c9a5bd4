package io.github.s112.convert.internal.sites;

import io.github.s112.convert.internal.settings.Filter;
import io.github.s112.convert.internal.spill.ReportQueue;
import io.github.s112.convert.internal.stages.ListedStations;
import io.github.s112.convert.internal.stages.Stage;
import io.github.s112.convert.internal.stages.StageContext;
import io.github.s112.convert.internal.summary.SummaryWarnings;
import io.github.s112.model.Attribute;
import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportConsumer;
import io.github.s112.model.stations.StationIdentity;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.text.ValueText;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * Gives each Environmental observation the position and name of its site.
 *
 * <p>The right location report may come later, or in another file. So the first such observation and all reports after
 * it wait until the end of the run or period. This also keeps the order of the input. If the run must pass on reports
 * at once, only observations with no position wait.
 */
public final class SiteJoin implements Stage {
    private final ListedStations stations;
    private final ReportConsumer next;
    private final Map<Key, Site> sites = new LinkedHashMap<>(16, 0.75f, true);
    private final ReportQueue waiting = new ReportQueue();
    private final Set<Key> awaited = new HashSet<>();
    private final boolean withoutDelay;
    private final boolean isLive;
    private final Filter filter;

    /** For the start of each recent period, the sequence number of the last report before it. */
    private final NavigableMap<Instant, Long> periods = new TreeMap<>();

    private long lastSequence;
    private boolean passesOnClocked;

    /**
     * Identifies a site. The file is part of the key only when there is no clock, because the site's reports then apply
     * only within their own file.
     */
    private record Key(int mmsi, int site, String file) {
        static Key of(Report report) {
            return new Key(
                    report.values().get(Attribute.SOURCE_ID),
                    report.values().get(Attribute.SITE_ID),
                    report.reception().clock() == null ? report.file() : "");
        }
    }

    public SiteJoin(StageContext context, ReportConsumer next) {
        this.next = next;
        stations = context.stations();
        withoutDelay = context.passesOnAtOnce();
        isLive = context.isLive();
        filter = context.settings().filter();
    }

    /**
     * Returns a stage for an archive. It joins only the reports of a file that has no clock, because those apply to no
     * other file. All other reports are passed on, and are joined later with the reports of all files.
     */
    public static Stage onlyForFilesWithoutClock(StageContext context, ReportConsumer next) {
        SiteJoin join = new SiteJoin(context, next);
        join.passesOnClocked = true;
        return join;
    }

    @Override
    public void accept(Report report) throws IOException {
        lastSequence = report.sequence();
        Report.Kind kind = report.kind();
        if (passesOnClocked && report.reception().clock() != null) {
            next.accept(report);
        } else if (kind == Report.Kind.SITE_LOCATION || kind == Report.Kind.SITE_NAME) {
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
        if (isLive && sites.size() >= StationIndex.MAX_STATIONS) {
            // Make room instead of failing. A listener that failed here would fail again at each restart.
            forgetOld();
        }
        if (sites.size() >= StationIndex.MAX_STATIONS && !sites.containsKey(key)) {
            throw new S112Exception(
                    S112Exception.Kind.CANNOT_RUN,
                    report.file() + ":" + report.line() + ": more than " + StationIndex.MAX_STATIONS
                            + " Environmental sites, which is the limit. Convert fewer files at a time.");
        }
        Site site = sites.computeIfAbsent(key, unused -> new Site());
        site.add(report);
        if (report.kind() == Report.Kind.SITE_NAME && stations.lists(report.values())) {
            stations.hear(StationIdentity.of(report.values()));
        }
        if (withoutDelay && awaited.contains(key)) {
            release(0);
        }
    }

    /**
     * Passes on the waiting reports. An observation that still has no location keeps waiting if its sequence number is
     * greater than {@code givenUpThrough}.
     */
    private void release(long givenUpThrough) throws IOException {
        awaited.clear();
        waiting.drain(report -> resolve(report, givenUpThrough));
    }

    private void resolve(Report report, long givenUpThrough) throws IOException {
        if (report.kind() == Report.Kind.SITE_OBSERVATION) {
            Site site = sites.get(Key.of(report));
            if (site != null) {
                site.fill(report);
            }
            if (!report.values().hasPosition()
                    && report.sequence() > givenUpThrough
                    && report.values().hasTimeStamp()
                    && stations.match(StationIdentity.of(report.values())).place() == null) {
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

    /**
     * Passes on the waiting reports. An observation with no location keeps waiting, unless it came more than a day
     * before this period began.
     */
    @Override
    public void endPeriod() throws IOException {
        Map.Entry<Instant, Long> dayAgo = periods.floorEntry(periods.lastKey().minus(Duration.ofDays(1)));
        release(dayAgo == null ? 0 : dayAgo.getValue());
        if (dayAgo != null) {
            periods.headMap(dayAgo.getKey()).clear();
        }
        forgetOld();
    }

    /** Passes on all waiting reports, even those with no location. A later stage rejects those. */
    @Override
    public void endRun() throws IOException {
        release(Long.MAX_VALUE);
    }

    @Override
    public void sumUp(SummaryWarnings warnings) {
        sites.entrySet().stream()
                .sorted(Comparator.comparingInt(
                                (Map.Entry<Key, Site> each) -> each.getKey().mmsi())
                        .thenComparingInt(each -> each.getKey().site())
                        .thenComparing(each -> each.getKey().file()))
                .filter(each -> filter.acceptsSource(each.getKey().mmsi()))
                .forEach(each -> each.getValue()
                        .warning()
                        .ifPresent(words -> warnings.put(
                                each.getKey(),
                                WarningKind.POSITION,
                                Message.of("MMSI "
                                                + ValueText.padded(each.getKey().mmsi(), 9) + " site "
                                                + each.getKey().site() + " ")
                                        .then(words))));
    }

    private void forgetOld() {
        for (Iterator<Site> longestUnused = sites.values().iterator();
                sites.size() > StationIndex.MAX_STATIONS / 2;
                longestUnused.remove()) {
            longestUnused.next();
        }
        sites.values().forEach(Site::forgetOld);
    }

    @Override
    public void close() throws IOException {
        waiting.close();
    }
}

package io.github.s112.convert.internal.sites;

import io.github.s112.model.Attribute;
import io.github.s112.model.DataDescription;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.OptionName;
import io.github.s112.model.reports.Report;
import io.github.s112.model.text.Counts;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Position;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One site, identified by its MMSI and site number. Transmitters that are far apart may use the same MMSI and site
 * number. So if receivers disagree about the position, each observation uses the reports that its own receiver heard.
 */
public final class Site {
    private final SiteHistory all = new SiteHistory();
    private final Map<Long, SiteHistory> byReceiver = new LinkedHashMap<>(2);

    /** Records a report that gives the site's location or name. */
    public void add(Report report) {
        all.add(report);
        byReceiver
                .computeIfAbsent(report.reception().receiver(), unused -> new SiteHistory())
                .add(report);
    }

    /** Gives an observation the site's place, name and timeout, and marks its level if the site is a test. */
    public void fill(Report observation) {
        Moment moment = Moment.of(observation);
        SiteHistory history = historyFor(observation.reception().receiver(), moment);
        if (history == null) {
            return;
        }
        AttributeValues values = observation.values();
        Position place = history.place(moment);
        if (place != null) {
            place.putInto(values);
        }
        values.name(history.name(moment, place));
        SiteHistory.Status status = history.status(moment);
        if (status != null && status.timeoutMinutes() > 0) {
            values.put(Attribute.DATA_TIMEOUT, status.timeoutMinutes());
        }
        if (status != null && status.test() && values.has(Attribute.REPORTED_WATER_LEVEL)) {
            values.put(Attribute.DATA_DESCRIPTION, DataDescription.TEST.code());
        }
    }

    /**
     * Returns the history to use for an observation. If the receivers agree about the position, this is their shared
     * history. Otherwise it is this receiver's own history, or null if this receiver heard no location.
     */
    private @Nullable SiteHistory historyFor(long receiver, Moment moment) {
        Position place = byReceiver.size() == 1 ? null : all.place(moment);
        if (place == null
                || byReceiver.values().stream()
                        .map(each -> each.place(moment))
                        .allMatch(each -> each == null || each.isNear(place))) {
            return all;
        }
        SiteHistory own = byReceiver.get(receiver);
        return own != null && own.place(moment) != null ? own : null;
    }

    /** Returns a warning if the site has had more than one position. The text is written to follow the site number. */
    public Optional<Message> warning() {
        for (SiteHistory history : byReceiver.values()) {
            List<Position> stays = history.stays();
            if (stays.size() > 1) {
                return Optional.of(Message.of("moved " + Counts.count(stays.size() - 1, "time") + ", first "
                        + Position.distance(stays.get(0).metresTo(stays.get(1))) + " from " + stays.get(0) + " to "
                        + stays.get(1)
                        + ". Each observation took the location that is nearest in time; check those around a move."));
            }
        }
        List<Position> stays = all.stays();
        return stays.size() < 2
                ? Optional.empty()
                : Optional.of(Message.of(
                                "is at " + stays.get(0) + " for one receiver and at " + stays.get(1)
                                        + " for another. Each observation took the place that its own receiver heard, or was rejected; give each place a row in ")
                        .then(OptionName.STATIONS)
                        .then("."));
    }

    public void forgetOld() {
        all.forgetOld();
        byReceiver.values().forEach(SiteHistory::forgetOld);
    }
}

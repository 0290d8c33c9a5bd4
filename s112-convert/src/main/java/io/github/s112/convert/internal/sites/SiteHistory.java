package io.github.s112.convert.internal.sites;

import io.github.s112.model.Attribute;
import io.github.s112.model.reports.Report;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Position;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The positions, names and statuses that a site sent, as heard by one receiver or by all receivers together. */
final class SiteHistory {
    private final Timeline<Position> places = new Timeline<>();
    private final Timeline<String> names = new Timeline<>();
    private final Timeline<Status> statuses = new Timeline<>();

    /** The status that a location report gives for the site's readings. A timeout of 0 means no timeout. */
    record Status(int timeoutMinutes, boolean test) {}

    void add(Report report) {
        AttributeValues values = report.values();
        Moment moment = Moment.of(report);
        if (report.kind() == Report.Kind.SITE_NAME) {
            names.add(moment, values.text(Attribute.STATION_NAME));
            return;
        }
        statuses.add(moment, new Status(values.get(Attribute.DATA_TIMEOUT), values.has(Attribute.DATA_DESCRIPTION)));
        if (values.hasPosition()) {
            places.add(moment, Position.of(values));
        }
    }

    @Nullable
    Position place(Moment moment) {
        return places.at(moment, Position::isNear);
    }

    @Nullable
    Status status(Moment moment) {
        return statuses.at(moment, Status::equals);
    }

    /**
     * Returns the last name sent before a moment, or otherwise the first one sent after it. If a place is given, a name
     * counts only if the site was near that place when it sent the name. Returns null if neither name counts.
     */
    @Nullable
    String name(Moment moment, @Nullable Position place) {
        for (Timeline.Entry<String> name : names.around(moment)) {
            Position then = place == null ? null : place(name.moment());
            if (place == null || (then != null && then.isNear(place))) {
                return name.value();
            }
        }
        return null;
    }

    /** Returns the site's first position, and then its new position after each move. */
    List<Position> stays() {
        List<Position> stays = new ArrayList<>();
        Position last = null;
        for (Position place : places.values()) {
            if (last == null || !last.isNear(place)) {
                stays.add(place);
            }
            last = place;
        }
        return stays;
    }

    void forgetOld() {
        places.forgetOld();
        names.forgetOld();
        statuses.forgetOld();
    }
}

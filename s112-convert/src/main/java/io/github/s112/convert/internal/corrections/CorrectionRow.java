package io.github.s112.convert.internal.corrections;

import io.github.s112.model.Attribute;
import io.github.s112.model.Correction;
import io.github.s112.model.stations.StationIdentity;
import io.github.s112.model.text.Counts;
import io.github.s112.model.values.MinuteSpan;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One correction, with the place where the user gave it and a count of what it has done in this run. */
final class CorrectionRow {
    final Correction correction;
    final String place;
    final MinuteSpan span;

    /** The keys of the row's site and name, or null. See {@link StationIdentity#key}. */
    final @Nullable String site;

    final @Nullable String name;

    /** How many readings the row was applied to. */
    long applied;

    /** Whether the row covered any reading, even one that it could not be applied to. */
    boolean hasReading;

    /** The first two stations that the row was applied to. */
    final List<StationIdentity> stations = new ArrayList<>(1);

    CorrectionRow(Correction correction, String place) {
        this.correction = correction;
        this.place = place;
        span = MinuteSpan.of(correction.from(), correction.to());
        site = StationIdentity.key(correction.siteId());
        name = StationIdentity.key(correction.name());
    }

    Correction.Action action() {
        return correction.action();
    }

    /** Returns the value in millimetres for {@code add}, in minutes for {@code shift-time}, and otherwise 0. */
    int steps() {
        BigDecimal value = correction.value();
        return value == null
                ? 0
                : (action() == Correction.Action.ADD ? Attribute.LEVEL_CORRECTION : Attribute.TIME_CORRECTION)
                        .domain()
                        .steps(value);
    }

    /** Returns whether the row is about levels only, and not about whole reports. */
    boolean isForLevels() {
        return action() != Correction.Action.SHIFT_TIME && action() != Correction.Action.DROP;
    }

    void count(StationIdentity station) {
        applied++;
        if (stations.isEmpty() || (stations.size() == 1 && !stations.get(0).isOneStationWith(station))) {
            stations.add(station);
        }
    }

    /** Returns what the row has done, as in "withheld 13 levels". */
    String effect() {
        String count = Counts.count(applied, isForLevels() ? "level" : "report");
        return switch (action()) {
            case WITHHOLD -> "withheld " + count;
            case ADD -> "added " + Attribute.LEVEL_CORRECTION.domain().format(steps()) + " m to " + count;
            case SHIFT_TIME -> "shifted " + count + " by " + Counts.number(steps()) + " min";
            case ACCEPT -> "accepted " + count;
            case DROP -> "dropped " + count;
        };
    }
}

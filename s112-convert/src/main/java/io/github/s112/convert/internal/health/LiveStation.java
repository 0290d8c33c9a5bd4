package io.github.s112.convert.internal.health;

import io.github.s112.model.reports.Report;
import io.github.s112.model.stations.StationIdentity;
import io.github.s112.model.values.AttributeSet;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.model.values.Position;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a listener has heard of one station. It takes a few dozen bytes, however long the listener runs. */
final class LiveStation {
    private static final int INTERVALS_KEPT = 15;

    /** Reports that come this close together are one transmission, or copies of it. */
    private static final Duration ONE_HEARING = Duration.ofSeconds(30);

    private static final Duration FROZEN = Duration.ofHours(1);

    private final Deque<Duration> intervals = new ArrayDeque<>();
    private StationIdentity identity;
    private @Nullable Instant lastHeard;
    private @Nullable Instant lastObserved;
    private @Nullable Instant lastReading;
    private @Nullable Instant lastLevel;
    private @Nullable Instant stampFirstHeard;
    private int stamp;

    /** What the status file says of a station. */
    enum State {
        OK,
        SILENT,
        NO_READINGS,
        NEVER_HEARD;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    LiveStation(StationIdentity identity) {
        this.identity = identity;
    }

    StationIdentity identity() {
        return identity;
    }

    /** Returns whether a report may be this station's. A site is known by its number, and may move or be renamed. */
    boolean is(StationIdentity other) {
        if (identity.site() != null || other.site() != null) {
            return Objects.equals(identity.site(), other.site());
        }
        Position place = identity.place();
        Position otherPlace = other.place();
        return identity.mayBe(other)
                && ((place == null || otherPlace == null)
                        ? Objects.equals(place, otherPlace)
                        : place.isNear(otherPlace));
    }

    void hear(Report report, StationIdentity sent, Instant time) {
        identity = new StationIdentity(
                identity.mmsi(),
                identity.site(),
                identity.id(),
                sent.name() != null ? sent.name() : identity.name(),
                identity.site() != null && sent.place() != null ? sent.place() : identity.place(),
                identity.anonymous());
        if (lastHeard != null && time.isBefore(lastHeard.minus(ONE_HEARING))) {
            return;
        }
        lastHeard = time;
        if (report.isObservation()) {
            observe(report.values(), time);
        }
    }

    private void observe(AttributeValues values, Instant time) {
        if (lastObserved == null || time.isAfter(lastObserved.plus(ONE_HEARING))) {
            if (lastObserved != null) {
                intervals.add(Duration.between(lastObserved, time));
            }
            if (intervals.size() > INTERVALS_KEPT) {
                intervals.remove();
            }
            lastObserved = time;
        }
        if (values.hasAny(AttributeSet.READINGS)) {
            lastReading = time;
        }
        if (LevelFlags.isMeasured(values)) {
            lastLevel = time;
        }
        if (!values.hasTimeStamp() || values.minute() != stamp) {
            stamp = values.minute();
            stampFirstHeard = time;
        }
    }

    @Nullable
    Instant lastHeard() {
        return lastHeard;
    }

    /** Returns the median of the latest intervals between the station's observations. */
    Optional<Duration> usualInterval() {
        return intervals.stream().sorted().skip(intervals.size() / 2).findFirst();
    }

    private Duration allowedSilence() {
        return Silence.allowed(usualInterval().orElse(Duration.ZERO));
    }

    State state(Instant now) {
        Instant earliest = now.minus(allowedSilence());
        if (lastHeard == null) {
            return State.NEVER_HEARD;
        }
        if (lastHeard.isBefore(earliest)) {
            return State.SILENT;
        }
        boolean hasReadings = lastReading != null
                && lastObserved != null
                && !lastReading.isBefore(earliest)
                && !lastReading.isBefore(lastObserved.minus(ONE_HEARING));
        return hasReadings ? State.OK : State.NO_READINGS;
    }

    /** Returns whether the station has sent a measured level within the time that it may be silent. */
    boolean sendsLevels(Instant now) {
        return lastLevel != null && !lastLevel.isBefore(now.minus(allowedSilence()));
    }

    /** Returns whether the station has been sending the same time stamp for over an hour. */
    boolean isFrozen() {
        return stampFirstHeard != null
                && lastObserved != null
                && Duration.between(stampFirstHeard, lastObserved).compareTo(FROZEN) > 0;
    }
}

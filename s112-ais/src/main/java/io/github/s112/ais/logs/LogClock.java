package io.github.s112.ais.logs;

import io.github.s112.ais.wire.AisMessage;
import io.github.s112.ais.wire.Bits;
import io.github.s112.model.reports.ClockReading;
import io.github.s112.model.reports.LineMarks;
import io.github.s112.model.reports.Reception;
import io.github.s112.model.reports.ReportSink;
import java.io.IOException;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The clocks of a log, each with the last time that it gave. While they agree, a line's own receive time comes first,
 * then the order of {@link ClockReading.Kind}. When they disagree, a message gets all of them, as only its own time stamp
 * can tell which is right.
 */
final class LogClock {
    private static final ClockReading.Kind[] KINDS = ClockReading.Kind.values();
    private static final int RECEIVED = ClockReading.Kind.RECEIVE_TIME.ordinal();
    private static final long NONE = AisMessage.NO_CLOCK;

    private final ReportSink sink;
    private final BaseStations baseStations = new BaseStations();
    private final long[] times = {NONE, NONE, NONE};
    private final long[] firstTimes = {NONE, NONE, NONE};

    /** For each clock, how many readings of any had been taken when it was last heard. */
    private final long[] heardAt = new long[KINDS.length];

    private long readings;

    LogClock(ReportSink sink) {
        this.sink = sink;
    }

    boolean isSet() {
        return readings > 0;
    }

    void gnss(long seconds) throws IOException {
        hear(ClockReading.Kind.GNSS.ordinal(), seconds);
    }

    void received(long seconds) throws IOException {
        hear(RECEIVED, seconds);
    }

    void baseStation(Bits bits) throws IOException {
        hear(ClockReading.Kind.BASE_STATIONS.ordinal(), baseStations.report(bits));
    }

    private void hear(int kind, long seconds) throws IOException {
        if (seconds == NONE) {
            return;
        }
        // A clock that agreed with this one, and has fallen silent while this one ran on, is old and not wrong.
        for (int other = 0; other < times.length; other++) {
            if (disagree(times[other], seconds) && agree(times[other], times[kind]) && agree(times[kind], seconds)) {
                times[other] = NONE;
            }
        }
        times[kind] = seconds;
        heardAt[kind] = ++readings;
        if (firstTimes[kind] == NONE) {
            firstTimes[kind] = seconds;
            sink.firstClock(new ClockReading(KINDS[kind], Instant.ofEpochSecond(seconds)));
        }
    }

    private static boolean agree(long one, long other) {
        return one != NONE && other != NONE && !disagree(one, other);
    }

    private static boolean disagree(long one, long other) {
        return one != NONE && other != NONE && Math.abs(one - other) > ClockReading.DISAGREEMENT_SECONDS;
    }

    /** Returns how a message was received. {@code own} and {@code doubtful} are the times on its own line. */
    Reception reception(long own, long doubtful, long receiver, LineMarks marks) {
        if (marks.ownTime()) {
            return new Reception(reading(RECEIVED, own), List.of(), null, receiver, marks);
        }
        int latest = RECEIVED;
        int first = RECEIVED;
        for (int kind = RECEIVED - 1; own == NONE && kind >= 0; kind--) {
            first = times[kind] != NONE ? kind : first;
            latest = heardAt[kind] > heardAt[latest] ? kind : latest;
        }
        // The first in rank is taken if it agrees with the one heard last.
        int taken = disagree(times[first], times[latest]) ? latest : first;
        long time = own != NONE ? own : times[taken];
        return new Reception(
                reading(taken, time),
                rivals(taken, time),
                AisMessage.instant(doubtful != NONE ? doubtful : baseStations.lone()),
                receiver,
                marks);
    }

    private List<ClockReading> rivals(int taken, long time) {
        List<ClockReading> rivals = List.of();
        for (int kind = 0; kind < times.length; kind++) {
            if (kind != taken && disagree(times[kind], time)) {
                rivals = Stream.concat(
                                rivals.stream(),
                                Stream.of(new ClockReading(KINDS[kind], Instant.ofEpochSecond(times[kind]))))
                        .sorted(Comparator.comparingLong(
                                rival -> -heardAt[rival.kind().ordinal()]))
                        .toList();
            }
        }
        return rivals;
    }

    private static @Nullable ClockReading reading(int kind, long seconds) {
        return seconds == NONE ? null : new ClockReading(KINDS[kind], Instant.ofEpochSecond(seconds));
    }

    /** Returns what the clocks say now, for {@link #hasRunOn}. */
    long[] now() {
        return times.clone();
    }

    /**
     * Returns whether any clock has run on by more than some seconds since it said what it did, or since it was first
     * heard. Base stations and receivers differ among themselves, so theirs must run on further.
     */
    boolean hasRunOn(long[] since, long seconds) {
        for (int kind = 0; kind < times.length; kind++) {
            long then = since[kind] != NONE ? since[kind] : firstTimes[kind];
            long allowed = seconds + (KINDS[kind] == ClockReading.Kind.GNSS ? 0 : BaseStations.AGREE_SECONDS);
            if (times[kind] != NONE && times[kind] - then > allowed) {
                return true;
            }
        }
        return false;
    }
}

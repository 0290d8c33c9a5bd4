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
 * Keeps the last time that each clock of a log gave. The clocks are GNSS sentences, base station reports and receive
 * times.
 *
 * <p>While the clocks agree, a message gets the receive time on its own line. If the line has none, the order of
 * {@link ClockReading.Kind} decides which clock is used. When the clocks disagree, the message also gets the times that
 * disagree. Only the time stamp inside the message can show which clock is right.
 */
final class LogClock {
    private static final ClockReading.Kind[] KINDS = ClockReading.Kind.values();
    private static final int RECEIVED = ClockReading.Kind.RECEIVE_TIME.ordinal();
    private static final long NONE = AisMessage.NO_CLOCK;

    private final ReportSink sink;
    private final BaseStations baseStations = new BaseStations();
    private final long[] times = {NONE, NONE, NONE};
    private final long[] firstTimes = {NONE, NONE, NONE};

    /** For each clock, the value of {@link #readings} when that clock was last heard. A higher value is more recent. */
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
        // Forget another clock if it agreed with this one, but then fell silent while this one ran on. That clock is
        // only out of date, so it must not count as a disagreement.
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

    /**
     * Returns how a message was received. {@code own} is the receive time on the message's own line. {@code doubtful}
     * is a time on that line that cannot be trusted.
     */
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
        // Use the clock of the highest rank, unless it disagrees with the clock that was heard last.
        int taken = disagree(times[first], times[latest]) ? latest : first;
        long time = own != NONE ? own : times[taken];
        return new Reception(
                reading(taken, time),
                rivals(taken, time),
                AisMessage.instant(doubtful != NONE ? doubtful : baseStations.unconfirmedTime()),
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

    /** Returns the current time of each clock, to pass to {@link #hasAdvanced} later. */
    long[] now() {
        return times.clone();
    }

    /**
     * Returns whether any clock has advanced by more than {@code seconds} from its time in {@code since}. A clock that
     * has no time in {@code since} is measured from the first time that it gave.
     *
     * <p>Base stations differ from each other, and so do receivers. These two clocks must therefore advance by
     * {@link BaseStations#AGREE_SECONDS} more.
     */
    boolean hasAdvanced(long[] since, long seconds) {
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

package io.github.s112.ais.logs;

import io.github.s112.ais.layouts.Fields;
import io.github.s112.ais.layouts.StationLayouts;
import io.github.s112.ais.wire.AisMessage;
import io.github.s112.ais.wire.Bits;
import io.github.s112.model.reports.ReportSink;
import java.io.IOException;
import java.time.Instant;

/**
 * The time in a log for a line that has none of its own: that of the latest GNSS or Gatehouse sentence, else of base
 * stations that agree, else the latest receive time on another line.
 */
final class LogClock {
    /** Base stations report every ten seconds; this allows for a slow feed. */
    private static final long AGREE_SECONDS = 300;

    private static final int RECENT = 32;

    private final ReportSink sink;
    private final int[] stations = new int[RECENT];
    private final long[] times = new long[RECENT];
    private int heard;
    private long gnss = AisMessage.NO_CLOCK;
    private long agreed = AisMessage.NO_CLOCK;
    private long received = AisMessage.NO_CLOCK;
    private long lone = AisMessage.NO_CLOCK;

    LogClock(ReportSink sink) {
        this.sink = sink;
    }

    long now() {
        return gnss != AisMessage.NO_CLOCK ? gnss : agreed != AisMessage.NO_CLOCK ? agreed : received;
    }

    /** Returns the time by a base station that agrees only with itself. */
    long doubtful() {
        return lone;
    }

    boolean needsBaseStations() {
        return gnss == AisMessage.NO_CLOCK;
    }

    void gnss(long seconds) throws IOException {
        gnss = noted(seconds, gnss);
    }

    void received(long seconds) throws IOException {
        received = noted(seconds, received);
    }

    private long noted(long seconds, long old) throws IOException {
        if (seconds == AisMessage.NO_CLOCK) {
            return old;
        }
        if (now() == AisMessage.NO_CLOCK) {
            sink.firstClock(Instant.ofEpochSecond(seconds));
        }
        return seconds;
    }

    /** Takes a base station report. Its time holds if another station agrees and no larger group disagrees. */
    void baseStation(Bits bits) throws IOException {
        Fields report = StationLayouts.BASE_STATION.at(bits, AisMessage.HEADER_BITS);
        long seconds = report.has("second") && report.raw("second") < 60
                ? LogTimes.of(
                        report.raw("year"),
                        report.raw("month"),
                        report.raw("day"),
                        report.raw("hour"),
                        report.raw("minute"),
                        report.raw("second"))
                : AisMessage.NO_CLOCK;
        if (seconds == AisMessage.NO_CLOCK) {
            return;
        }
        int mmsi = bits.unsigned(8, 30);
        int slot = 0;
        while (slot < Math.min(heard, RECENT - 1) && stations[slot] != mmsi) {
            slot++;
        }
        long own = slot < heard && stations[slot] == mmsi ? times[slot] : AisMessage.NO_CLOCK;
        boolean steady = agree(own, seconds) && seconds > own;
        heard = Math.max(heard, slot + 1);
        System.arraycopy(stations, 0, stations, 1, slot);
        System.arraycopy(times, 0, times, 1, slot);
        stations[0] = mmsi;
        times[0] = seconds;
        int backing = backing(seconds, heard);
        // A group that fell silent, as over a gap in the log, has no say: only the stations heard since this one last
        // was.
        int against = agreed == AisMessage.NO_CLOCK || agree(agreed, seconds) ? 0 : backing(agreed, slot + 1);
        if (agree(agreed, seconds) || (backing >= 2 && backing > against)) {
            agreed = noted(seconds, agreed);
        } else if (steady) {
            lone = seconds;
        }
    }

    private int backing(long seconds, int latest) {
        int count = 0;
        for (int i = 0; i < latest; i++) {
            count += agree(times[i], seconds) ? 1 : 0;
        }
        return count;
    }

    private static boolean agree(long one, long other) {
        return one != AisMessage.NO_CLOCK && other != AisMessage.NO_CLOCK && Math.abs(one - other) <= AGREE_SECONDS;
    }
}

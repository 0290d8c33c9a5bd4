package io.github.s112.ais.logs;

import io.github.s112.ais.layouts.Fields;
import io.github.s112.ais.layouts.StationLayouts;
import io.github.s112.ais.wire.AisMessage;
import io.github.s112.ais.wire.Bits;

/**
 * Finds the time on which base stations agree. Some stations have wrong clocks, so a single station never sets the
 * time.
 */
final class BaseStations {
    /** Base stations report every ten seconds; this allows for a slow feed. */
    static final long AGREE_SECONDS = 300;

    private static final int REMEMBERED_STATIONS = 32;

    private final int[] stations = new int[REMEMBERED_STATIONS];
    private final long[] times = new long[REMEMBERED_STATIONS];
    private int heard;
    private long agreed = AisMessage.NO_CLOCK;
    private long unconfirmed = AisMessage.NO_CLOCK;

    /**
     * Returns the latest time from a station that no accepted group supports, but whose own reports advance steadily.
     */
    long unconfirmedTime() {
        return unconfirmed;
    }

    /**
     * Takes a base station report, and returns its time if that time can be trusted. A time is trusted if it agrees
     * with the last trusted time. It is also trusted if at least two stations give it, and fewer stations still support
     * the old time. Otherwise the result is {@link AisMessage#NO_CLOCK}.
     */
    long report(Bits bits) {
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
            return seconds;
        }
        int mmsi = bits.unsigned(8, 30);
        int slot = 0;
        while (slot < Math.min(heard, REMEMBERED_STATIONS - 1) && stations[slot] != mmsi) {
            slot++;
        }
        long own = slot < heard && stations[slot] == mmsi ? times[slot] : AisMessage.NO_CLOCK;
        boolean steady = agree(own, seconds) && seconds > own;
        heard = Math.max(heard, slot + 1);
        System.arraycopy(stations, 0, stations, 1, slot);
        System.arraycopy(times, 0, times, 1, slot);
        stations[0] = mmsi;
        times[0] = seconds;
        int agreeing = countAgreeing(seconds, heard);
        // Only stations that were heard since this station's previous report can support the old time. Stations that
        // have fallen silent, for example after a gap in the log, do not count.
        int against = agreed == AisMessage.NO_CLOCK || agree(agreed, seconds) ? 0 : countAgreeing(agreed, slot + 1);
        if (agree(agreed, seconds) || (agreeing >= 2 && agreeing > against)) {
            agreed = seconds;
            return agreed;
        }
        if (steady) {
            unconfirmed = seconds;
        }
        return AisMessage.NO_CLOCK;
    }

    private int countAgreeing(long seconds, int latest) {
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

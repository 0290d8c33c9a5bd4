package io.github.s112.convert.internal.health;

import io.github.s112.model.Attribute;
import io.github.s112.model.S112Exception;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportConsumer;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.MinuteSpan;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;

/**
 * Tracks the health of each station in an input. It must see duplicates too, because a frozen station sends the same
 * report again and again.
 */
public final class HealthWatch implements ReportConsumer {
    private static final int NEIGHBOURS = 9;

    private final StationIndex index = new StationIndex();
    private final List<StationHealth> stations = new ArrayList<>();

    /** The latest new stamps from all stations. Their median stands in for the time when there is no clock. */
    private final Deque<Integer> recentStamps = new ArrayDeque<>();

    private boolean recentAreDated;
    private int lastReceived = Integer.MIN_VALUE;
    private final MinuteSpan asked;

    public HealthWatch(MinuteSpan asked) {
        this.asked = asked;
    }

    @Override
    public void accept(Report report) throws IOException {
        AttributeValues values = report.values();
        boolean isDated = values.has(Attribute.OBSERVATION_TIME);
        if (isDated != recentAreDated) {
            recentStamps.clear();
            recentAreDated = isDated;
        }
        Instant clock = report.reception().clock();
        OptionalInt received =
                clock == null ? OptionalInt.empty() : OptionalInt.of((int) Math.floorDiv(clock.getEpochSecond(), 60));
        lastReceived = Math.max(lastReceived, received.orElse(lastReceived));
        if (of(values)
                .add(values.minute(), isDated, received, isDated && received.isPresent() ? received : medianStamp())) {
            recentStamps.add(values.minute());
            if (recentStamps.size() > NEIGHBOURS) {
                recentStamps.remove();
            }
        }
    }

    private OptionalInt medianStamp() {
        int[] stamps = recentStamps.stream().mapToInt(Integer::intValue).toArray();
        Arrays.sort(stamps);
        return stamps.length == 0 ? OptionalInt.empty() : OptionalInt.of(stamps[stamps.length / 2]);
    }

    /** Returns the health of a feature's station, which goes on changing until the input ends. */
    public StationHealth of(AttributeValues values) throws S112Exception {
        int number = index.stationOf(values).number();
        if (number == stations.size()) {
            stations.add(new StationHealth(() -> lastReceived, asked));
        }
        return stations.get(number);
    }
}

package io.github.s112.convert.internal.health;

import io.github.s112.model.Attribute;
import io.github.s112.model.stations.StationIdentity;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What became of one station's latest levels, after the station list, the corrections and the quality tests. */
final class WrittenLevels {
    /** A station's levels count as flagged after this many flagged ones in a row. One spike is not enough. */
    private static final int FLAGGED_IN_A_ROW = 3;

    final StationIdentity station;
    private int count;
    private int flaggedInARow;
    private @Nullable Instant lastUsable;

    WrittenLevels(StationIdentity station) {
        this.station = station;
    }

    void add(AttributeValues level) {
        count = Math.min(FLAGGED_IN_A_ROW, count + 1);
        flaggedInARow = LevelFlags.isFlagged(level) ? Math.min(FLAGGED_IN_A_ROW, flaggedInARow + 1) : 0;
        if (LevelFlags.isUsable(level) && level.has(Attribute.OBSERVATION_TIME)) {
            Instant time = Instant.ofEpochSecond(60L * level.minute());
            lastUsable = lastUsable == null || time.isAfter(lastUsable) ? time : lastUsable;
        }
    }

    boolean areFlagged() {
        return count > 0 && flaggedInARow == count;
    }

    /** Returns the time of the latest level that is on chart datum and neither suspect nor bad, or null. */
    @Nullable
    Instant lastUsable() {
        return lastUsable;
    }
}

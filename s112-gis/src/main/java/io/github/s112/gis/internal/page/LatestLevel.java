package io.github.s112.gis.internal.page;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import java.io.IOException;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The time of a station's latest level that may be added to a charted depth, and whether a later one was flagged. */
final class LatestLevel {
    /** The age from which a level is old if the station has no usual interval yet. */
    private static final int OLD_MINUTES_OF_A_SINGLE_LEVEL = 60;

    /** Time stamps are whole minutes, and stations do not report in step, so a level this recent is never old. */
    private static final int NEVER_OLD_MINUTES = 5;

    private long undatedCount;
    private long order = Long.MIN_VALUE;
    private long flaggedOrder = Long.MIN_VALUE;
    private boolean dated;
    private int minute;

    /** Notes a feature. Features with no date are in the order of reading, and come before all that have one. */
    void add(AttributeValues values, boolean isDated, int ownMinute) {
        long ownOrder = isDated ? ownMinute : Long.MIN_VALUE + ++undatedCount;
        if (LevelFlags.isUsable(values) && ownOrder >= order) {
            order = ownOrder;
            dated = isDated;
            minute = ownMinute;

        } else if (LevelFlags.hasLevel(values) && LevelFlags.isFlagged(values)) {
            flaggedOrder = Math.max(flaggedOrder, ownOrder);
        }
    }

    /**
     * Writes these facts as a JSON object, or null if there is no such level.
     *
     * @param levels the station's dated levels on chart datum, or null if it has none
     * @param lastMinute the time of the last report of any station
     */
    void write(JsonGenerator json, @Nullable Series levels, OptionalInt lastMinute) throws IOException {
        if (order == Long.MIN_VALUE) {
            json.writeNull();
            return;
        }
        int age = dated ? lastMinute.orElse(minute) - minute : 0;
        int allowed = levels == null || levels.size() < 2
                ? OLD_MINUTES_OF_A_SINGLE_LEVEL
                : Math.max(NEVER_OLD_MINUTES, 2 * levels.usualStepNear(levels.size() - 1));
        json.writeStartObject();

        json.writeNumberField("time", 60L * minute);
        json.writeBooleanField("dated", dated);
        json.writeNumberField("minutesOld", age > allowed ? age : 0);
        json.writeBooleanField("laterFlagged", flaggedOrder >= order);
        json.writeEndObject();
    }
}

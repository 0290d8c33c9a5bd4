package io.github.s112.model;

import io.github.s112.model.messages.BadValue;
import io.github.s112.model.values.MinuteSpan;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What an operator says about one station's readings for a span of time. For example, "East Quay read 0.08 m too high
 * from 10 March" is the action {@link Action#ADD} with the value -0.08.
 *
 * <p>The station is named as in the station list. The times are those that the source gave, before any shift.
 *
 * @param mmsi the transmitter, 0 to 999999999
 * @param siteId the Environmental site number or the station's id, or null
 * @param name the name that the station sends or that the station list gives it, or null
 * @param from the first time that is corrected
 * @param to the last time that is corrected, or null if the correction has no end
 * @param value metres for {@link Action#ADD}, whole minutes for {@link Action#SHIFT_TIME}, and otherwise null
 * @param reason why the correction was made. It is written into each corrected feature.
 */
public record Correction(
        int mmsi,
        @Nullable String siteId,
        @Nullable String name,
        Instant from,
        @Nullable Instant to,
        Action action,
        @Nullable BigDecimal value,
        String reason) {
    /** No sound gauge is wrong by more than this. A larger number is most likely in centimetres. */
    private static final BigDecimal MOST_METRES = BigDecimal.TEN;

    /** What a correction does. */
    public enum Action {
        /** Keeps the level off chart datum, and flags it as bad. */
        WITHHOLD,
        /** Adds metres to the level. */
        ADD,
        /** Adds minutes to the time. */
        SHIFT_TIME,
        /** Says that the levels are sound, so that the quality tests do not flag them. */
        ACCEPT,
        /** Leaves the reports out. */
        DROP;

        /** Returns the action as a file of corrections spells it, such as {@code shift-time}. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Refuses an impossible correction with an {@link IllegalArgumentException}. */
    public Correction {
        Attribute.SOURCE_ID.domain().steps(BigDecimal.valueOf(mmsi));
        MinuteSpan.of(Objects.requireNonNull(from, "from"), to);
        if (Attribute.CORRECTION_REASON.domain().checkedText(reason).isEmpty()) {
            throw new BadValue("a correction needs a reason");
        }
        if (siteId != null) {
            Attribute.STATION_ID.domain().checkedText(siteId);
        }
        if (name != null) {
            Attribute.STATION_NAME.domain().checkedText(name);
        }
        if (action == Action.ACCEPT && to == null) {
            throw new BadValue("accept needs a to, because levels that have not yet come cannot be known to be sound");
        }
        checkValue(Objects.requireNonNull(action, "action"), value);
    }

    private static void checkValue(Action action, @Nullable BigDecimal value) {
        boolean needsValue = action == Action.ADD || action == Action.SHIFT_TIME;
        if (value == null) {
            if (needsValue) {
                throw new BadValue(action + " needs a value in " + (action == Action.ADD ? "metres" : "minutes"));
            }
        } else if (!needsValue) {
            throw new BadValue(action + " takes no value, but this row has " + value);
        } else if (action == Action.ADD && value.abs().compareTo(MOST_METRES) > 0) {
            throw new BadValue("add " + value + " is more than 10 m, so it may be in centimetres; give it in metres");
        } else if (action == Action.SHIFT_TIME) {
            if (value.stripTrailingZeros().scale() > 0) {
                throw new BadValue("shift-time takes whole minutes, and not " + value);
            }
            Attribute.TIME_CORRECTION.domain().steps(value);
        }
    }
}

package io.github.s112.convert.internal.settings;

import io.github.s112.io.options.Options;
import io.github.s112.model.Attribute;
import io.github.s112.model.ValueDomain;
import io.github.s112.model.values.AttributeSet;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.model.values.MinuteSpan;
import io.github.s112.model.values.Position;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which features the user wants. */
public final class Filter {

    private final Set<Integer> sources;
    private final @Nullable Instant since;
    private final @Nullable Instant until;
    private final boolean withWaterLevel;
    private final @Nullable Box box;

    public Filter(Options options) {
        sources = Set.copyOf(options.get(ReadingOptions.MMSI).orElse(List.of()));
        since = options.get(ReadingOptions.SINCE).orElse(null);
        until = options.get(ReadingOptions.UNTIL).orElse(null);
        withWaterLevel = options.has(ReadingOptions.WITH_WATER_LEVEL);
        box = options.get(ReadingOptions.BBOX).orElse(null);
    }

    /** Returns the minutes that the user asked for. */
    public MinuteSpan span() {
        return new MinuteSpan(
                since == null ? Integer.MIN_VALUE : minute(since.getEpochSecond() + 59),
                until == null ? Integer.MAX_VALUE : minute(until.getEpochSecond()));
    }

    /** A program may give a time outside the years that a feature can have, such as {@link Instant#MAX}. */
    private static int minute(long seconds) {
        ValueDomain times = Attribute.OBSERVATION_TIME.domain();
        return (int) Math.max(times.min(), Math.min(times.max(), Math.floorDiv(seconds, 60)));
    }

    public boolean acceptsSource(int mmsi) {
        return sources.isEmpty() || sources.contains(mmsi);
    }

    /** Returns whether a station at this place may pass the filter. An unknown place (null) always passes. */
    public boolean acceptsPlace(@Nullable Position place) {
        return box == null || place == null || box.holds(place);
    }

    /** Returns whether a feature passes the filter. {@code written} holds the attributes of the output profile. */
    public boolean accepts(AttributeValues values, AttributeSet written) {
        return acceptsAtAnyTime(values, written) && acceptsTime(values);
    }

    public boolean acceptsAtAnyTime(AttributeValues values, AttributeSet written) {
        return (box == null || box.holds(Position.of(values))) && (!withWaterLevel || hasLevel(values, written));
    }

    /** Returns whether a reading may pass the filter. It may get its position only later. */
    public boolean acceptsReading(AttributeValues values) {
        return acceptsPlace(values.hasPosition() ? Position.of(values) : null)
                && (!withWaterLevel || LevelFlags.hasLevel(values));
    }

    private boolean acceptsTime(AttributeValues values) {
        long seconds = values.get(Attribute.OBSERVATION_TIME) * 60L;
        boolean dated = values.has(Attribute.OBSERVATION_TIME);
        return (since == null || (dated && seconds >= since.getEpochSecond()))
                && (until == null || (dated && seconds <= until.getEpochSecond()));
    }

    private static boolean hasLevel(AttributeValues values, AttributeSet written) {
        return values.has(Attribute.WATER_LEVEL_INC_TIDE)
                || (written.contains(Attribute.REPORTED_WATER_LEVEL) && values.has(Attribute.REPORTED_WATER_LEVEL));
    }
}

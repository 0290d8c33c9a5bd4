package io.github.s112.model.values;

import io.github.s112.model.Attribute;
import io.github.s112.model.Coded;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.Profile;
import io.github.s112.model.TimeStamp;
import io.github.s112.model.text.ValueText;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The attribute values of one feature while it is read and completed: an int for each attribute (see {@link Domain})
 * and a bit that says whether it is there. Nothing is boxed, because millions of these pass through a run.
 */
public final class AttributeValues {
    /** The attributes that hold something measured or forecast. */
    public static final long READINGS = mask(Attribute.AVERAGE_WIND_SPEED, Attribute.ICE)
            | bit(Attribute.REPORTED_WATER_LEVEL)
            | bit(Attribute.FORECAST_WATER_LEVEL);

    private static final Attribute[] ATTRIBUTES = Attribute.values();
    private static final long TIME_STAMP = mask(Attribute.UTC_DAY, Attribute.UTC_MINUTE);
    private static final long POSITION = mask(Attribute.LONGITUDE, Attribute.LATITUDE);
    private static final long ONLY_WHEN_NOT_ZERO =
            bit(Attribute.SPARE) | bit(Attribute.SPARE_END_OF_MESSAGE) | bit(Attribute.HORIZONTAL_VISIBILITY_EXCEEDED);

    private static @Nullable Function<AttributeValues, MetHydroDataAISMessage> wrap;
    private static @Nullable Function<MetHydroDataAISMessage, AttributeValues> unwrap;

    private final int[] steps;
    private long present;
    private @Nullable String name;

    public AttributeValues() {
        steps = new int[ATTRIBUTES.length];
    }

    private AttributeValues(AttributeValues other) {
        steps = other.steps.clone();
        present = other.present;
        name = other.name;
    }

    /** Called once by the feature class, so that its own public methods need not mention this one. */
    public static void connect(
            Function<AttributeValues, MetHydroDataAISMessage> toFeature,
            Function<MetHydroDataAISMessage, AttributeValues> ofFeature) {
        wrap = toFeature;
        unwrap = ofFeature;
    }

    /** Returns a feature's own values, not a copy: they must not be changed. */
    public static AttributeValues of(MetHydroDataAISMessage feature) {
        return Objects.requireNonNull(unwrap).apply(feature);
    }

    public static long bit(Attribute attribute) {
        return 1L << attribute.ordinal();
    }

    /** Returns a bit for each attribute of a profile. */
    public static long mask(Profile profile) {
        return (1L << profile.attributes().size()) - 1;
    }

    private static long mask(Attribute first, Attribute last) {
        return (bit(last) << 1) - bit(first);
    }

    /**
     * Fills in the attributes that never vary and makes these values a feature. They must not be changed afterwards.
     *
     * @throws IllegalStateException if the source, the position or the time stamp is missing
     */
    public MetHydroDataAISMessage toFeature() {
        if (!has(Attribute.SOURCE_ID) || !hasPosition() || !hasTimeStamp()) {
            throw new IllegalStateException("a feature needs "
                    + (!has(Attribute.SOURCE_ID)
                            ? "a sourceID"
                            : hasPosition() ? "an observationTime or a timeStamp" : "a position"));
        }
        fillConstants();
        Linked.ensure();
        return Objects.requireNonNull(wrap).apply(this);
    }

    /** Fills in the attributes that never vary, and the accuracy of a position that claims none. */
    public void fillConstants() {
        put(Attribute.MESSAGE_ID, 8);
        put(Attribute.DAC, 1);
        put(Attribute.FI, 31);
        present |= bit(Attribute.POSITIONAL_ACCURACY);
    }

    /** Has the feature class initialised, and so {@link #connect} called, once and visibly to every thread. */
    private static final class Linked {
        static {
            MetHydroDataAISMessage.builder();
        }

        static void ensure() {
            // Calling this runs the static block.
        }
    }

    public AttributeValues copy() {
        return new AttributeValues(this);
    }

    /** Returns a bit for each attribute that has a value, by ordinal. */
    public long present() {
        return present;
    }

    public boolean has(Attribute attribute) {
        return (present & bit(attribute)) != 0;
    }

    public boolean hasPosition() {
        return (present & POSITION) == POSITION;
    }

    public boolean hasTimeStamp() {
        return (present & TIME_STAMP) == TIME_STAMP;
    }

    /** Returns the int that stands for a value; 0 if there is none. */
    public int get(Attribute attribute) {
        return steps[attribute.ordinal()];
    }

    public int at(int ordinal) {
        return steps[ordinal];
    }

    /** Stores a value that the caller knows to be within the attribute's domain. */
    public void put(Attribute attribute, int value) {
        putAt(attribute.ordinal(), value);
    }

    public void putAt(int ordinal, int value) {
        long bit = 1L << ordinal;
        steps[ordinal] = value;
        present = value == 0 && (ONLY_WHEN_NOT_ZERO & bit) != 0 ? present & ~bit : present | bit;
    }

    public void clear(Attribute attribute) {
        retain(~bit(attribute));
    }

    /** Takes away every value whose bit is not in a mask. */
    public void retain(long mask) {
        for (long gone = present & ~mask; gone != 0; gone &= gone - 1) {
            steps[Long.numberOfTrailingZeros(gone)] = 0;
        }
        present &= mask;
        if (!has(Attribute.STATION_NAME)) {
            name = null;
        }
    }

    public @Nullable String name() {
        return name;
    }

    /** Sets the station name, without the spaces around it. Null or blank takes it away. */
    public void name(@Nullable String text) {
        if (text == null || text.isBlank()) {
            clear(Attribute.STATION_NAME);
            return;
        }
        name = ValueText.checkedName(text.strip());
        present |= bit(Attribute.STATION_NAME);
    }

    /** Stores a number, rounded half away from zero, or throws {@link IllegalArgumentException} if it is out of range. */
    public void set(Attribute attribute, BigDecimal value) {
        if (!trySet(attribute, value)) {
            throw ValueText.outOfRange(attribute, value.toString());
        }
    }

    /** Stores a time, rounded to the minute, or throws {@link IllegalArgumentException} if it is out of range. */
    public void set(Attribute attribute, Instant time) {
        long minutes = Math.floorDiv(time.getEpochSecond() + 30, 60);
        Domain domain = Domain.of(attribute);
        if (minutes < domain.min() || minutes > domain.max()) {
            throw new IllegalArgumentException(attribute.code() + " " + time + " is outside the years 1700 to 2999");
        }
        put(attribute, (int) minutes);
    }

    /** Stores a number, rounded half away from zero, and returns true; or returns false if it is out of range. */
    public boolean trySet(Attribute attribute, BigDecimal value) {
        Domain domain = Domain.of(attribute);
        // Sized up first, because rescaling 1E+999999999 or 1E-999999999 would not end.
        long magnitude = (long) value.precision() - value.scale();
        if (magnitude > 10 && value.signum() != 0) {
            return false;
        }
        long rounded = magnitude < -10 || value.signum() == 0
                ? 0
                : value.setScale(domain.precision(), RoundingMode.HALF_UP)
                        .unscaledValue()
                        .longValue();
        if (rounded == 360 && domain.max() == 359 && value.compareTo(BigDecimal.valueOf(360)) < 0) {
            rounded = 0; // 359.6 degrees is north. 360 itself is the wire code for "not available".
        }
        if (rounded < domain.min() || rounded > domain.max()) {
            return false;
        }
        put(attribute, (int) rounded);
        return true;
    }

    /** Stores the value that a dataset's text stands for, or throws {@link IllegalArgumentException} with the cause. */
    public void parse(Attribute attribute, String text) {
        ValueText.parse(this, attribute, text.strip());
    }

    /** Returns a value that is present as a dataset spells it. */
    public String text(Attribute attribute) {
        return attribute == Attribute.STATION_NAME
                ? Objects.requireNonNull(name)
                : ValueText.format(Domain.of(attribute), get(attribute));
    }

    public BigDecimal decimal(Attribute attribute) {
        return Domain.of(attribute).decimal(get(attribute));
    }

    public Instant instant(Attribute attribute) {
        return Instant.ofEpochSecond(get(attribute) * 60L);
    }

    public Coded listed(Attribute attribute) {
        return Objects.requireNonNull(Domain.of(attribute).listedValue(get(attribute)));
    }

    public void stamp(TimeStamp stamp) {
        put(Attribute.UTC_DAY, stamp.day());
        put(Attribute.UTC_HOUR, stamp.hour());
        put(Attribute.UTC_MINUTE, stamp.minute());
    }

    /** Sets the observation time, and the time stamp from it. */
    public void observedAt(Instant time) {
        set(Attribute.OBSERVATION_TIME, time);
        stamp(stampOfObservationTime());
    }

    /** Fills a missing time stamp from the observation time, and returns false if the two disagree. */
    public boolean reconcileTimes() {
        if (!has(Attribute.OBSERVATION_TIME)) {
            return true;
        }
        TimeStamp stamp = stampOfObservationTime();
        boolean agree = agrees(Attribute.UTC_DAY, stamp.day())
                && agrees(Attribute.UTC_HOUR, stamp.hour())
                && agrees(Attribute.UTC_MINUTE, stamp.minute());
        if (agree) {
            stamp(stamp);
        }
        return agree;
    }

    private boolean agrees(Attribute attribute, int value) {
        return !has(attribute) || get(attribute) == value;
    }

    private TimeStamp stampOfObservationTime() {
        int minutes = get(Attribute.OBSERVATION_TIME);
        int ofDay = Math.floorMod(minutes, 1440);
        return new TimeStamp(
                LocalDate.ofEpochDay(Math.floorDiv(minutes, 1440)).getDayOfMonth(), ofDay / 60, ofDay % 60);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AttributeValues values
                && present == values.present
                && Arrays.equals(steps, values.steps)
                && Objects.equals(name, values.name);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(steps) * 31 + Long.hashCode(present);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "[", "]");
        for (Attribute attribute : ATTRIBUTES) {
            if (has(attribute)) {
                text.add(attribute.code() + "=" + text(attribute));
            }
        }
        return text.toString();
    }
}

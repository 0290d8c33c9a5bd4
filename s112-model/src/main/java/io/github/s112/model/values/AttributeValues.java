package io.github.s112.model.values;

import io.github.s112.model.Attribute;
import io.github.s112.model.Coded;
import io.github.s112.model.FeatureBuilder;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.TimeStamp;
import io.github.s112.model.ValueDomain;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.text.ValueText;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The values of one feature. A run changes them while it reads and completes the feature. A
 * {@link MetHydroDataAISMessage} holds a copy of its own, which never changes.
 *
 * <p>Millions of these objects pass through a run, so no value is boxed. One int array holds each attribute's steps
 * (see {@link ValueDomain}). The end of that array holds one bit for each attribute, which says whether the attribute
 * has a value.
 */
public final class AttributeValues {
    private static final Attribute[] ATTRIBUTES = Attribute.values();
    private static final SourceFormat[] FORMATS = SourceFormat.values();

    /** The number of attributes. */
    public static final int COUNT = ATTRIBUTES.length;

    private static final AttributeSet OMITS_ZERO =
            AttributeSet.where(each -> each.domain().omitsZero());
    private static final List<Attribute> TEXTS = AttributeSet.TEXTS.toList();
    private static final @Nullable String[] NO_TEXTS = new String[TEXTS.size()];

    private final int[] cells;

    /** In the order of {@link #TEXTS}. The array is replaced and never changed, so that copies can share it. */
    private @Nullable String[] texts = NO_TEXTS;

    /** See {@link #stationPlace()}. It is no attribute, so it is neither written nor compared. */
    private @Nullable Position stationPlace;

    /** See {@link #predictedLevel()}. It is no attribute either. */
    private @Nullable Integer predictedLevel;

    public AttributeValues() {
        cells = new int[COUNT + AttributeSet.WORDS];
    }

    private AttributeValues(AttributeValues other) {
        cells = other.cells.clone();
        texts = other.texts;
        stationPlace = other.stationPlace;
        predictedLevel = other.predictedLevel;
    }

    /** Returns a copy of a feature's values. */
    public static AttributeValues of(MetHydroDataAISMessage feature) {
        AttributeValues values = new AttributeValues();
        for (Attribute attribute : ATTRIBUTES) {
            if (feature.has(attribute)) {
                OptionalInt steps = feature.steps(attribute);
                if (steps.isPresent()) {
                    values.put(attribute, steps.getAsInt());
                } else {
                    values.putText(attribute, feature.text(attribute).orElseThrow());
                }
            }
        }
        return values;
    }

    /** Makes a feature, or throws {@link IllegalStateException} if the source, the position or the time is missing. */
    public MetHydroDataAISMessage toFeature() {
        FeatureBuilder feature = MetHydroDataAISMessage.builder();
        for (int i = next(AttributeSet.ALL, 0); i >= 0; i = next(AttributeSet.ALL, i + 1)) {
            if (ATTRIBUTES[i].domain().kind() == ValueDomain.Kind.TEXT) {
                feature.set(ATTRIBUTES[i], text(ATTRIBUTES[i]));
            } else {
                feature.setSteps(ATTRIBUTES[i], cells[i]);
            }
        }
        return feature.build();
    }

    /** Fills in the attributes that never vary. Also sets the positional accuracy to 0 if it has no value. */
    public void fillConstants() {
        put(Attribute.MESSAGE_ID, 8);
        put(Attribute.DAC, 1);
        put(Attribute.FI, 31);
        put(Attribute.POSITIONAL_ACCURACY, get(Attribute.POSITIONAL_ACCURACY));
    }

    public AttributeValues copy() {
        return new AttributeValues(this);
    }

    public boolean has(Attribute attribute) {
        return (cells[COUNT + (attribute.ordinal() >>> 5)] & (1 << attribute.ordinal())) != 0;
    }

    public boolean hasAny(AttributeSet attributes) {
        return next(attributes, 0) >= 0;
    }

    public boolean hasPosition() {
        return has(Attribute.LATITUDE) && has(Attribute.LONGITUDE);
    }

    public boolean hasTimeStamp() {
        return has(Attribute.UTC_DAY) && has(Attribute.UTC_HOUR) && has(Attribute.UTC_MINUTE);
    }

    /** Returns the attributes in a set that have a value. */
    public AttributeSet present(AttributeSet among) {
        int[] words = new int[AttributeSet.WORDS];
        for (int i = 0; i < words.length; i++) {
            words[i] = cells[COUNT + i] & among.word(i);
        }
        return new AttributeSet(words);
    }

    /**
     * Returns one bit for each of 32 attributes, which is set if the attribute is in a set and has a value. The lowest
     * bit is for the ordinal {@code first}, which must be a multiple of 32 and below {@link #COUNT}.
     */
    public int presenceBits(AttributeSet among, int first) {
        return cells[COUNT + (first >>> 5)] & among.word(first >>> 5);
    }

    /**
     * Returns the ordinal of the first attribute that is in a set and has a value, or -1 if there is none. The search
     * starts at the ordinal {@code from}.
     */
    public int next(AttributeSet among, int from) {
        int wanted = -1 << from;
        for (int word = from >>> 5; word < AttributeSet.WORDS; word++) {
            int found = cells[COUNT + word] & among.word(word) & wanted;
            if (found != 0) {
                return word * Integer.SIZE + Integer.numberOfTrailingZeros(found);
            }
            wanted = -1;
        }
        return -1;
    }

    /** Returns a value's steps; 0 if there is none. */
    public int get(Attribute attribute) {
        return cells[attribute.ordinal()];
    }

    /** Returns the steps of the attribute with an ordinal. */
    public int at(int ordinal) {
        return cells[ordinal];
    }

    /** Stores steps that the caller knows to be within the attribute's domain. */
    public void put(Attribute attribute, int steps) {
        if (steps == 0 && OMITS_ZERO.contains(attribute)) {
            clear(attribute);
            return;
        }
        cells[attribute.ordinal()] = steps;
        cells[COUNT + (attribute.ordinal() >>> 5)] |= 1 << attribute.ordinal();
    }

    /**
     * Stores steps in an attribute that has no value yet, for a reader that stores many at a time. The reader must then
     * call {@link #markAsPresent}. For an attribute that it does not mark, the steps must be 0.
     */
    public void putUnmarked(int ordinal, int steps) {
        cells[ordinal] = steps;
    }

    /** Says which of 32 attributes have got a value. The bits are as {@link #presenceBits} returns them. */
    public void markAsPresent(int first, int presenceBits) {
        cells[COUNT + (first >>> 5)] |= presenceBits;
    }

    public void clear(Attribute attribute) {
        if (has(attribute) && attribute.domain().kind() == ValueDomain.Kind.TEXT) {
            replaceText(attribute, null);
        }
        cells[attribute.ordinal()] = 0;
        cells[COUNT + (attribute.ordinal() >>> 5)] &= ~(1 << attribute.ordinal());
    }

    /** Takes away every value that is not in a set. */
    public void retain(AttributeSet kept) {
        for (int word = 0; word < AttributeSet.WORDS; word++) {
            for (int gone = cells[COUNT + word] & ~kept.word(word); gone != 0; gone &= gone - 1) {
                clear(ATTRIBUTES[word * Integer.SIZE + Integer.numberOfTrailingZeros(gone)]);
            }
        }
    }

    /** Returns the value of an attribute of free text, or null. */
    public @Nullable String freeText(Attribute attribute) {
        return has(attribute) ? texts[TEXTS.indexOf(attribute)] : null;
    }

    /** Stores free text, without the spaces around it. Null or blank takes it away. */
    public void putText(Attribute attribute, @Nullable String text) {
        if (text == null || text.isBlank()) {
            clear(attribute);
            return;
        }
        replaceText(attribute, attribute.domain().checkedText(text));
        put(attribute, 0);
    }

    private void replaceText(Attribute attribute, @Nullable String text) {
        texts = texts.clone();
        texts[TEXTS.indexOf(attribute)] = text;
    }

    public @Nullable String name() {
        return freeText(Attribute.STATION_NAME);
    }

    public void name(@Nullable String text) {
        putText(Attribute.STATION_NAME, text);
    }

    /**
     * Stores a number, rounded half away from zero, or throws {@link IllegalArgumentException} if it is out of range.
     */
    public void set(Attribute attribute, BigDecimal value) {
        put(attribute, attribute.domain().steps(value));
    }

    /** Stores a time, rounded to the minute, or throws {@link IllegalArgumentException} if it is out of range. */
    public void set(Attribute attribute, Instant time) {
        put(attribute, attribute.domain().steps(time));
    }

    /** Stores a number, rounded half away from zero, and returns true; or returns false if it is out of range. */
    public boolean trySet(Attribute attribute, BigDecimal value) {
        OptionalInt steps = attribute.domain().round(value);
        if (steps.isPresent()) {
            put(attribute, steps.getAsInt());
        }
        return steps.isPresent();
    }

    /**
     * Stores a plain number that is in range and needs no rounding, and returns true; or returns false for any other
     * text.
     */
    public boolean tryPlain(Attribute attribute, String text) {
        return tryPlain(attribute, text, 0, text.length());
    }

    /** Does the same as {@link #tryPlain(Attribute, String)} for a part of a text. */
    public boolean tryPlain(Attribute attribute, String text, int from, int to) {
        ValueDomain domain = attribute.domain();
        int steps = domain.isNumber() ? ValueText.plainSteps(text, from, to, domain.precision()) : ValueText.NOT_PLAIN;
        boolean fits = steps >= domain.min() && steps <= domain.max();
        if (fits) {
            put(attribute, steps);
        }
        return fits;
    }

    /** Stores the value that a dataset's text stands for, or throws {@link IllegalArgumentException} with the cause. */
    public void parse(Attribute attribute, String text) {
        if (tryPlain(attribute, text)) {
            return;
        }
        if (attribute.domain().kind() == ValueDomain.Kind.TEXT) {
            putText(attribute, text);
            return;
        }
        OptionalInt steps = attribute.domain().parse(text);
        if (steps.isPresent()) {
            put(attribute, steps.getAsInt());
        } else {
            clear(attribute);
        }
    }

    /** Returns a value as text, in the form that a dataset uses. The value must be present. */
    public String text(Attribute attribute) {
        return attribute.domain().kind() == ValueDomain.Kind.TEXT
                ? Objects.requireNonNull(freeText(attribute))
                : attribute.domain().format(get(attribute));
    }

    public BigDecimal decimal(Attribute attribute) {
        return attribute.domain().decimal(get(attribute));
    }

    public Instant instant(Attribute attribute) {
        return Instant.ofEpochSecond(get(attribute) * 60L);
    }

    public Coded listed(Attribute attribute) {
        return Objects.requireNonNull(attribute.domain().listedValue(get(attribute)));
    }

    /** Returns what the feature was made from, or null if that is not known. */
    public @Nullable SourceFormat sourceFormat() {
        return has(Attribute.SOURCE_FORMAT) ? FORMATS[get(Attribute.SOURCE_FORMAT)] : null;
    }

    public VerticalDatum verticalDatum() {
        return has(Attribute.VERTICAL_DATUM) ? (VerticalDatum) listed(Attribute.VERTICAL_DATUM) : VerticalDatum.UNKNOWN;
    }

    /** Returns the minutes from midnight to the time stamp. */
    public int minuteOfDay() {
        return get(Attribute.UTC_HOUR) * 60 + get(Attribute.UTC_MINUTE);
    }

    /**
     * Returns the time of the observation in minutes since 1970. If the observation has no date, returns the day of the
     * month times 1440, plus the minute of the day.
     */
    public int minute() {
        return has(Attribute.OBSERVATION_TIME)
                ? get(Attribute.OBSERVATION_TIME)
                : get(Attribute.UTC_DAY) * StampCalendar.DAY + minuteOfDay();
    }

    /** Returns the time of the observation in minutes since 1970, or empty if it has no date. */
    public OptionalInt datedMinute() {
        return has(Attribute.OBSERVATION_TIME) ? OptionalInt.of(get(Attribute.OBSERVATION_TIME)) : OptionalInt.empty();
    }

    /**
     * Returns the position that stands for the feature's station, if the station list says that the station has moved.
     * The features from before and after the move then count as one station's. Otherwise it returns null.
     */
    public @Nullable Position stationPlace() {
        return stationPlace;
    }

    public void stationPlace(@Nullable Position place) {
        stationPlace = place;
    }

    /** Returns the prediction that the level was tested against, in centimetres on the level's datum; or null. */
    public @Nullable Integer predictedLevel() {
        return predictedLevel;
    }

    public void predictedLevel(int centimetres) {
        predictedLevel = centimetres;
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

    private TimeStamp stampOfObservationTime() {
        int time = get(Attribute.OBSERVATION_TIME);
        int minuteOfDay = Math.floorMod(time, StampCalendar.DAY);
        return new TimeStamp(StampCalendar.dayOfMonth(time), minuteOfDay / 60, minuteOfDay % 60);
    }

    private boolean agrees(Attribute attribute, int value) {
        return !has(attribute) || get(attribute) == value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AttributeValues values
                && Arrays.equals(cells, values.cells)
                && Arrays.equals(texts, values.texts);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(cells);
    }

    @Override
    public String toString() {
        return present(AttributeSet.ALL).toList().stream()
                .map(attribute -> attribute.code() + "=" + text(attribute))
                .collect(Collectors.joining(", ", "[", "]"));
    }
}

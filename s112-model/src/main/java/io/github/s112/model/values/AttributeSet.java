package io.github.s112.model.values;

import io.github.s112.model.Attribute;
import io.github.s112.model.Profile;
import io.github.s112.model.ValueDomain;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An immutable set of attributes: a bit for each, so that {@link AttributeValues} can test many at once. */
public final class AttributeSet {
    /** The ints that hold a bit for each row of the attribute table. */
    static final int WORDS = (Attribute.values().length + Integer.SIZE - 1) / Integer.SIZE;

    public static final AttributeSet ALL = where(attribute -> true);

    /** The attributes that hold something measured or forecast. */
    public static final AttributeSet READINGS = where(
                    EnumSet.range(Attribute.AVERAGE_WIND_SPEED, Attribute.ICE)::contains)
            .with(Attribute.REPORTED_WATER_LEVEL, Attribute.FORECAST_WATER_LEVEL);

    /** The attributes of free text. */
    public static final AttributeSet TEXTS =
            where(attribute -> attribute.domain().kind() == ValueDomain.Kind.TEXT);

    private final int[] words;

    AttributeSet(int[] words) {
        this.words = words;
    }

    public static AttributeSet of(Attribute... attributes) {
        return where(List.of(attributes)::contains);
    }

    public static AttributeSet of(Profile profile) {
        return where(EnumSet.copyOf(profile.attributes())::contains);
    }

    public static AttributeSet where(Predicate<Attribute> test) {
        int[] words = new int[WORDS];
        for (Attribute attribute : Attribute.values()) {
            if (test.test(attribute)) {
                words[attribute.ordinal() / Integer.SIZE] |= 1 << attribute.ordinal();
            }
        }
        return new AttributeSet(words);
    }

    public AttributeSet with(Attribute... more) {
        return where(each -> contains(each) || List.of(more).contains(each));
    }

    public AttributeSet without(Attribute... fewer) {
        return where(each -> contains(each) && !List.of(fewer).contains(each));
    }

    public boolean contains(Attribute attribute) {
        return (words[attribute.ordinal() / Integer.SIZE] & (1 << attribute.ordinal())) != 0;
    }

    /** Returns the members in the order of the attribute table. */
    public List<Attribute> toList() {
        return Arrays.stream(Attribute.values()).filter(this::contains).toList();
    }

    int word(int index) {
        return words[index];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AttributeSet set && Arrays.equals(words, set.words);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(words);
    }
}

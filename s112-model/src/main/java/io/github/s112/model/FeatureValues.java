package io.github.s112.model;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a feature or its builder holds: steps for most attributes, and text for the rest. */
final class FeatureValues {
    private static final Attribute[] ATTRIBUTES = Attribute.values();

    /** Stands for no value. It is outside the range of every attribute. */
    private static final int ABSENT = Integer.MIN_VALUE;

    private final int[] steps;
    private final Map<Attribute, String> texts;

    FeatureValues() {
        steps = new int[ATTRIBUTES.length];
        Arrays.fill(steps, ABSENT);
        texts = new TreeMap<>();
    }

    FeatureValues(FeatureValues other) {
        steps = other.steps.clone();
        texts = new TreeMap<>(other.texts);
    }

    boolean has(Attribute attribute) {
        return steps[attribute.ordinal()] != ABSENT;
    }

    /** Returns the steps of a value that is present. */
    int get(Attribute attribute) {
        return steps[attribute.ordinal()];
    }

    void put(Attribute attribute, int value) {
        steps[attribute.ordinal()] = value == 0 && attribute.domain().omitsZero() ? ABSENT : value;
    }

    void putText(Attribute attribute, String text) {
        steps[attribute.ordinal()] = 0;
        texts.put(attribute, text);
    }

    void clear(Attribute attribute) {
        steps[attribute.ordinal()] = ABSENT;
        texts.remove(attribute);
    }

    String text(Attribute attribute) {
        String text = texts.get(attribute);
        return text != null ? text : attribute.domain().format(get(attribute));
    }

    BigDecimal decimal(Attribute attribute) {
        return attribute.domain().decimal(get(attribute));
    }

    Instant instant(Attribute attribute) {
        return Instant.ofEpochSecond(get(attribute) * 60L);
    }

    Coded listed(Attribute attribute) {
        return Objects.requireNonNull(attribute.domain().listedValue(get(attribute)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FeatureValues values
                && Arrays.equals(steps, values.steps)
                && texts.equals(values.texts);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(steps);
    }

    @Override
    public String toString() {
        return Arrays.stream(ATTRIBUTES)
                .filter(this::has)
                .map(attribute -> attribute.code() + "=" + text(attribute))
                .collect(Collectors.joining(", ", "[", "]"));
    }
}

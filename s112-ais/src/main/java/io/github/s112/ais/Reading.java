package io.github.s112.ais;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A number from a message, in its unit, or the reason that there is none. A code is never shown as a number. */
public final class Reading {
    /** The station sent "not available" or "no sensor", or this version of the message has no such field. */
    public static final Reading NOT_AVAILABLE = new Reading(Status.NOT_AVAILABLE, null);

    /** The station sent a code that has no meaning. */
    public static final Reading RESERVED = new Reading(Status.RESERVED, null);

    /** What a field held. */
    public enum Status {
        EXACT,
        AT_LEAST,
        AT_MOST,
        NOT_AVAILABLE,
        RESERVED
    }

    private final Status status;
    private final @Nullable BigDecimal number;

    private Reading(Status status, @Nullable BigDecimal number) {
        this.status = status;
        this.number = number;
    }

    /** Returns an exact reading. */
    public static Reading of(BigDecimal value) {
        return new Reading(Status.EXACT, value);
    }

    /** Returns an exact reading of a finite number. */
    public static Reading of(double value) {
        return of(BigDecimal.valueOf(value));
    }

    /** Returns a reading that is off the top of the message's range. */
    public static Reading atLeast(BigDecimal limit) {
        return new Reading(Status.AT_LEAST, limit);
    }

    /** Returns a reading that is off the bottom of the message's range. */
    public static Reading atMost(BigDecimal limit) {
        return new Reading(Status.AT_MOST, limit);
    }

    /** Returns what the field held. */
    public Status status() {
        return status;
    }

    /** Returns the value of an exact reading. */
    public Optional<BigDecimal> value() {
        return status == Status.EXACT ? Optional.ofNullable(number) : Optional.empty();
    }

    /** Returns the limit that an over-range reading is at or beyond. */
    public Optional<BigDecimal> limit() {
        return status == Status.EXACT ? Optional.empty() : Optional.ofNullable(number);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Reading reading && toString().equals(reading.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** Returns a text such as {@code 2.37}, {@code >=121} or {@code not available}. */
    @Override
    public String toString() {
        if (number == null) {
            return status == Status.RESERVED ? "reserved" : "not available";
        }
        return (status == Status.AT_LEAST ? ">=" : status == Status.AT_MOST ? "<=" : "")
                + number.stripTrailingZeros().toPlainString();
    }
}

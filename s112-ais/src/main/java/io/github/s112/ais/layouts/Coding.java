package io.github.s112.ais.layouts;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the bits of a field mean. A raw value is a reading, a limit, "not available", or else reserved. A reading is
 * (raw + bias) / divisor in the field's unit, or one of a list of meanings.
 *
 * <p>A coding changes only while its table is being built.
 */
public final class Coding {
    private final int width;
    private final boolean signed;
    private final int min;
    private final int max;
    private int bias;
    private int divisor = 1;
    private int places;
    private int[] over = {};
    private int[] under = {};
    private int[] unavailable = {};
    private @Nullable Object[] meanings = {};
    private boolean text;
    private boolean limitsAreEnds;

    private Coding(int width, boolean signed, int min, int max) {
        this.width = width;
        this.signed = signed;
        this.min = min;
        this.max = max;
    }

    /** An unsigned number of which every value is valid. */
    static Coding unsigned(int width) {
        return unsigned(width, 0, (1 << width) - 1);
    }

    static Coding unsigned(int width, int min, int max) {
        return new Coding(width, false, min, max);
    }

    static Coding signed(int width, int min, int max) {
        return new Coding(width, true, min, max);
    }

    /**
     * Creates a coding from a list of meanings, indexed by raw value from 0. A raw value is reserved if its meaning is
     * null, or if it is past the end of the list.
     */
    static Coding listed(int width, @Nullable Object... meanings) {
        Coding coding = unsigned(width);
        coding.meanings = meanings;
        return coding;
    }

    static Coding flag() {
        return listed(1, false, true);
    }

    static Coding text(int characters) {
        Coding coding = unsigned(characters * 6, 0, 0);
        coding.text = true;
        return coding;
    }

    /**
     * Creates a coding for degrees from {@code -limit} to {@code limit}, with {@code steps} raw steps in a degree. One
     * degree more than the limit means "not available", such as 91 for a latitude.
     */
    static Coding degrees(int width, int steps, int limit) {
        Coding coding = signed(width, -limit * steps, limit * steps).unavailable((limit + 1) * steps);
        coding.divisor = steps;
        coding.places = 6;
        return coding;
    }

    Coding tenths() {
        divisor = 10;
        places = 1;
        return this;
    }

    Coding hundredths() {
        divisor = 100;
        places = 2;
        return this;
    }

    Coding plus(int steps) {
        bias = steps;
        return this;
    }

    Coding over(int... codes) {
        over = codes;
        return this;
    }

    Coding under(int... codes) {
        under = codes;
        return this;
    }

    /**
     * Sets the codes for "below the range" and "above the range", when they are not the raw values next to the range.
     * These codes then stand for the two ends of the range.
     */
    Coding beyond(int below, int above) {
        limitsAreEnds = true;
        return under(below).over(above);
    }

    /** Gives the codes for "not available" and "no sensor". The first is the one that is sent. */
    Coding unavailable(int... codes) {
        unavailable = codes;
        return this;
    }

    /**
     * Adds the "not available" and "over range" codes of another version. A code that already has a meaning in this
     * coding keeps that meaning.
     */
    Coding alsoCodesOf(Coding other) {
        IntPredicate free = raw -> status(raw) == CodeStatus.RESERVED;
        int[] moreOver = Arrays.stream(other.over).filter(free).toArray();
        unavailable = IntStream.concat(
                        Arrays.stream(unavailable),
                        Arrays.stream(other.unavailable).filter(free))
                .toArray();
        over = IntStream.concat(Arrays.stream(over), Arrays.stream(moreOver)).toArray();
        return this;
    }

    Field as(String name) {
        return new Field(name, 0, this);
    }

    public int width() {
        return width;
    }

    public boolean isSigned() {
        return signed;
    }

    public boolean isText() {
        return text;
    }

    /** Returns the raw value of a field's bits. The value is negative if the field is signed and its top bit is set. */
    public int raw(int bits) {
        return signed ? bits << (32 - width) >> (32 - width) : bits;
    }

    /** Returns whether a raw value can be held in the field's bits at all. */
    public boolean fits(long raw) {
        return signed ? raw >= -(1L << (width - 1)) && raw < 1L << (width - 1) : raw >= 0 && raw < 1L << width;
    }

    public CodeStatus status(int raw) {
        if (contains(unavailable, raw)) {
            return CodeStatus.NOT_AVAILABLE;
        }
        if (meanings.length > 0 ? meaning(raw) != null : raw >= min && raw <= max) {
            return CodeStatus.EXACT;
        }
        return contains(over, raw)
                ? CodeStatus.AT_LEAST
                : contains(under, raw) ? CodeStatus.AT_MOST : CodeStatus.RESERVED;
    }

    private static boolean contains(int[] codes, int raw) {
        for (int code : codes) {
            if (code == raw) {
                return true;
            }
        }
        return false;
    }

    public @Nullable Object meaning(int raw) {
        return raw >= 0 && raw < meanings.length ? meanings[raw] : null;
    }

    /** Returns the number that a reading or a limit stands for, or null for any other code. */
    public @Nullable BigDecimal number(int raw) {
        CodeStatus status = status(raw);
        if (status == CodeStatus.NOT_AVAILABLE || status == CodeStatus.RESERVED) {
            return null;
        }
        int scaled = !limitsAreEnds || status == CodeStatus.EXACT ? raw : status == CodeStatus.AT_MOST ? min : max;
        return BigDecimal.valueOf(steps(scaled, places), places);
    }

    /** Scales a raw value, whatever it means, to steps of 10<sup>-precision</sup>. */
    public long steps(int raw, int precision) {
        return rounded(((long) raw + bias) * power(precision), divisor);
    }

    public int rawOfSteps(int steps, int precision) {
        return (int) rounded((long) steps * divisor, power(precision)) - bias;
    }

    /**
     * Converts a number that another decoder has scaled back to its raw value. This also works for special codes, such
     * as "not available", that the decoder scaled as if they were readings.
     */
    public long rawOfScaled(double value) {
        return Math.round(value * divisor) - bias;
    }

    /** Returns whether the field can hold a number exactly, allowing for the rounding error of a {@code float}. */
    public boolean holdsScaled(double value) {
        return Math.abs(value * divisor - Math.rint(value * divisor)) < 0.01 && fits(rawOfScaled(value));
    }

    public int rawOfMeaning(Object meaning) {
        return Arrays.asList(meanings).indexOf(meaning);
    }

    /** Returns the code for "not available"; 0 for a field that has none. */
    public int notAvailable() {
        return unavailable.length == 0 ? 0 : unavailable[0];
    }

    private static long power(int exponent) {
        long power = 1;
        for (int i = 0; i < exponent; i++) {
            power *= 10;
        }
        return power;
    }

    /** Divides, rounding half away from zero. */
    private static long rounded(long dividend, long divisor) {
        return divisor == 1 ? dividend : (dividend + Long.signum(dividend) * (divisor / 2)) / divisor;
    }
}

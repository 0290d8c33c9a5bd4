package io.github.s112.ais.layouts;

import io.github.s112.ais.wire.Bits;

/** A named run of bits, at an offset from the start of its layout. */
public record Field(String name, int offset, Coding coding) {
    private static final String SPARE = "";

    /** Bits that are passed over. */
    static Field spare(int width) {
        return Coding.unsigned(width, 0, 0).as(SPARE);
    }

    boolean isSpare() {
        return name.equals(SPARE);
    }

    public void put(Bits bits, int start, long raw) {
        bits.put(start + offset, coding.width(), raw);
    }
}

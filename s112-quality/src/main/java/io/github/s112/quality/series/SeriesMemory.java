package io.github.s112.quality.series;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * What the tests have learned about a series up to some time: its earlier tide, and whether its zero has changed. It
 * takes at most 12 KB when it is stored, however long the series is.
 */
public final class SeriesMemory {
    /** The memory of a series that has had no levels yet. */
    public static final SeriesMemory EMPTY = new SeriesMemory(EarlierTide.NONE, false, ZeroState.UNKNOWN);

    final EarlierTide earlier;

    /** True once an operator has accepted levels that go on differing from the predictions. */
    final boolean overrulesPredictions;

    final ZeroState zero;

    SeriesMemory(EarlierTide earlier, boolean overrulesPredictions, ZeroState zero) {
        this.earlier = earlier;
        this.overrulesPredictions = overrulesPredictions;
        this.zero = zero;
    }

    /** Returns whether the tests have learned nothing, as from a station that was heard only for some hours. */
    public boolean isEmpty() {
        return earlier.isEmpty() && zero.equals(ZeroState.UNKNOWN);
    }

    /**
     * Returns this memory for use with a new station list or new corrections. These may explain a change of zero, so
     * the change then ends as soon as the levels are back at their first height.
     */
    public SeriesMemory withNewLists() {
        ZeroState.Shift shift = zero.shift();
        return shift == null
                ? this
                : new SeriesMemory(earlier, overrulesPredictions, new ZeroState(zero.mean(), shift.perhapsExplained()));
    }

    public void write(DataOutput out) throws IOException {
        earlier.write(out);
        out.writeBoolean(overrulesPredictions);
        zero.write(out);
    }

    /** Reads what {@link #write} wrote. */
    public static SeriesMemory read(DataInput in) throws IOException {
        return new SeriesMemory(EarlierTide.read(in), in.readBoolean(), ZeroState.read(in));
    }
}

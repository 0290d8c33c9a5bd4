package io.github.s112.quality.series;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Whether a gauge's zero is as it was at first. All heights are in centimetres.
 *
 * @param mean the mean level in the day before this state, or NaN if it is not known
 * @param shift the change that has not been undone, or null if the zero is as it was
 */
record ZeroState(double mean, @Nullable Shift shift) {
    static final ZeroState UNKNOWN = new ZeroState(Double.NaN, null);

    /**
     * One or more jumps that have moved the zero.
     *
     * @param first the jump with which the shift began
     * @param total the sum of the jumps
     * @param largest the greatest distance that the zero has been from its first height
     * @param meanBefore the mean level in the days before the first jump
     * @param mayEndQuietly whether the zero can come back without a jump. The weather could imitate that for a small
     *     change.
     */
    record Shift(ZeroChange first, double total, double largest, double meanBefore, boolean mayEndQuietly) {
        Shift plus(double jump) {
            double distance = Math.max(largest, Math.abs(total + jump));
            return new Shift(
                    first, total + jump, distance, meanBefore, mayEndQuietly || distance > HiddenJumps.LARGE_JUMP_CM);
        }

        Shift perhapsExplained() {
            return new Shift(first, total, largest, meanBefore, true);
        }
    }

    void write(DataOutput out) throws IOException {
        out.writeDouble(mean);
        out.writeBoolean(shift != null);
        if (shift != null) {
            out.writeInt(shift.first().from());
            out.writeInt(shift.first().centimetres());
            out.writeDouble(shift.total());
            out.writeDouble(shift.largest());
            out.writeDouble(shift.meanBefore());
            out.writeBoolean(shift.mayEndQuietly());
        }
    }

    static ZeroState read(DataInput in) throws IOException {
        double mean = in.readDouble();
        if (!in.readBoolean()) {
            return new ZeroState(mean, null);
        }
        ZeroChange first = new ZeroChange(in.readInt(), OptionalInt.empty(), in.readInt(), true);
        return new ZeroState(
                mean, new Shift(first, in.readDouble(), in.readDouble(), in.readDouble(), in.readBoolean()));
    }
}

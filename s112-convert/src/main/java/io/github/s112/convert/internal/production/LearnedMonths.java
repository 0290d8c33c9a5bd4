package io.github.s112.convert.internal.production;

import io.github.s112.convert.internal.archive.ArchiveChange;
import io.github.s112.convert.internal.reference.StationMemories;
import java.io.IOException;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * What the quality tests had learned at the end of each month, as the archive keeps it in {@code reference/}. A night
 * then does not have to test all the years before it. A file that is missing or out of date is simply made again.
 */
final class LearnedMonths {
    private final ArchiveChange change;
    private boolean hasWritten;

    LearnedMonths(ArchiveChange change) {
        this.change = change;
    }

    private static String name(YearMonth month) {
        return "reference/" + month + ".bin.gz";
    }

    /** Returns what was learned by the end of a month, or null unless that was made from the given checksum. */
    @Nullable
    StationMemories after(YearMonth month, String madeFrom) throws IOException {
        StationMemories.Stored stored = StationMemories.read(change.latest(name(month)));
        return stored != null && stored.madeFrom().equals(madeFrom) ? stored.memories() : null;
    }

    void store(YearMonth month, String madeFrom, StationMemories memories) throws IOException {
        if (after(month, madeFrom) == null) {
            byte[] bytes = memories.toBytes(madeFrom);
            change.write(name(month), out -> out.write(bytes));
            hasWritten = true;
        }
    }

    boolean hasWritten() {
        return hasWritten;
    }
}

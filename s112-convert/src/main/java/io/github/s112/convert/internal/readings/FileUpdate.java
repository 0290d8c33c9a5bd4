package io.github.s112.convert.internal.readings;

import io.github.s112.convert.internal.network.NetworkSource;
import io.github.s112.convert.internal.network.OptionTexts;
import io.github.s112.convert.internal.spill.DaySpool;
import java.util.Map;

/**
 * A file that this run has read, because it is new, or it has changed, or its options have.
 *
 * @param stamp see {@link KnownFile#stamp}
 * @param readings all that the file gives now
 * @param withEarlierOptions what the same file gives with each set of options that its source had before
 */
public record FileUpdate(
        NetworkSource source,
        Origin origin,
        String stamp,
        DaySpool.Batch readings,
        Map<OptionTexts, DaySpool.Batch> withEarlierOptions) {}

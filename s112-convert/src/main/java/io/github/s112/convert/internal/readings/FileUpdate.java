package io.github.s112.convert.internal.readings;

import io.github.s112.convert.internal.network.OptionTexts;
import io.github.s112.convert.internal.spill.DaySpool;
import java.util.Map;
import java.util.function.Predicate;

/**
 * A file that this run has read, because it is new, or it has changed, or its options have.
 *
 * @param stamp see {@link KnownFile#stamp}
 * @param endsWithWholeLine see {@link KnownFile#endsWithWholeLine}
 * @param isOfItsSource says whether a file is one of the same source, or is of no source any more
 * @param readings all that the file gives now
 * @param withEarlierOptions what the same file gives with each set of options that its source had before
 */
public record FileUpdate(
        Origin origin,
        String stamp,
        boolean endsWithWholeLine,
        Predicate<FileKey> isOfItsSource,
        DaySpool.Batch readings,
        Map<OptionTexts, DaySpool.Batch> withEarlierOptions) {}

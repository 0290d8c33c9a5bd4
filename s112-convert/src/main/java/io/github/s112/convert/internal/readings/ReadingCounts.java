package io.github.s112.convert.internal.readings;

import java.util.SortedMap;
import java.util.TreeMap;

/** What a run did to the stored observations. */
public final class ReadingCounts {
    public long added;
    public long replaced;

    /** For each file whose options have changed, how many readings it no longer holds, which stay as they were read. */
    public final SortedMap<String, Long> withEarlierOptions = new TreeMap<>();

    /** For each dataset among the sources, how many features its new version no longer has. */
    public final SortedMap<String, Long> goneFromDatasets = new TreeMap<>();
}

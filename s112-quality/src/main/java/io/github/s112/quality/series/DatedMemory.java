package io.github.s112.quality.series;

/**
 * What the tests had learned about a series at a minute.
 *
 * @param minute counted from 1970; the levels from this minute on are not yet in the memory
 */
public record DatedMemory(SeriesMemory memory, int minute) {
    public static final DatedMemory EMPTY = new DatedMemory(SeriesMemory.EMPTY, Integer.MIN_VALUE);
}

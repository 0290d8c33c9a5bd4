package io.github.s112.convert;

/** Hears how far the inputs have been read. It is called often, so it should be quick. */
@FunctionalInterface
public interface Progress {
    /**
     * Takes the bytes read so far.
     *
     * @param done the bytes read from all inputs, as they are stored, before any unpacking
     * @param total the size of all inputs, or -1 when a stream is among them
     */
    void at(long done, long total);
}

package io.github.s112.io.threads;

import java.io.IOException;

/** Takes items that another thread has made. */
@FunctionalInterface
public interface Taker<T> {
    void take(T item) throws IOException;
}

package io.github.s112.ais.wire;

import java.io.IOException;

/** Takes the whole messages of a log or of another decoder's records. */
@FunctionalInterface
public interface MessageSink {
    void message(AisMessage message) throws IOException;
}

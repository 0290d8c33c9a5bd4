package io.github.s112.ais.logs;

import org.jspecify.annotations.Nullable;

/**
 * A sentence that passed its checks, still in the scanner's buffer.
 *
 * @param key stands for the fields that all fragments of the message share: talker, count, sequence number and channel
 * @param payload where its payload starts; the comma at {@code payloadEnd} comes before the count of fill bits
 * @param sentence its text, if that is kept
 */
record Fragment(
        Segment text,
        long key,
        int count,
        int number,
        int payload,
        int payloadEnd,
        LineNotes notes,
        @Nullable String sentence) {
    int fillBits() {
        return text.bytes[payloadEnd + 1] - '0';
    }

    long payloadKey() {
        return text.key(payload, payloadEnd);
    }
}

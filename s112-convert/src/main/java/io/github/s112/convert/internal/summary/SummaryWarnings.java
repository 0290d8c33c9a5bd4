package io.github.s112.convert.internal.summary;

import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Warnings that sum up many reports, such as "12 levels in a spike". Each has a key, which stays the same while its
 * count grows. A listener uses the key to announce each warning only once.
 */
public final class SummaryWarnings {
    private final Map<Object, Warning> byKey = new LinkedHashMap<>();

    record Warning(WarningKind kind, Message message) {}

    public void put(Object key, WarningKind kind, Message message) {
        byKey.put(key, new Warning(kind, message));
    }

    public void put(Object key, WarningKind kind, String words) {
        put(key, kind, Message.of(words));
    }

    Map<Object, Warning> byKey() {
        return byKey;
    }
}

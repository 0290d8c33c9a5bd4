package io.github.s112.model.messages;

/** Receives warnings. The user sees a warning once, however often it is given with the same words. */
@FunctionalInterface
public interface Warnings {
    Warnings IGNORED = (kind, message) -> {};

    void warn(WarningKind kind, Message message);

    default void warn(WarningKind kind, String words) {
        warn(kind, Message.of(words));
    }
}

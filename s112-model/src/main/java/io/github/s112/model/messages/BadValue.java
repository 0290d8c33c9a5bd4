package io.github.s112.model.messages;

import org.jspecify.annotations.Nullable;

/**
 * Says that a value in the user's data cannot be used, such as a cell that is not a number. A reader catches this
 * exception and rejects the record. Any other exception is a mistake in the program, and ends the run.
 */
public final class BadValue extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Message message;

    public BadValue(String cause) {
        this(Message.of(cause));
    }

    public BadValue(Message cause) {
        this(cause, null);
    }

    public BadValue(Message cause, @Nullable Throwable behind) {
        super(cause.forJava(), behind);
        message = cause;
    }

    /** The parts are not serialised, so an exception that was read from a stream has only its text. */
    Message message() {
        return message != null ? message : Message.of(String.valueOf(getMessage()));
    }
}

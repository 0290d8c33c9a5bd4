package io.github.s112.model.messages;

import io.github.s112.model.S112Exception;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A failure whose message names options. {@link #getMessage()} names them as Java methods. The command asks for the
 * other wording with {@link #worded}.
 */
public final class Failure extends S112Exception {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Message message;

    public Failure(Kind kind, Message message) {
        this(kind, message, null, List.of());
    }

    /** Creates a failure that the user can mend by adding arguments. See {@link #argumentsToAdd()}. */
    public Failure(Kind kind, Message message, @Nullable Throwable cause, List<String> argumentsToAdd) {
        super(kind, message.forJava(), cause, argumentsToAdd);
        this.message = message;
    }

    /** The parts are not serialised, so a failure that was read from a stream has only its text. */
    Message message() {
        return message != null ? message : Message.of(String.valueOf(getMessage()));
    }

    /** Returns the same failure with its message as plain text, in the given wording. */
    public S112Exception worded(Function<Message, String> wording) {
        S112Exception plain = new S112Exception(kind(), wording.apply(message()), getCause(), argumentsToAdd());
        plain.setStackTrace(getStackTrace());
        return plain;
    }
}

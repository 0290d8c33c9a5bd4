package io.github.s112.model;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A failure whose message is fit to show to a user: it names the file, the line, the cause and the remedy. Only this
 * library extends it.
 */
public class S112Exception extends IOException {
    private static final long serialVersionUID = 1L;

    /** Where the fault lies. */
    public enum Kind {
        /** The data fell short, as when there is nothing to convert. The command exits with 1. */
        DATA,
        /** An option is missing or wrong. The command exits with 2. */
        OPTIONS,
        /** The work could not be done: unreadable input, a full disk, a limit passed. The command exits with 3. */
        CANNOT_RUN
    }

    private final Kind kind;
    private final String[] argumentsToAdd;

    /** Creates a failure. */
    public S112Exception(Kind kind, String message) {
        this(kind, message, null);
    }

    /** Creates a failure that explains another. */
    public S112Exception(Kind kind, String message, @Nullable Throwable cause) {
        this(kind, message, cause, List.of());
    }

    /** Creates a failure that the user can fix by adding options. See {@link #argumentsToAdd()}. */
    public S112Exception(Kind kind, String message, @Nullable Throwable cause, List<String> argumentsToAdd) {
        super(message, cause);
        this.kind = kind;
        this.argumentsToAdd = argumentsToAdd.toArray(String[]::new);
    }

    /** Returns where the fault lies. */
    public Kind kind() {
        return kind;
    }

    /**
     * Returns the options that are missing from the command line. Each flag is followed by a placeholder in capitals,
     * such as {@code --unit UNIT}. The list is empty for most failures.
     */
    public List<String> argumentsToAdd() {
        return List.of(argumentsToAdd);
    }
}

package io.github.s112.io.files;

import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.Failure;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.OptionName;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Turns the system's failures into messages that name the file, the cause and the remedy. */
public final class Failures {
    private static final String STOPPED =
            "the program was told to stop, so the output was not written. Any earlier output is still there.";

    private Failures() {}

    public static IOException reading(String name, IOException e) {
        if (e instanceof S112Exception || Thread.currentThread().isInterrupted()) {
            return e;
        }
        String text = e instanceof NoSuchFileException
                ? "there is no such file. Check the name."
                : e instanceof AccessDeniedException
                        ? "permission is denied. Check who may read it."
                        : cause(e) + ". Check the file and its disk.";
        return new S112Exception(S112Exception.Kind.CANNOT_RUN, "cannot read " + name + ": " + text, e);
    }

    public static S112Exception writing(Object name, IOException e) {
        if (e instanceof S112Exception told) {
            return told;
        }
        if (Temporary.anyWasStopped() && (e instanceof NoSuchFileException || e instanceof InterruptedIOException)) {
            return new S112Exception(S112Exception.Kind.CANNOT_RUN, STOPPED, e);
        }
        String cause = cause(e);
        String text = e instanceof NoSuchFileException
                ? "its folder does not exist. Create the folder first."
                : e instanceof AccessDeniedException
                        ? "permission is denied. Choose a folder that you may write in."
                        : cause.matches("(?is).*(no space|disk is full|quota|too large|not enough space).*")
                                ? "the disk is full, or a limit on file size was reached (" + cause
                                        + "). Free some room, or write elsewhere."
                                : cause + ". Check the name and the disk.";
        return new S112Exception(S112Exception.Kind.CANNOT_RUN, "cannot write " + name + ": " + text, e);
    }

    /** Describes a failure to write in the folder for temporary files, which is no fault of the input or the output. */
    public static S112Exception temporaryFolder(Path folder, IOException e) {
        if (e instanceof S112Exception told) {
            return told;
        }
        String text = e instanceof NoSuchFileException
                ? "the folder does not exist. Create it"
                : e instanceof AccessDeniedException
                        ? "permission is denied. Allow writing there"
                        : cause(e) + ". Free some room there";
        return new Failure(
                S112Exception.Kind.CANNOT_RUN,
                Message.of("cannot write a temporary file in " + folder + ": " + text
                                + ", or name another folder with -Djava.io.tmpdir")
                        .then(Message.either(" in S112_OPTS.", ".")),
                new InTemporaryFolder(e),
                List.of());
    }

    /** Returns whether a failure came from {@link #temporaryFolder}. */
    public static boolean isOfTemporaryFolder(Throwable failure) {
        Throwable cause = failure.getCause();
        return failure instanceof InTemporaryFolder || (cause != null && isOfTemporaryFolder(cause));
    }

    /** Marks the cause of a failure to write a temporary file. */
    private static final class InTemporaryFolder extends IOException {
        private static final long serialVersionUID = 1L;

        InTemporaryFolder(IOException cause) {
            super(cause.getMessage(), cause);
        }
    }

    static InterruptedIOException stopped() {
        return new InterruptedIOException(STOPPED);
    }

    private static String cause(IOException e) {
        return e instanceof FileSystemException failure && failure.getReason() != null
                ? failure.getReason()
                : Objects.requireNonNullElse(e.getMessage(), e.getClass().getSimpleName());
    }

    public static S112Exception options(String message) {
        return new S112Exception(S112Exception.Kind.OPTIONS, message);
    }

    public static S112Exception options(Message message) {
        return new Failure(S112Exception.Kind.OPTIONS, message);
    }

    /** Returns a failure that the user can mend by adding one option. The placeholder stands for its value. */
    public static S112Exception missingOption(Message message, OptionName option, String placeholder) {
        return new Failure(S112Exception.Kind.OPTIONS, message, null, List.of(option.flag(), placeholder));
    }
}

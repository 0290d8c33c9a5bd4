package io.github.s112.io.files;

import io.github.s112.model.S112Exception;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Turns the system's failures into messages that name the file, the cause and the remedy. */
public final class Failures {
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

    private static String cause(IOException e) {
        return e instanceof FileSystemException failure && failure.getReason() != null
                ? failure.getReason()
                : Objects.requireNonNullElse(e.getMessage(), e.getClass().getSimpleName());
    }

    public static S112Exception options(String message) {
        return new S112Exception(S112Exception.Kind.OPTIONS, message);
    }
}

package io.github.s112.convert;

import io.github.s112.convert.internal.settings.CallersFailure;
import io.github.s112.io.threads.Interruption;
import io.github.s112.model.S112Exception;
import java.io.IOException;
import java.util.function.Consumer;

/**
 * Handles the exceptions that pass between a run and the program that started it. These are the run's own failures, and
 * exceptions from that program's callbacks.
 */
final class Caller {
    /** A run, or a step of one. */
    @FunctionalInterface
    interface Work<T> {
        T run() throws IOException;
    }

    private Caller() {}

    /** Runs the caller's own code. If that code throws, the run ends and {@link #run} throws the same exception. */
    static void callBack(Runnable code) {
        try {
            code.run();
        } catch (RuntimeException e) {
            throw new CallersFailure(e);
        }
    }

    static Progress guarded(Progress progress) {
        return (done, total) -> callBack(() -> progress.at(done, total));
    }

    static Consumer<Rejection> guarded(Consumer<? super Rejection> listener) {
        return rejection -> callBack(() -> listener.accept(rejection));
    }

    static <T> T run(Wording wording, Work<T> work) throws IOException {
        try {
            return work.run();
        } catch (CallersFailure e) {
            throw e.thrown();
        } catch (IOException e) {
            // Check for an interrupt first. An interrupt closes any channel in use, which would look like a disk
            // failure.
            Interruption.check();
            throw e instanceof S112Exception failure ? wording.worded(failure) : e;
        }
    }
}

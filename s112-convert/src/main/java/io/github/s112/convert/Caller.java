package io.github.s112.convert;

import io.github.s112.convert.internal.settings.CallersFailure;
import io.github.s112.convert.internal.settings.RejectionListener;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.io.text.OptionNames;
import io.github.s112.io.threads.Interruption;
import io.github.s112.model.S112Exception;
import java.io.IOException;
import java.util.function.Consumer;

/** The border between a run and the program that started it: what the run throws, and what that program's own code does. */
final class Caller {
    /** A run, or a step of one. */
    @FunctionalInterface
    interface Work<T> {
        T run() throws IOException;
    }

    private Caller() {}

    /** Runs code of the caller's. Whatever it throws ends the run, and comes out of {@link #run} as it is. */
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

    static RejectionListener guarded(Consumer<? super Rejection> listener, Settings settings) {
        return (reason, file, line, detail) -> callBack(() -> listener.accept(
                new Rejection(file, line, reason.id(), detail, settings.wording.apply(reason.advice()))));
    }

    static <T> T run(Wording wording, Work<T> work) throws IOException {
        try {
            return work.run();
        } catch (CallersFailure e) {
            throw e.thrown();
        } catch (IOException e) {
            // An interrupt closes any channel in use, which would otherwise read as a fault of the disk.
            Interruption.check();
            throw e instanceof S112Exception failure && wording == Wording.JAVA ? OptionNames.forJava(failure) : e;
        }
    }
}

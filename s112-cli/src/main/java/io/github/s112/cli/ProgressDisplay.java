package io.github.s112.cli;

import io.github.s112.convert.Progress;
import java.io.IOException;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar. It appears after one second, and only if someone is watching the terminal. */
final class ProgressDisplay {
    private static final long QUIET_NANOS = 1_000_000_000;
    private static final int WIDTH = 58;

    private final Terminal terminal;
    private final boolean countsBytes;
    private @Nullable ProgressBar bar;
    private boolean decided;

    /** What a command does while the bar is shown. */
    @FunctionalInterface
    interface Work<T> {
        T with(Progress progress) throws IOException;
    }

    private ProgressDisplay(Terminal terminal, boolean countsBytes) {
        this.terminal = terminal;
        this.countsBytes = countsBytes;
    }

    /** Runs work whose progress is counted in bytes. Pass false for {@code isShown} if results go to the screen. */
    static <T> T ofBytes(Terminal terminal, boolean isShown, Work<T> work) throws IOException {
        return isShown ? new ProgressDisplay(terminal, true).during(work) : work.with((done, total) -> {});
    }

    /** Runs work whose progress is counted in steps of its own. */
    static <T> T ofSteps(Terminal terminal, Work<T> work) throws IOException {
        return new ProgressDisplay(terminal, false).during(work);
    }

    private <T> T during(Work<T> work) throws IOException {
        long start = System.nanoTime();
        Progress progress = (done, total) -> {
            if (!decided && System.nanoTime() - start > QUIET_NANOS) {
                decided = true;
                bar = terminal.interactive().getAsBoolean() ? bar(done, total) : null;
            }
            if (bar != null) {
                bar.stepTo(done);
            }
        };
        try {
            return work.with(progress);
        } finally {
            if (bar != null) {
                bar.close();
                terminal.err()
                        .append("\r")
                        .append(" ".repeat(WIDTH))
                        .append("\r")
                        .flush();
            }
        }
    }

    private ProgressBar bar(long done, long total) {
        return new ProgressBarBuilder()
                .setTaskName("")
                .setInitialMax(total)
                .startsFrom(done, Duration.ofNanos(QUIET_NANOS))
                .setUnit(countsBytes ? "M" : "", countsBytes ? 1_000_000 : 1)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .setConsumer(new DelegatingProgressBarConsumer(
                        text -> terminal.err().append("\r").append(text).flush(), WIDTH))
                .build();
    }
}

package io.github.s112.cli;

import io.github.s112.convert.Input;
import io.github.s112.convert.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** The inputs of a command, and the progress bar that follows them. */
final class InputArguments {
    private static final long QUIET_NANOS = 1_000_000_000;
    private static final int WIDTH = 58;

    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description = "A file, a folder, or - for standard input. It may be compressed.")
    List<Path> paths = new ArrayList<>();

    private @Nullable ProgressBar bar;
    private boolean decided;

    List<Input> inputs(Terminal terminal) {
        return paths.stream()
                .map(path -> path.toString().equals("-")
                        ? Input.of("standard input", terminal.in(), Path.of("/dev/stdin"))
                        : Input.of(path))
                .toList();
    }

    /** What a command does with its inputs. */
    @FunctionalInterface
    interface Work<T> {
        T with(Progress progress) throws IOException;
    }

    /**
     * Runs the work. Shows a progress bar after one second, if {@code showProgress} is true and the terminal is
     * interactive. Pass false when the results go to the screen.
     */
    <T> T read(Terminal terminal, boolean showProgress, Work<T> work) throws IOException {

        long start = System.nanoTime();
        Progress progress = (done, total) -> {
            if (showProgress && !decided && System.nanoTime() - start > QUIET_NANOS) {
                decided = true;
                bar = terminal.interactive().getAsBoolean() ? bar(terminal, done, total) : null;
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

    private static ProgressBar bar(Terminal terminal, long done, long total) {
        return new ProgressBarBuilder()
                .setTaskName("")
                .setInitialMax(total)
                .startsFrom(done, Duration.ofNanos(QUIET_NANOS))
                .setUnit("M", 1_000_000)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .setConsumer(new DelegatingProgressBarConsumer(
                        text -> terminal.err().append("\r").append(text).flush(), WIDTH))
                .build();
    }
}

package io.github.s112.convert;

import io.github.s112.convert.internal.production.ProductionRun;
import io.github.s112.convert.internal.production.RunChoices;
import io.github.s112.convert.internal.settings.Filter;
import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.io.files.Failures;
import io.github.s112.io.options.OptionList;
import io.github.s112.io.options.Options;
import io.github.s112.model.S112Exception;
import io.github.s112.model.values.MinuteSpan;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs a network of gauges. It adds what is new in the sources to an archive, and issues each dataset whose features
 * have changed.
 *
 * <pre>{@code
 * ProductionReport report = Production.of(Path.of("network.toml")).requireComplete(95).run();
 * }</pre>
 *
 * <p>The archive changes as a whole or not at all. A bad source does not stop a run, and is named in the report. A
 * mistake in the network file or in one of its lists throws an {@link S112Exception}, and nothing is written.
 *
 * <p>A production is not thread-safe. It can be run any number of times, but only one run can use an archive at once.
 */
public final class Production {
    private static final int ALL_PERCENT = 100;

    private final Path networkFile;
    private boolean isDryRun;
    private boolean rebuilds;
    private Options span = Options.NONE;
    private @Nullable Double requiredPercent;
    private @Nullable Path summary;
    private Progress progress = (done, total) -> {};

    private Production(Path networkFile) {
        this.networkFile = networkFile;
    }

    /** Takes a network file in TOML. It is read when the production is run. */
    public static Production of(Path networkFile) {
        return new Production(Objects.requireNonNull(networkFile, "networkFile"));
    }

    /** Only reports what would be issued and why. The archive is not changed. */
    public Production dryRun() {
        isDryRun = true;
        return this;
    }

    /** Starts again from the files that the sources have now. The earlier readings move to the history. */
    public Production rebuild() {
        rebuilds = true;
        return this;
    }

    /** Issues no period that ends before this time, and reports on the stations from this time on. */
    public Production since(Instant time) {
        span = span.with(ReadingOptions.SINCE, time);
        return this;
    }

    /** Issues no period that begins after this time, and reports on the stations up to and including this time. */
    public Production until(Instant time) {
        span = span.with(ReadingOptions.UNTIL, time);
        return this;
    }

    /**
     * Sets {@code --since} or {@code --until} from a text as it is typed on the command line, such as "2026-03".
     *
     * @throws S112Exception if there is no such option, or the text is not a value of it
     */
    public Production option(String flag, String text) throws S112Exception {
        try {
            span = span.withText(OptionList.named(flag, List.of(ReadingOptions.SINCE, ReadingOptions.UNTIL)), text);
        } catch (S112Exception e) {
            throw Wording.COMMAND_LINE.worded(e);
        }
        return this;
    }

    /**
     * Asks that each listed station has at least this percentage of its levels usable. The datasets are issued even if
     * a station falls short.
     *
     * @throws IllegalArgumentException unless the percentage is from 0 to 100
     */
    public Production requireComplete(double percent) {
        if (!(percent >= 0 && percent <= ALL_PERCENT)) {
            throw new IllegalArgumentException("a percentage is from 0 to 100, and not " + percent);
        }
        requiredPercent = percent;
        return this;
    }

    /** Writes {@link ProductionReport#toJson()} to a file. */
    public Production summary(Path file) {
        summary = file;
        return this;
    }

    /** Tells a listener how far the run has come. Its numbers are steps of the run, and not bytes. */
    public Production onProgress(Progress listener) {
        progress = Caller.guarded(listener);
        return this;
    }

    /** Runs the network once. */
    public ProductionReport run() throws IOException {
        MinuteSpan minutes = new Filter(span).span();
        if (minutes.first() > minutes.last()) {
            throw Failures.options(
                    "the time given as since is after the time given as until, so no period could be issued.");
        }
        RunChoices choices = new RunChoices(isDryRun, rebuilds, minutes, requiredPercent, summary, progress);
        return Caller.run(Wording.NETWORK_FILE, () -> ProductionRun.run(networkFile, choices, InputFormat.KNOWN));
    }
}

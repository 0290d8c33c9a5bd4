package io.github.s112.convert.internal.run;

import io.github.s112.convert.internal.settings.DatasetOptions;
import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.summary.RejectList;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.io.files.Shutdown;
import io.github.s112.io.files.Staging;
import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.Failure;
import io.github.s112.model.messages.Message;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run's tally and its two files: the summary and the list of rejects. These files are kept even when no dataset is
 * written.
 */
final class SummaryFiles implements Closeable {
    final Tally tally;
    private final Staging staging;
    private final @Nullable RejectList rejects;
    private final Staging.@Nullable Entry summary;

    SummaryFiles(Settings settings, Staging staging) throws IOException {
        this.staging = staging;
        try {
            Path summaryFile = settings.get(ReadingOptions.SUMMARY).orElse(null);
            Path rejectsFile = settings.get(ReadingOptions.REJECTS).orElse(null);
            summary = summaryFile == null ? null : staging.add(summaryFile);
            rejects = rejectsFile == null
                    ? null
                    : new RejectList(rejectsFile, staging.add(rejectsFile).open(), true);
        } catch (IOException e) {
            staging.close();
            throw e;
        }
        tally = new Tally(settings, rejects, warning -> {});
    }

    /** Writes both files under their temporary names. */
    private void prepare() throws IOException {
        if (rejects != null) {
            rejects.flush();
        }
        if (summary != null && summary.temporary() != null) {
            summary.write(tally.toJson());
        }
    }

    void commit() throws IOException {
        commitAfter(new Staging(List.of()));
    }

    /** Commits a dataset and then these files. A signal cannot come between the two. */
    void commitAfter(Staging dataset) throws IOException {
        // Write these files first, so that a full disk is noticed before the dataset replaces an older one.
        prepare();
        Shutdown.delayDuring(() -> {
            dataset.commit();
            // Write the summary again, because it can now also say what happened to the earlier datasets.
            prepare();
            if (rejects != null) {
                rejects.close();
            }
            staging.commit();
        });
        if (summary != null && summary.temporary() == null) {
            summary.write(tally.toJson());
        }
    }

    void failIfStrictIsBroken() throws IOException {
        if (!tally.rejected().isEmpty() || tally.conflicts() > 0) {
            commit();
            throw new Failure(
                    S112Exception.Kind.DATA,
                    Message.of((tally.rejected().isEmpty() ? "levels are in conflict" : "records were rejected")
                                    + ", so under ")
                            .then(DatasetOptions.STRICT)
                            .then(" no file was written. Correct them, or leave out ")
                            .then(DatasetOptions.STRICT)
                            .then(".\n" + tally));
        }
    }

    @Override
    public void close() throws IOException {
        try (staging) {
            if (rejects != null) {
                rejects.close();
            }
        }
    }
}

package io.github.s112.convert.internal.production;

import io.github.s112.convert.Progress;
import io.github.s112.model.values.MinuteSpan;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What the user chose for one run, as against the network file, which holds for all runs.
 *
 * @param span the time that the report covers, and that a period must overlap to be issued
 * @param requiredPercent the share of usable levels that each station must reach, or null
 * @param summary the file for the report as JSON, or null
 */
public record RunChoices(
        boolean isDryRun,
        boolean rebuilds,
        MinuteSpan span,
        @Nullable Double requiredPercent,
        @Nullable Path summary,
        Progress progress) {}

package io.github.s112.convert.internal.production;

import io.github.s112.convert.internal.archive.ArchiveChange;
import io.github.s112.convert.internal.input.KnownFormats;
import io.github.s112.convert.internal.network.Network;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.io.files.Failures;
import io.github.s112.io.threads.Interruption;
import io.github.s112.model.stations.StationList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * What the steps of one run share.
 *
 * @param making the settings for making datasets
 * @param readingSettings the settings for reading a file, apart from the options of its source
 * @param ownOutputs what the run writes, which is never a source
 */
record RunContext(
        Network network,
        KnownFormats formats,
        ArchiveChange change,
        Settings making,
        Settings readingSettings,
        StationList stations,
        List<Path> ownOutputs,
        Tally tally,
        RunOutcome outcome) {
    /** A run goes on after a file that it cannot read. But an interrupt or a full temporary folder must end it. */
    static void stopUnlessFileIsAtFault(IOException failure) throws IOException {
        Interruption.check();
        if (Failures.isOfTemporaryFolder(failure)) {
            throw failure;
        }
    }
}

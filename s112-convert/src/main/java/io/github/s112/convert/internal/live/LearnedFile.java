package io.github.s112.convert.internal.live;

import io.github.s112.convert.internal.reference.StationMemories;
import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.io.bytes.Sha256;
import io.github.s112.io.files.Staging;
import io.github.s112.io.options.Option;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.quality.series.RecentLevels;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The file in the journal's folder that keeps what the quality tests have learned, for the time after a restart. */
final class LearnedFile {
    final StationMemories memories;

    private final Path file;
    private final String listChecksums;
    private byte[] saved;

    LearnedFile(Path journal, Settings settings, Tally tally) throws IOException {
        file = journal.resolve(".reference");
        StringBuilder lists = new StringBuilder();
        for (Option<Path> option : List.of(ReadingOptions.STATIONS, ReadingOptions.CORRECTIONS)) {
            Optional<Path> list = settings.get(option).filter(Files::isRegularFile);
            lists.append(list.isPresent() ? Sha256.of(list.get()) : "-");
        }
        listChecksums = lists.toString();
        StationMemories.Stored stored = StationMemories.read(file);
        if (stored == null && Files.exists(file)) {
            tally.warn(
                    WarningKind.LEVEL,
                    file
                            + " is damaged, so the quality tests learn each station's tide again. They cannot find a fault that began before the last "
                            + RecentLevels.DAYS + " days.");
        }
        memories = stored == null ? new StationMemories() : stored.memories();
        saved = memories.toBytes(listChecksums);
        if (stored != null && !stored.madeFrom().equals(listChecksums)) {
            memories.useNewLists();
        }
    }

    /** Writes the file, if the tests have learned something new. */
    void save() throws IOException {
        byte[] bytes = memories.toBytes(listChecksums);
        if (!Arrays.equals(bytes, saved)) {
            try (Staging staging = new Staging(List.of()).durable()) {
                try (OutputStream out = staging.add(file).open()) {
                    out.write(bytes);
                }
                staging.commit();
            }
            saved = bytes;
        }
    }
}

package io.github.s112.convert.internal.output;

import io.github.s112.convert.internal.summary.SplitSummary;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.io.files.StagedFolder;
import io.github.s112.io.files.Staging;
import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.Failure;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.stations.StationIndex;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The folder into which a conversion writes a split. It tells the summary which files were written. */
final class ConversionFolder implements SplitFolder {
    private static final int MOST_CAUSES_SHOWN = 5;

    private final StagedFolder staged;
    private final SplitNames names;
    private final Tally tally;
    private final Map<String, StationIndex.Entry> stationsByFile = new LinkedHashMap<>();
    private boolean wroteAny;

    ConversionFolder(StagedFolder staged, SplitNames names, Tally tally) {
        this.staged = staged;
        this.names = names;
        this.tally = tally;
    }

    @Override
    public Path file(String unique) {
        return staged.temporary().resolve(names.of(unique));
    }

    @Override
    public List<String> namesOf(List<StationIndex.Entry> stations) {
        return names.ofStations(stations);
    }

    @Override
    public Staging staging() {
        return new Staging(List.of());
    }

    @Override
    public void written(Path dataset, int files, StationIndex.@Nullable Entry station) {
        wroteAny = true;
        staged.countWritten(files);
        if (station != null) {
            stationsByFile.put(String.valueOf(dataset.getFileName()), station);
        }
    }

    @Override
    public void finished(Collection<Message> warnings) throws S112Exception {
        if (!wroteAny) {
            throw new Failure(
                    S112Exception.Kind.DATA,
                    Message.of("nothing was written. ")
                            .then(Message.join(
                                    " ",
                                    warnings.stream().limit(MOST_CAUSES_SHOWN).toList())));
        }
        warnings.forEach(warning -> tally.warn(WarningKind.OUTPUT, warning));
        tally.split(new SplitSummary(staged::change, stationsByFile));
    }
}

package io.github.s112.convert.internal.summary;

import io.github.s112.io.files.FolderChange;
import io.github.s112.model.messages.Message;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.text.Counts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The part of the summary that describes a split.
 *
 * @param change what happened to the datasets in the folder; empty until the new datasets have been moved into it
 * @param stationsByFile the station of each file, if the split is by station
 */
public record SplitSummary(Supplier<Optional<FolderChange>> change, Map<String, StationIndex.Entry> stationsByFile) {
    private static final int MOST_FILES_SHOWN = 100;

    List<Message> lines() {
        List<Message> lines = new ArrayList<>();
        change.get().ifPresent(done -> lines.add(Message.of(counts(done))));
        stationsByFile.entrySet().stream()
                .limit(MOST_FILES_SHOWN)
                .forEach(file -> lines.add(Message.of("  " + file.getKey() + ": " + file.getValue())));
        if (stationsByFile.size() > MOST_FILES_SHOWN) {
            lines.add(Message.of("  and " + Counts.count(stationsByFile.size() - MOST_FILES_SHOWN, "more file"))
                    .then(SummaryText.SEE_THE_JSON));
        }
        return lines;
    }

    private static String counts(FolderChange done) {
        String counts = "Datasets: " + Counts.number(done.written()) + " written, " + Counts.number(done.unchanged())
                + " unchanged, ";
        if (done.discarded() > 0) {
            return counts + Counts.number(done.discarded()) + " replaced and discarded.";
        }
        return counts + Counts.number(done.moved()) + " moved"
                + (done.keptIn() == null
                        ? "."
                        : " to " + done.keptIn() + ", because this run changed or removed "
                                + (done.moved() == 1 ? "it." : "them."));
    }

    Map<String, @Nullable Object> json() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        change.get().ifPresent(done -> {
            json.put("written", done.written());
            json.put("unchanged", done.unchanged());
            json.put("moved", done.moved());
            json.put("discarded", done.discarded());
            json.put("movedTo", Objects.toString(done.keptIn(), null));
        });
        json.put(
                "stations",
                stationsByFile.entrySet().stream()
                        .map(file -> new TreeMap<>(Map.of(
                                "file",
                                file.getKey(),
                                "station",
                                file.getValue().toString())))
                        .toList());
        return json;
    }
}

package io.github.s112.convert.internal.corrections;

import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.imports.format.ListFiles;
import io.github.s112.io.options.TableOptionList;
import io.github.s112.model.Correction;
import io.github.s112.model.messages.Warnings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The user's corrections, and the rule that says which station each of them is for. */
final class CorrectionList {
    private final List<CorrectionRow> rows = new ArrayList<>();
    private final Map<Key, RowsOfStation> byStation = new LinkedHashMap<>();

    /** For each MMSI that has corrections, the rows that have a name and no site, by that name. */
    private final Map<Integer, Map<String, RowsOfStation>> namedBySource = new HashMap<>();

    /** How a row names its station. */
    record Key(int mmsi, @Nullable String site, @Nullable String name) {}

    /** Reads the corrections that the user gave. It returns null if the user gave none. */
    static @Nullable CorrectionList of(Settings settings, Warnings warnings) throws IOException {
        Optional<Path> file = settings.get(ReadingOptions.CORRECTIONS);
        if (file.isEmpty() && settings.rows().corrections().isEmpty()) {
            return null;
        }
        CorrectionList list = new CorrectionList();
        for (Correction row : settings.rows().corrections().orElse(List.of())) {
            list.add(new CorrectionRow(row, "correction " + (list.rows.size() + 1)));
        }
        if (file.isPresent()) {
            ListFiles.corrections(file.get(), TableOptionList.in(settings.options()), warnings)
                    .forEach((line, row) -> list.add(new CorrectionRow(row, file.get() + ":" + line)));
        }
        return list;
    }

    private void add(CorrectionRow row) {
        int mmsi = row.correction.mmsi();
        rows.add(row);
        RowsOfStation ofStation =
                byStation.computeIfAbsent(new Key(mmsi, row.site, row.name), unused -> new RowsOfStation());
        ofStation.add(row);
        Map<String, RowsOfStation> named = namedBySource.computeIfAbsent(mmsi, unused -> new HashMap<>());
        if (row.site == null && row.name != null) {
            named.put(row.name, ofStation);
        }
    }

    List<CorrectionRow> rows() {
        return rows;
    }

    Map<Key, RowsOfStation> byStation() {
        return byStation;
    }

    boolean hasRowsFor(int mmsi) {
        return namedBySource.containsKey(mmsi);
    }

    /** Returns the names in the rows of an MMSI that have no site. */
    Set<String> namesOf(int mmsi) {
        return namedBySource.getOrDefault(mmsi, Map.of()).keySet();
    }

    /** Returns the rows of an MMSI that have a name and no site. */
    Collection<RowsOfStation> namedRowsOf(int mmsi) {
        return namedBySource.getOrDefault(mmsi, Map.of()).values();
    }

    /** Returns the rows for a station that is known by any of the given sites and names, which are keys. */
    List<RowsOfStation> find(int mmsi, Set<String> sites, Set<String> names) {
        List<RowsOfStation> found = new ArrayList<>();
        for (String site : withNull(sites)) {
            for (String name : withNull(names)) {
                RowsOfStation rowsOfStation = byStation.get(new Key(mmsi, site, name));
                if (rowsOfStation != null) {
                    found.add(rowsOfStation);
                }
            }
        }
        return found;
    }

    /** Adds null, which stands for a cell that the row leaves empty. */
    private static List<@Nullable String> withNull(Set<String> keys) {
        List<@Nullable String> all = new ArrayList<>(keys);
        all.add(null);
        return all;
    }
}

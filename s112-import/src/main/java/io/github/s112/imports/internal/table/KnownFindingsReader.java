package io.github.s112.imports.internal.table;

import io.github.s112.model.S112Exception;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Reads the table of findings that the user accepts. Any fault stops the run, because a wrong row could hide too much.
 */
public final class KnownFindingsReader {
    private static final List<String> COLUMNS = List.of("check", "file", "feature", "reason");

    private KnownFindingsReader() {}

    /** Returns the cells of each row by its line, in the order check, file, feature and reason. */
    public static SortedMap<Long, List<String>> read(ListText text) throws IOException {
        Rows rows = text.rows(heading -> COLUMNS.contains(ListText.key(heading)));
        List<String> keys = rows.headings().stream()
                .map(ListText::key)
                .filter(key -> !key.isEmpty())
                .toList();
        if (!keys.containsAll(List.of("check", "reason"))
                || !COLUMNS.containsAll(keys)
                || Set.copyOf(keys).size() < keys.size()) {
            throw failure(
                    text.name,
                    "it needs a header with check and reason, and may also have file and feature, each once");
        }
        List<String> headings = rows.headings().stream().map(ListText::key).toList();
        SortedMap<Long, List<String>> known = new TreeMap<>();
        rows.forEach((cells, line) -> {
            Row row = new Row(headings, cells, line);
            if (row.get("check").isEmpty() || row.get("reason").isEmpty()) {
                throw failure(text.name + ":" + line, "each row needs a check and a reason");
            }
            known.put(line, COLUMNS.stream().map(row::get).toList());
        });
        return known;
    }

    private static S112Exception failure(String where, String cause) {
        return new S112Exception(
                S112Exception.Kind.CANNOT_RUN, where + ": " + cause + ". Correct the table of accepted findings.");
    }
}

package io.github.s112.imports.internal.json;

import io.github.s112.imports.internal.table.Role;
import io.github.s112.imports.internal.table.TableInput;
import io.github.s112.io.json.JsonRecord;
import io.github.s112.io.text.Numbers;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lists of rows inside a JSON record, however deeply they are nested. Each row gets the fields of the objects
 * around it as further columns. For example, {@code {"site": {"unit": "ft"}, "values": [...]}} gives each row a unit.
 */
final class NestedRows {
    /** The heading of the column that names the list which a row came from. */
    private static final String LIST = "parent.list";

    /** A field of a parent keeps its own name if that gives it one of these roles. Others start with "parent.". */
    private static final Set<Role> SAID_OF_ALL = EnumSet.of(
            Role.UNIT, Role.DATUM, Role.TIMEZONE, Role.LATITUDE, Role.LONGITUDE, Role.STATION, Role.STATION_ID);

    private static final Pattern MARKER_KEY = Pattern.compile("(?i).*(no_?data|missing|fill)_?value");

    private final Predicate<JsonRecord> isRow;

    /**
     * One list of rows.
     *
     * @param parents the fields around the list by their paths, with the nearest parent first
     */
    record RowList(String path, List<JsonRecord> rows, Map<String, Object> parents) {}

    NestedRows(Predicate<JsonRecord> isRow) {
        this.isRow = isRow;
    }

    List<RowList> listsIn(JsonRecord record) {
        List<RowList> lists = new ArrayList<>();
        search(record, "", Map.of(), lists);
        return lists;
    }

    private void search(JsonRecord record, String path, Map<String, Object> outer, List<RowList> lists) {
        Map<String, Object> parents = new LinkedHashMap<>();
        List<String> withRows = record.fields().keySet().stream()
                .filter(key -> holdsRows(record, key))
                .toList();
        record.fields().forEach((key, value) -> {
            if (!withRows.contains(key)) {
                flatten(path + key, value, parents);
            }
        });
        outer.forEach(parents::putIfAbsent);
        for (String key : withRows) {
            if (isListOfRows(record, key)) {
                lists.add(new RowList(path + key, record.records(key), parents));
            } else {
                children(record, key).forEach(child -> search(child, path + key + ".", parents, lists));
            }
        }
    }

    private boolean isListOfRows(JsonRecord record, String key) {
        return !record.list(key).isEmpty() && isRow.test(record.records(key).get(0));
    }

    private boolean holdsRows(JsonRecord record, String key) {
        return isListOfRows(record, key)
                || children(record, key).stream()
                        .anyMatch(child -> child.fields().keySet().stream().anyMatch(inner -> holdsRows(child, inner)));
    }

    private static List<JsonRecord> children(JsonRecord record, String key) {
        return record.get(key) instanceof JsonRecord child ? List.of(child) : record.records(key);
    }

    /**
     * Adds the plain values in a field. A list of several objects is a legend or the like, and says nothing of a row.
     */
    private static void flatten(String path, Object value, Map<String, Object> into) {
        if (value instanceof JsonRecord record) {
            record.fields().forEach((key, inner) -> flatten(path + "." + key, inner, into));
        } else if (value instanceof List<?> list && list.stream().anyMatch(JsonRecord.class::isInstance)) {
            list.stream().filter(only -> list.size() == 1).forEach(only -> flatten(path, only, into));
        } else {
            into.put(path, value);
        }
    }

    /** Returns the rows of a list, each with the columns of its parents. */
    static List<JsonRecord> rowsOf(RowList list, boolean namesList) {
        Set<@Nullable Role> taken = new HashSet<>();
        list.rows().get(0).fields().keySet().forEach(key -> taken.add(TableInput.roleOf(key)));
        Map<String, Object> columns = new LinkedHashMap<>();
        List<String> markers = new ArrayList<>();
        list.parents().forEach((path, value) -> {
            String key = path.substring(path.lastIndexOf('.') + 1);
            Role role = TableInput.roleOf(key);
            // A plain "name" may be that of the service or of the unit, and so does not name the station.
            boolean isFact =
                    role != null && SAID_OF_ALL.contains(role) && !key.equalsIgnoreCase("name") && taken.add(role);
            columns.put(isFact ? key : "parent." + path, value);
            if (MARKER_KEY.matcher(key).matches()) {
                markers.add(value.toString());
            }
        });
        if (namesList) {
            columns.put(LIST, list.path());
        }
        return list.rows().stream()
                .map(row -> {
                    Map<String, Object> cells = new LinkedHashMap<>(row.fields());
                    cells.replaceAll((key, value) -> isMarker(value, markers) ? "" : value);
                    columns.forEach(cells::putIfAbsent);
                    return new JsonRecord(cells, row.line());
                })
                .toList();
    }

    private static boolean isMarker(Object value, List<String> markers) {
        return markers.stream()
                .anyMatch(marker -> Numbers.tryParse(marker)
                        .flatMap(number -> Numbers.tryParse(value.toString()).map(number::compareTo))
                        .equals(Optional.of(0)));
    }
}

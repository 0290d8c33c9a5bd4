package io.github.s112.convert.internal.summary;

import io.github.s112.model.S112Exception;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.text.Counts;
import io.github.s112.model.values.AttributeValues;
import java.util.LinkedHashMap;
import java.util.Map;

/** What the summary says of stations: one line for a station and a cause, with a count. */
final class StationNotes {
    static final int MOST_STATIONS = 10_000;

    private final StationIndex stations = new StationIndex();
    private final Map<Key, Note> notes = new LinkedHashMap<>();

    private record Key(StationIndex.Entry station, String words) {}

    private static final class Note {
        final String noun;
        final String example;
        long count;

        Note(String noun, String example) {
            this.noun = noun;
            this.example = example;
        }
    }

    /**
     * Counts one more of something at the station of some values.
     *
     * @param words what follows the count and the noun, the same each time
     * @param example a sentence on this one, which is kept if it is the first; or empty
     */
    void add(AttributeValues values, String noun, String words, String example) throws S112Exception {
        if (stations.stations().size() < MOST_STATIONS) {
            notes.computeIfAbsent(new Key(stations.stationOf(values), words), unused -> new Note(noun, example))
                    .count++;
        }
    }

    /** Returns the lines, each under a key that stays the same as its count grows. */
    Map<Object, String> lines() {
        Map<Object, String> lines = new LinkedHashMap<>();
        notes.forEach((key, note) -> lines.put(
                key,
                (key.station + ": " + Counts.count(note.count, note.noun) + " " + key.words + " " + note.example)
                        .strip()));
        return lines;
    }
}

package io.github.s112.convert.internal.summary;

import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.text.Counts;
import io.github.s112.model.values.AttributeValues;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What the summary says of stations: one line for a station and a cause, with a count. */
final class StationNotes {
    /** A summary cuts its warnings off after twice this many lines. */
    private static final int MANY_LINES = 500;

    private final NotedStations stations = new NotedStations();
    private final Map<Key, Note> notes = new LinkedHashMap<>();

    private record Key(StationIndex.Entry station, WarningKind kind, Message words) {}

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
     * Counts one more case of a note for the station that the values belong to.
     *
     * @param words the text after the count and the noun; cases with the same text are counted together
     * @param example a sentence about this case, or empty; only the first case's example is kept
     */
    void add(WarningKind kind, AttributeValues values, String noun, Message words, String example) {
        StationIndex.Entry station = stations.of(values);
        if (station != null) {
            notes.computeIfAbsent(new Key(station, kind, words), unused -> new Note(noun, example)).count++;
        }
    }

    /** Returns the lines, each under a key that stays the same as its count grows. */
    SummaryWarnings lines() {
        SummaryWarnings lines = new SummaryWarnings();
        for (Key key : notes.size() > MANY_LINES ? interleavedBySource() : notes.keySet()) {
            Note note = Objects.requireNonNull(notes.get(key));
            lines.put(
                    key,
                    key.kind,
                    Message.of(key.station + ": " + Counts.count(note.count, note.noun) + " ")
                            .then(key.words)
                            .then(note.example.isEmpty() ? "" : " " + note.example));
        }
        return lines;
    }

    /**
     * Returns the first note of each MMSI, then the second of each, and so on. If the list is cut short, it then still
     * has some notes of each MMSI.
     */
    private List<Key> interleavedBySource() {
        Map<Integer, Integer> notesOfSource = new HashMap<>();
        Map<Key, Integer> turns = new HashMap<>();
        notes.keySet()
                .forEach(key -> turns.put(
                        key, notesOfSource.merge(key.station.identity().mmsi(), 1, Integer::sum)));
        return notes.keySet().stream()
                .sorted(Comparator.comparingInt(key -> turns.getOrDefault(key, 0)))
                .toList();
    }
}

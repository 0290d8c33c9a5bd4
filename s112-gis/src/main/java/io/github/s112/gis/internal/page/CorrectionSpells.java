package io.github.s112.gis.internal.page;

import io.github.s112.model.Attribute;
import io.github.s112.model.QualityCheck;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The times at which one station's readings were corrected, in spells of the same correction. */
final class CorrectionSpells {
    /** Readings that are further apart than this belong to two spells. */
    private static final int LONGEST_BREAK_MINUTES = 180;

    private final Map<String, IntStream.Builder> minutesByText = new LinkedHashMap<>();

    /** A run of readings with the same correction. Times are in minutes since 1970. */
    record Spell(int first, int last, int count, String text) {}

    void add(AttributeValues values) {
        if (LevelFlags.isCorrected(values) && values.has(Attribute.OBSERVATION_TIME)) {
            minutesByText
                    .computeIfAbsent(text(values), unused -> IntStream.builder())
                    .add(values.minute());
        }
    }

    /** Returns what was done and why, as in "-0.08 m added: Staff check". */
    private static String text(AttributeValues values) {
        List<String> changes = new ArrayList<>();
        if (LevelFlags.isFlaggedBy(values, QualityCheck.OPERATOR)) {
            changes.add(LevelFlags.isFlagged(values) ? "withheld" : "accepted");
        }
        if (values.has(Attribute.LEVEL_CORRECTION)) {
            changes.add(values.text(Attribute.LEVEL_CORRECTION) + " m added");
        }
        if (values.has(Attribute.TIME_CORRECTION)) {
            changes.add("shifted by " + values.text(Attribute.TIME_CORRECTION) + " min");
        }
        String reason = values.freeText(Attribute.CORRECTION_REASON);
        return (changes.isEmpty() ? "noted" : String.join(", ", changes)) + (reason == null ? "" : ": " + reason);
    }

    /** Returns the spells in order of time. Call it once, after all readings were added. */
    List<Spell> finish() {
        List<Spell> spells = new ArrayList<>();
        minutesByText.forEach((text, builder) -> {
            int[] minutes = builder.build().sorted().toArray();
            for (int from = 0, to = 1; from < minutes.length; to++) {
                if (to == minutes.length || minutes[to] - minutes[to - 1] > LONGEST_BREAK_MINUTES) {
                    spells.add(new Spell(minutes[from], minutes[to - 1], to - from, text));
                    from = to;
                }
            }
        });
        spells.sort(Comparator.comparingInt(Spell::first));
        return spells;
    }
}

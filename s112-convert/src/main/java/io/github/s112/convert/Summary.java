package io.github.s112.convert;

import io.github.s112.model.WaterLevelQuality;
import java.util.List;
import java.util.Map;

/**
 * What became of a conversion's input. Each report read was written, a duplicate, filtered out or rejected.
 * {@code toString()} gives the text that the command prints. Only this library implements it; methods may be added.
 */
public interface Summary {
    /** Returns the sum of features, duplicates, filtered and rejected. */
    long read();

    /** Returns how many features were written. */
    long features();

    /** Returns how many reports were copies of earlier ones. */
    long duplicates();

    /** Returns how many reports the filters left out. */
    long filtered();

    /** Returns how many records were rejected, by the id of the reason, such as {@code bad-checksum}. */
    Map<String, Long> rejected();

    /** Returns how many features have a reported level that did not become a {@code waterLevelIncTide}. */
    long levelsNotOnChartDatum();

    /** Returns how many measured levels lie over 0.1 m from an earlier one of the same station, minute and datum. */
    default long conflicts() {
        return 0;
    }

    /** Returns how many features have each {@code waterLevelQuality}. */
    default Map<WaterLevelQuality, Long> quality() {
        return Map.of();
    }

    /** Returns what the user should know, each in a sentence or two. */
    List<String> warnings();

    /** Returns all of the summary as a JSON object. */
    String toJson();
}

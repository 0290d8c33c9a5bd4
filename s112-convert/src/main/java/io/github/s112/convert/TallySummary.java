package io.github.s112.convert;

import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.model.WaterLevelQuality;
import java.util.List;
import java.util.Map;

/** A run's tally, as the summary that a caller gets. */
record TallySummary(Tally tally) implements Summary {
    @Override
    public long read() {
        return tally.read();
    }

    @Override
    public long features() {
        return tally.features();
    }

    @Override
    public long duplicates() {
        return tally.duplicates();
    }

    @Override
    public long filtered() {
        return tally.filtered();
    }

    @Override
    public Map<String, Long> rejected() {
        return tally.rejected();
    }

    @Override
    public long levelsNotOnChartDatum() {
        return tally.levelsNotOnChartDatum();
    }

    @Override
    public List<String> warnings() {
        return tally.warnings();
    }

    @Override
    public String toJson() {
        return tally.toJson();
    }

    @Override
    public String toString() {
        return tally.toString();
    }

    @Override
    public long conflicts() {
        return tally.conflicts();
    }

    @Override
    public Map<WaterLevelQuality, Long> quality() {
        return tally.quality();
    }
}

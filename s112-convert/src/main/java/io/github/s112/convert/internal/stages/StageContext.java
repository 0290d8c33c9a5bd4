package io.github.s112.convert.internal.stages;

import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.model.stations.StationList;
import io.github.s112.model.values.AttributeSet;
import java.io.IOException;

/** What the stages of one run share. */
final class StageContext {
    private final Settings settings;
    private final StationList list;
    private final StationRule stations;
    private final Pipeline.Pace pace;
    private Tally tally;

    StageContext(Settings settings, Pipeline.Pace pace, Tally tally) throws IOException {
        this.settings = settings;
        this.pace = pace;
        this.tally = tally;
        list = settings.stations(tally::warn);
        stations = new StationRule(list);
    }

    Settings settings() {
        return settings;
    }

    /** Returns whether a report must go on as soon as it can, whatever later lines might add to it. */
    boolean isAtOnce() {
        return pace == Pipeline.Pace.AT_ONCE;
    }

    StationList list() {
        return list;
    }

    StationRule stations() {
        return stations;
    }

    /** Returns the attributes of the profile that is written. */
    AttributeSet written() {
        return AttributeSet.of(settings.profile);
    }

    /** Returns the tally that counts now. A live feed changes it, so a stage must not keep it. */
    Tally tally() {
        return tally;
    }

    void countIn(Tally other) {
        tally = other;
    }
}

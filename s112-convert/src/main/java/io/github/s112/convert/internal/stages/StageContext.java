package io.github.s112.convert.internal.stages;

import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.io.files.Failures;
import io.github.s112.model.values.AttributeSet;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** What the stages of one run share. */
public final class StageContext {
    private final Settings settings;

    private final ListedStations stations;
    private final Pace pace;
    private Tally tally;

    /** Whether any input was a table. Some options apply only to tables. */
    public boolean readTable;

    /**
     * Whether the current reports were already written before a restart. They pass through again only to rebuild the
     * state of the stages.
     */
    public boolean onlyRemembering;

    public boolean usedDateOrder;
    public boolean usedSourceId;

    /**
     * Whether the current input is a dataset, sentences or a program's own features. In those, a source ID is taken as
     * it is, and nine zeros are not a placeholder.
     */
    public boolean readingDataset = true;

    /** For each file with receive times that could not be read, a text that gives the first such time and the cause. */
    public final Map<String, String> unreadTimes = new HashMap<>();

    public StageContext(Settings settings, Pace pace, Tally tally) throws IOException {
        if (settings.ignoreClock && settings.date == null && !pace.journalled) {
            throw Failures.options("--ignore-clock needs --date, or no report could be dated.");
        }
        this.settings = settings;
        this.pace = pace;
        this.tally = tally;
        stations = new ListedStations(settings.stations(tally::warn));
    }

    public Settings settings() {
        return settings;
    }

    /** Returns whether each report must be passed on as soon as possible, even if later lines could add to it. */
    public boolean isAtOnce() {
        return pace.atOnce;
    }

    /** Returns whether the reports come from a listener's journal, in which every line has its time. */
    public boolean isListener() {
        return pace.journalled;
    }

    /** Returns whether the run is a live feed. A bad report must never stop a live feed. */
    public boolean isLive() {
        return pace != Pace.FILES;
    }

    public ListedStations stations() {
        return stations;
    }

    /** Returns the attributes of the profile that is written. */
    public AttributeSet written() {
        return AttributeSet.of(settings.profile);
    }

    /** Returns the current tally. A live feed replaces the tally, so a stage must not store it. */
    public Tally tally() {
        return tally;
    }

    public void countIn(Tally other) {
        tally = other;
    }
}

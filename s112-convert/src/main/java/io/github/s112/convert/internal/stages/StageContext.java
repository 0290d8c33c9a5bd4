package io.github.s112.convert.internal.stages;

import io.github.s112.convert.internal.reference.StationMemories;
import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.summary.SummaryWarnings;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.io.files.Failures;
import io.github.s112.io.options.Option;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.OptionName;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.ReportConsumer;
import io.github.s112.model.values.AttributeSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the stages of one run share. */
public final class StageContext {
    private final Settings settings;

    private final ListedStations stations;
    private final Pace pace;
    private final Set<OptionName> used = new HashSet<>();
    private final AttributeSet written;
    private Tally tally;

    /**
     * Whether the current reports were already written before a restart. They pass through again only to rebuild the
     * state of the stages.
     */
    public boolean isReplay;

    /** Whether the run sees only a part of an archive. Other runs then deal with the reports of other times. */
    public boolean isPartOfArchive;

    /** What the quality tests learned before this run. A live run, or one for an archive, adds what it learns. */
    public StationMemories memories = new StationMemories();

    public InputMix inputMix = InputMix.NO_DATASET;

    /** Takes the reports that are left out only for their time. The quality tests still learn the tide from them. */
    public ReportConsumer outsideTimeSpan = report -> {};

    /**
     * Whether the current input is a dataset, sentences or a program's own features. In those, a source ID is taken as
     * it is, and nine zeros are not a placeholder.
     */
    public boolean readingDataset = true;

    /** For each file with receive times that could not be read, a text that gives the first such time and the cause. */
    public final Map<String, Message> unreadTimes = new HashMap<>();

    public StageContext(Settings settings, Pace pace, Tally tally) throws IOException {
        if (settings.has(ReadingOptions.IGNORE_CLOCK) && !settings.has(ReadingOptions.DATE) && !pace.journalled) {
            throw Failures.options(ReadingOptions.IGNORE_CLOCK
                    .name()
                    .then(" needs ")
                    .then(ReadingOptions.DATE)
                    .then(", or no report could be dated."));
        }
        this.settings = settings;
        this.pace = pace;
        this.tally = tally;
        written = AttributeSet.of(settings.profile());
        stations = new ListedStations(settings.stations(tally));
    }

    public Settings settings() {
        return settings;
    }

    /** Returns whether each report must be passed on as soon as possible, even if later lines could add to it. */
    public boolean passesOnAtOnce() {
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
        return written;
    }

    /** Returns the current tally. A live feed replaces the tally, so a stage must not store it. */
    public Tally tally() {
        return tally;
    }

    public void countIn(Tally other) {
        tally = other;
    }

    /** Records that an option applied to some input. */
    public void used(OptionName option) {
        used.add(option);
    }

    /** Warns of the options that were given but never used. Options with the same reason share one warning. */
    public void sumUpUnusedOptions(SummaryWarnings warnings) {
        Map<Message, List<Message>> byReason = new LinkedHashMap<>();
        settings.options().given().stream()
                .filter(option -> !used.contains(option))
                .sorted(Comparator.comparing(Option::flag))
                .forEach(option -> option.whyUnused()
                        .ifPresent(reason -> byReason.computeIfAbsent(reason, unused -> new ArrayList<>())
                                .add(option.name())));
        byReason.forEach((reason, options) -> warnings.put(
                reason,
                WarningKind.OPTION,
                Message.join(", ", options).then(" had no effect, as ").then(reason)));
    }
}

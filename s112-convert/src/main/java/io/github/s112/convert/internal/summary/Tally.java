package io.github.s112.convert.internal.summary;

import io.github.s112.convert.Rejection;
import io.github.s112.convert.Summary;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.io.bytes.FileChecksum;
import io.github.s112.io.formats.ProgramVersion;
import io.github.s112.io.json.JsonValues;
import io.github.s112.model.Attribute;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.WaterLevelQuality;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.stations.StationIdentity;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.values.AttributeSet;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Counts what happens to each record. Memory use is limited, however many kinds of problem an input has. */
public final class Tally implements ReportSink, Summary {
    /** The most kinds that are kept separately, for skipped records, values left out and warnings of one kind. */
    private static final int MOST_KINDS = 200;

    /** The most warnings of one kind that a summary shows. */
    private static final int MOST_WARNINGS = 1000;

    private static final SummaryWarnings.Warning MORE =
            new SummaryWarnings.Warning(WarningKind.LIMIT, Message.of("There were more warnings than can be shown."));
    final Map<Reason, Rejections> rejections = new EnumMap<>(Reason.class);
    final Map<String, Long> skipped = new TreeMap<>();
    final Map<String, Long> leftOut = new TreeMap<>();
    final Map<OffDatum, Long> offDatum = new LinkedHashMap<>();
    private final Set<Message> assumptions = new TreeSet<>(Comparator.comparing(Message::forCommandLine));
    final LevelColumns levelColumns = new LevelColumns();
    private final StationNotes changes = new StationNotes();
    private final StationNotes stationWarnings = new StationNotes();
    private final Set<Object> announced = new HashSet<>();
    private final Set<StationIdentity> unplaced = new LinkedHashSet<>();
    private SummaryWarnings summedUp = new SummaryWarnings();
    private final Set<SummaryWarnings.Warning> warnings = new LinkedHashSet<>();
    private final int[] warningsByKind = new int[WarningKind.values().length];
    private final @Nullable RejectList rejectList;
    private final Consumer<String> onWarning;
    private final Settings settings;
    private final NotedStations offDatumStations = new NotedStations();

    @Nullable
    SplitSummary split;

    List<CorrectionResult> corrections = List.of();

    long withLevel;
    long withoutReadings;
    long undated;
    long stale;
    long ahead;
    private final long[] byFlag = new long[WaterLevelQuality.values().length];
    private List<FileChecksum> files = List.of();
    private long conflicts;
    private long features;
    private long duplicates;
    private long filtered;
    private long notOnChartDatum;

    /** The records rejected for one reason, and the first few as file, line and cause. */
    static final class Rejections {
        final Map<Message, String> placeByCause = new LinkedHashMap<>();
        long count;
    }

    /**
     * A station whose levels are not on chart datum, and why.
     *
     * @param datum the datum for which the station list needs a row with an offset, or null if no row would help
     */
    record OffDatum(
            StationIndex.Entry station,
            String cause,
            @Nullable VerticalDatum datum) {
        /** Returns the row to add to the station list, with HEIGHT in place of the offset. Empty if no row helps. */
        String row() {
            if (datum == null) {
                return "";
            }
            String site = Objects.toString(station.identity().siteText(), "");
            return station.sourceId() + ","
                    + (site.isEmpty() || site.matches(".*[,\"].*") ? ",," + station.place() : site + ",,,") + ","
                    + datum.shortName() + ",HEIGHT";
        }
    }

    /**
     * Creates a tally for a run. Each rejection goes to the listener in the settings, and to the list if there is one.
     */
    public Tally(Settings settings, @Nullable RejectList rejectList, Consumer<String> onWarning) {
        this.settings = settings;
        this.rejectList = rejectList;
        this.onWarning = onWarning;
    }

    public void feature(AttributeValues values, Timeliness timeliness) {
        features++;
        WaterLevelQuality flag = LevelFlags.quality(values);
        if (flag != null) {
            byFlag[flag.ordinal()]++;
        }
        withLevel += values.has(Attribute.WATER_LEVEL_INC_TIDE) ? 1 : 0;
        withoutReadings += values.hasAny(AttributeSet.READINGS) ? 0 : 1;
        undated += values.has(Attribute.OBSERVATION_TIME) ? 0 : 1;
        stale += timeliness == Timeliness.STALE ? 1 : 0;
        ahead += timeliness == Timeliness.AHEAD ? 1 : 0;
    }

    /** Returns the fields of the JSON that tell what was assumed, left out or warned of. */
    public Map<String, Object> problemsJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("levelsNotOnChartDatum", notOnChartDatum);
        json.put(
                "stationsNotOnChartDatum",
                offDatum.entrySet().stream()
                        .map(each -> new TreeMap<>(Map.of(
                                "station",
                                each.getKey().station().toString(),
                                "levels",
                                each.getValue(),
                                "cause",
                                each.getKey().cause(),
                                "row",
                                each.getKey().row())))
                        .toList());
        json.put("assumptions", assumptions());
        json.put("measuredColumns", levelColumns.measured());
        json.put("leftOut", leftOut);
        json.put("skipped", skipped);
        json.put("warnings", warnings());
        return json;
    }

    public void split(SplitSummary summary) {
        split = summary;
    }

    public void corrections(List<CorrectionResult> results) {
        corrections = results;
    }

    public void files(List<FileChecksum> read) {
        files = read;
    }

    public void duplicate() {
        duplicates++;
    }

    public void filteredOut() {
        filtered++;
    }

    @Override
    public void levelColumn(String heading, boolean isMeasured) {
        levelColumns.add(heading, isMeasured);
    }

    public void assumed(Message assumption) {
        assumptions.add(assumption);
    }

    /** Counts a level that is not on chart datum. */
    public void notOnChartDatum(AttributeValues values, String cause, boolean lacksOffset) {
        notOnChartDatum++;
        StationIndex.Entry station = offDatumStations.of(values);
        if (station != null) {
            // No row of the station list can cover the many places of a moving source.
            boolean rowWouldHelp = lacksOffset && !station.isMoving();
            offDatum.merge(new OffDatum(station, cause, rowWouldHelp ? values.verticalDatum() : null), 1L, Long::sum);
        }
    }

    public void conflict() {
        conflicts++;
    }

    @Override
    public long conflicts() {
        return conflicts;
    }

    @Override
    public Map<WaterLevelQuality, Long> quality() {
        return LevelFlags.counts(byFlag);
    }

    /** Records a station whose report was rejected because it had no position. */
    public void unplaced(StationIdentity station) {
        if (unplaced.size() < NotedStations.MOST_STATIONS) {
            unplaced.add(station);
        }
    }

    public List<StationIdentity> unplaced() {
        return List.copyOf(unplaced);
    }

    /**
     * Counts a level that was on chart datum and has been changed. In the summary, {@code words} follows a count such
     * as "12 levels".
     */
    public void changed(AttributeValues values, String words) {
        changes.add(WarningKind.STATION_LIST, values, "level", Message.of(words), "");
    }

    /**
     * Counts one more case of a problem at a station. The warning is the count, the noun and then the words, as in "12
     * levels" followed by "in a spike".
     */
    public void warn(WarningKind kind, AttributeValues values, String noun, Message words) {
        warn(kind, values, noun, words, "");
    }

    public void warn(WarningKind kind, AttributeValues values, String noun, String words) {
        warn(kind, values, noun, Message.of(words));
    }

    /**
     * Counts one more case of a problem at a station. {@code example} is a sentence about this case, and is shown only
     * for the first case.
     */
    public void warn(WarningKind kind, AttributeValues values, String noun, Message words, String example) {
        stationWarnings.add(kind, values, noun, words, example);
    }

    /** Replaces the warnings that sum up the run so far, and sends the listener each warning that is new to it. */
    public void replaceSummaryWarnings(SummaryWarnings current) {
        summedUp = current;
        Map<Object, Message> lines = new LinkedHashMap<>();
        assumptions.forEach(assumption -> lines.put(assumption, assumption));
        changes.lines().byKey().forEach((key, change) -> lines.put(key, change.message()));
        offDatum.forEach((key, count) ->
                lines.put(key, Message.of("Not on chart datum: " + SummaryText.offDatumLine(key, count))));
        stationWarnings.lines().byKey().forEach((key, warning) -> lines.put(key, warning.message()));
        summedUp.byKey().forEach((key, warning) -> lines.put(key, warning.message()));
        lines.forEach((key, line) -> {
            if (announced.add(key)) {
                onWarning.accept(text(line));
            }
        });
    }

    /** Keeps the warnings that sum up a pipeline, so that those of the next pipeline do not replace them. */
    public void keepSummaryWarnings() {
        summedUp.byKey().values().forEach(warning -> warn(warning.kind(), warning.message()));
        summedUp = new SummaryWarnings();
    }

    /** Returns what each correction did in the latest pipeline. */
    public List<CorrectionResult> corrections() {
        return corrections;
    }

    /** Returns how many records were not of a kind that S-112 covers. */
    public long skippedCount() {
        return skipped.values().stream().mapToLong(Long::longValue).sum();
    }

    /** Returns what was assumed about the charts, and which levels were changed. */
    List<String> assumptions() {
        return Stream.concat(
                        assumptions.stream(),
                        changes.lines().byKey().values().stream().map(SummaryWarnings.Warning::message))
                .map(this::text)
                .toList();
    }

    /** Always throws. A tally is used directly as a sink only for a reader that makes no reports. */
    @Override
    public void report(Report report) {
        throw new IllegalStateException("a report must go through a pipeline");
    }

    @Override
    public void reject(Reason reason, String file, long line, Message detail) throws IOException {
        Rejections kind = rejections.computeIfAbsent(reason, unused -> new Rejections());
        kind.count++;
        // Each site that was never located needs a row of its own, so more are shown.
        if (kind.placeByCause.size() < (reason == Reason.UNLOCATED_SITE ? SummaryText.MOST_STATIONS : 3)) {
            kind.placeByCause.putIfAbsent(detail, file + ":" + line);
        }
        if (rejectList != null) {
            rejectList.add(file, line, reason, text(detail));
        }
        settings.onRejected().accept(new Rejection(file, line, reason.id(), text(detail), text(reason.advice())));
    }

    @Override
    public void skip(String kind, long count) {
        countSkipped(skipped, kind, count);
    }

    /** Adds to the counts of skipped records. When there are too many kinds, the new ones are counted together. */
    public static void countSkipped(Map<String, Long> counts, String kind, long count) {
        counts.merge(
                counts.size() < MOST_KINDS || counts.containsKey(kind) ? kind : "records of further kinds",
                count,
                Long::sum);
    }

    @Override
    public void leftOut(String kind) {
        leftOut.merge(
                leftOut.size() < MOST_KINDS || leftOut.containsKey(kind) ? kind : "values of further kinds",
                1L,
                Long::sum);
    }

    @Override
    public void warn(WarningKind kind, Message message) {
        SummaryWarnings.Warning warning = new SummaryWarnings.Warning(kind, message);
        if (warningsByKind[kind.ordinal()] >= MOST_KINDS && !warnings.contains(warning)) {
            warning = MORE;
        }
        if (warnings.add(warning)) {
            warningsByKind[kind.ordinal()]++;
            onWarning.accept(text(warning.message()));
        }
    }

    /** Returns a message as text, in the wording that the caller chose. */
    String text(Message message) {
        return settings.text(message);
    }

    public boolean isEmpty() {
        return read() == 0
                && skipped.isEmpty()
                && leftOut.isEmpty()
                && warnings().isEmpty();
    }

    public long rejectedCount() {
        return rejections.values().stream().mapToLong(kind -> kind.count).sum();
    }

    @Override
    public long read() {
        return features + duplicates + filtered + rejectedCount();
    }

    @Override
    public long features() {
        return features;
    }

    @Override
    public long duplicates() {
        return duplicates;
    }

    @Override
    public long filtered() {
        return filtered;
    }

    @Override
    public Map<String, Long> rejected() {
        Map<String, Long> counts = new LinkedHashMap<>();
        rejections.forEach((reason, kind) -> counts.put(reason.id(), kind.count));
        return Collections.unmodifiableMap(counts);
    }

    @Override
    public long levelsNotOnChartDatum() {
        return notOnChartDatum;
    }

    @Override
    public List<String> warnings() {
        int[] shownByKind = new int[warningsByKind.length];
        List<String> shown = new ArrayList<>();
        boolean isCut = false;
        for (Collection<SummaryWarnings.Warning> some : List.of(
                warnings,
                summedUp.byKey().values(),
                stationWarnings.lines().byKey().values())) {
            for (SummaryWarnings.Warning warning : some) {
                if (warning.equals(MORE) || shownByKind[warning.kind().ordinal()]++ >= MOST_WARNINGS) {
                    isCut = true;
                } else {
                    shown.add(text(warning.message()));
                }
            }
        }
        if (isCut) {
            shown.add(text(MORE.message()));
        }
        return List.copyOf(shown);
    }

    @Override
    public String toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("read", read());
        json.put("features", features);
        json.put("duplicates", duplicates);
        json.put("filtered", filtered);
        json.put("rejected", rejected());
        json.put("withWaterLevel", withLevel);
        json.put("withoutReadings", withoutReadings);
        json.put("undated", undated);
        json.put("stale", stale);
        json.put("stampedAhead", ahead);
        json.put("conflicts", conflicts);
        Map<String, Long> flags = new LinkedHashMap<>();
        quality().forEach((flag, count) -> flags.put(flag.label(), count));
        json.put("quality", flags);
        json.putAll(problemsJson());
        json.put("version", ProgramVersion.TEXT);
        if (!files.isEmpty()) {
            json.put("files", files.stream().map(FileChecksum::json).toList());
        }
        if (!corrections.isEmpty()) {
            json.put(
                    "corrections",
                    corrections.stream().map(CorrectionResult::json).toList());
        }
        if (split != null) {
            json.put("datasets", split.json());
        }
        return JsonValues.indented(json);
    }

    @Override
    public String toString() {
        return SummaryText.of(this).stripTrailing();
    }
}

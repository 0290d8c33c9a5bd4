package io.github.s112.convert.internal.production;

import io.github.s112.convert.ProductionReport;
import io.github.s112.convert.internal.health.NetworkHealth;
import io.github.s112.convert.internal.readings.ReadingCounts;
import io.github.s112.convert.internal.summary.SummaryText;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.io.bytes.FileChecksum;
import io.github.s112.io.formats.ProgramVersion;
import io.github.s112.io.json.JsonValues;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.text.Counts;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.MinuteSpan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a run did. The steps of the run fill it in. */
final class RunOutcome implements ProductionReport {
    /** A field near the start of the JSON, by which a summary can be recognised. */
    static final String DRY_RUN_FIELD = "dryRun";

    /** The text names this many datasets of each kind, and this many problems. The JSON has all. */
    private static final int MOST_SHOWN = 12;

    final List<FileChecksum> filesRead = new ArrayList<>();
    final List<DatasetOutcome> datasets = new ArrayList<>();
    final List<String> problems = new ArrayList<>();
    ReadingCounts readings = new ReadingCounts();
    int filesUnchanged;
    int filesFailed;

    private final RunChoices choices;
    private final Tally tally;
    private List<String> unchanged = List.of();
    private StationTable stations = new StationTable(MinuteSpan.ALWAYS, List.of(), List.of(), null);

    RunOutcome(RunChoices choices, Tally tally) {
        this.choices = choices;
        this.tally = tally;
    }

    void finish(Set<String> current, NetworkHealth health) {
        datasets.sort(Comparator.comparing(DatasetOutcome::name));
        Set<String> changed = datasets.stream().map(DatasetOutcome::name).collect(Collectors.toSet());
        unchanged = current.stream().filter(name -> !changed.contains(name)).toList();
        stations = new StationTable(health.span(), health.states(), health.unlisted(), choices.requiredPercent());
        if (choices.requiredPercent() != null && stations.states().isEmpty()) {
            problems.add("No station has levels " + stations.span() + ", so the network is not complete.");
        }
        readings.withEarlierOptions.forEach(
                (file, count) -> tally.warn(
                        WarningKind.OPTION,
                        file
                                + ": its source has other options or files now, and no file holds the rows of "
                                + Counts.count(count, "reading")
                                + ". Those stay as they were read. To mend them, put their raw file back, or add a correction."));
        readings.goneFromDatasets.forEach((file, count) -> tally.warn(
                WarningKind.LEVEL,
                file + ": its new version no longer has " + Counts.count(count, "feature")
                        + ", which the archive keeps. If they were wrong, drop them with a correction."));
    }

    private List<DatasetOutcome> in(DatasetOutcome.State state) {
        return datasets.stream().filter(dataset -> dataset.state() == state).toList();
    }

    private List<String> names(DatasetOutcome.State state) {
        return in(state).stream().map(DatasetOutcome::name).toList();
    }

    @Override
    public List<String> newDatasets() {
        return names(DatasetOutcome.State.NEW);
    }

    @Override
    public List<String> issuedAgain() {
        return names(DatasetOutcome.State.ISSUED_AGAIN);
    }

    @Override
    public List<String> withdrawn() {
        return names(DatasetOutcome.State.WITHDRAWN);
    }

    @Override
    public List<String> unchanged() {
        return unchanged;
    }

    @Override
    public List<String> problems() {
        return List.copyOf(problems);
    }

    @Override
    public List<String> stationsFallingShort() {
        return stations.fallingShort().stream()
                .map(state -> state.station().toString())
                .toList();
    }

    @Override
    public List<String> warnings() {
        return tally.warnings();
    }

    @Override
    public String toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("version", ProgramVersion.TEXT);
        json.put(DRY_RUN_FIELD, choices.isDryRun());
        json.put("succeeded", succeeded());
        json.put("problems", problems);
        json.put("files", filesRead.stream().map(FileChecksum::json).toList());
        json.put("filesUnchanged", filesUnchanged);
        json.put("filesFailed", filesFailed);
        json.put("readingsAdded", readings.added);
        json.put("readingsReplaced", readings.replaced);
        json.put("datasets", datasets.stream().map(RunOutcome::json).toList());
        json.put("datasetsUnchanged", unchanged);
        stations.addTo(json);
        json.put("rejected", tally.rejected());
        json.put("conflicts", tally.conflicts());
        json.putAll(tally.problemsJson());
        return JsonValues.indented(json);
    }

    private static Map<String, Object> json(DatasetOutcome dataset) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", dataset.name());
        json.put("state", dataset.state().words);
        json.put("issue", dataset.issue());
        json.put("features", dataset.features());
        json.put("why", dataset.why());
        return json;
    }

    @Override
    public String toString() {
        List<String> lines = new ArrayList<>();
        if (choices.isDryRun()) {
            lines.add("This is a dry run. It says what would be issued, and changes nothing.");
        }
        lines.add("Files: " + Counts.number(filesRead.size()) + " read, " + Counts.number(filesUnchanged) + " unchanged"
                + (filesFailed > 0 ? ", " + Counts.number(filesFailed) + " NOT READ" : "")
                + ". Readings: " + Counts.number(readings.added) + " added, " + Counts.number(readings.replaced)
                + " replaced.");
        lines.add("Datasets: " + Counts.number(newDatasets().size()) + " new, "
                + Counts.number(issuedAgain().size()) + " issued again, "
                + (withdrawn().isEmpty() ? "" : Counts.number(withdrawn().size()) + " withdrawn, ")
                + Counts.number(unchanged.size()) + " unchanged.");
        for (DatasetOutcome.State state : DatasetOutcome.State.values()) {
            addDatasets(state, lines);
        }
        List<String> last = new ArrayList<>();
        problems.stream()
                .limit(MOST_SHOWN)
                .forEach(problem ->
                        ("Problem: " + problem.replace("\n", "\n  ")).lines().forEach(last::add));
        if (problems.size() > MOST_SHOWN) {
            last.add("There are " + Counts.count(problems.size() - MOST_SHOWN, "more problem")
                    + ", which the summary in JSON lists.");
        }
        return Stream.of(printable(lines), stations.text(), SummaryText.notes(tally), printable(last))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n"))
                .stripTrailing();
    }

    private void addDatasets(DatasetOutcome.State state, List<String> lines) {
        List<DatasetOutcome> all = in(state);
        for (DatasetOutcome dataset : all.subList(0, Math.min(all.size(), MOST_SHOWN))) {
            lines.add("  " + dataset.name() + ": " + state.words
                    + (state == DatasetOutcome.State.ISSUED_AGAIN ? ", as issue " + dataset.issue() : "")
                    + (state == DatasetOutcome.State.WITHDRAWN
                            ? ""
                            : ", with " + Counts.count(dataset.features(), "feature")));
            dataset.why().stream().limit(MOST_SHOWN).forEach(reason -> lines.add("    " + reason));
            if (dataset.why().size() > MOST_SHOWN) {
                lines.add("    and " + Counts.count(dataset.why().size() - MOST_SHOWN, "more reason"));
            }
        }
        if (all.size() > MOST_SHOWN) {
            lines.add("  and " + Counts.number(all.size() - MOST_SHOWN) + " more " + state.words + ", up to "
                    + all.get(all.size() - 1).name());
        }
    }

    private static String printable(List<String> lines) {
        return lines.stream().map(line -> ValueText.printable(line) + "\n").collect(Collectors.joining());
    }
}

package io.github.s112.catalogue.findings;

import io.github.s112.catalogue.Finding;
import io.github.s112.catalogue.Severity;
import io.github.s112.catalogue.ValidationReport;
import io.github.s112.io.bytes.FileChecksum;
import io.github.s112.io.options.Options;
import io.github.s112.model.messages.Message;
import io.github.s112.model.text.Counts;
import io.github.s112.model.text.ValueText;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Collects findings: the full count of each check, and the first few as samples. */
public final class Findings implements ValidationReport {
    public static final int SAMPLES = 100;

    /** Each file keeps this many samples of a check, even if earlier files have used up {@link #SAMPLES}. */
    private static final int SAMPLES_OF_A_FILE = 3;

    private final Map<Check, Group> groups =
            new TreeMap<>(Comparator.comparing(Check::severity).thenComparing(Comparator.naturalOrder()));
    private final List<FileResult> inputs = new ArrayList<>();
    private final NotChecked notRun = new NotChecked();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<KnownFinding, Group> accepted = new LinkedHashMap<>();
    private final Severity failOn;
    private final Function<Message, String> wording;
    private FileResult current = new FileResult();
    private RunFacts facts = RunFacts.of(Options.NONE, List.of());
    private @Nullable Consumer<Finding> listener;
    private boolean isRepeating;

    /** One check's findings. */
    static final class Group {
        final List<Finding> samples = new ArrayList<>();
        final Map<List<Object>, SimilarFindings> similarFindings = new LinkedHashMap<>();
        long count;
    }

    /**
     * Starts with no findings.
     *
     * @param failOn the lowest severity that the reports treat as a failure
     * @param wording turns a message into text for the reader of the report
     */
    public Findings(Severity failOn, Function<Message, String> wording) {
        this.failOn = failOn;
        this.wording = wording;
    }

    /** Gives the findings that are accepted. They are listed apart, and do not count. */
    public void accept(List<KnownFinding> known) {
        known.forEach(row -> accepted.put(row, new Group()));
    }

    /** Passes on every finding that counts, as soon as it is made. */
    public void onFinding(Consumer<Finding> taker) {
        listener = taker;
    }

    public void add(Fault fault, Location location) {
        for (Map.Entry<KnownFinding, Group> row : accepted.entrySet()) {
            if (row.getKey().matches(fault.check(), location)) {
                current.accepted++;
                if (!isRepeating && row.getValue().count++ < SAMPLES) {
                    row.getValue().samples.add(fault.at(location, wording));
                }
                return;
            }
        }
        // A finding with no file is about the run, and must not fail the file that is read next.
        boolean isOfFile = !location.file().isEmpty();
        boolean isAmongFirst = isOfFile && current.counts.merge(fault.check(), 1L, Long::sum) <= SAMPLES_OF_A_FILE;
        if (isAmongFirst
                && (current.worst == null || fault.check().severity().compareTo(current.worst.severity()) < 0)) {
            current.worst = fault.at(location, wording);
        }
        if (!isRepeating) {
            current.findings += isOfFile ? 1 : 0;
            count(fault, location, isAmongFirst);
        }
    }

    private void count(Fault fault, Location location, boolean isAmongFirst) {
        Group group = groups.computeIfAbsent(fault.check(), unused -> new Group());
        if (group.count++ < SAMPLES || isAmongFirst) {
            group.samples.add(fault.at(location, wording));
        }
        List<Object> groupingKey = fault.groupingKey(location);
        SimilarFindings similar = group.similarFindings.get(groupingKey);
        if (similar == null && (group.similarFindings.size() < SAMPLES || isAmongFirst)) {
            similar = new SimilarFindings(fault.at(location, wording), Fault.brief(fault.cause()));
            group.similarFindings.put(groupingKey, similar);
        }
        if (similar != null) {
            similar.add(location, fault.reports());
        }
        if (listener != null) {
            listener.accept(fault.at(location, wording));
        }
    }

    /** Runs checks whose findings the report already has. They then count only for the verdict of the present file. */
    public void repeat(Runnable checks) {
        isRepeating = true;
        try {
            checks.run();
        } finally {
            isRepeating = false;
        }
    }

    /**
     * Records that a check was not run on the present file, or not on all of it.
     *
     * @param reason a sentence
     * @param objects how many objects were not checked, or 0 if the reason holds for the file as a whole
     */
    public void skip(Check check, Message reason, long objects) {
        notRun.add(check, reason, objects);
        current.notChecked.add(check, reason, objects);
    }

    /** Records something that the reader should know, and that is no fault. */
    public void note(String text) {
        notes.add(Fault.brief(text));
    }

    @Override
    public List<String> notes() {
        return List.copyOf(notes);
    }

    @Override
    public Map<String, String> notChecked() {
        return notRun.byCheck(wording);
    }

    NotChecked notRun() {
        return notRun;
    }

    /** Says which catalogue the present file is checked against. */
    public void checkedAgainst(FileChecksum catalogue) {
        current.catalogue = catalogue;
    }

    /** Ends an input. All findings since the previous input ended are counted for this input. */
    public void checked(String file, String description) {
        current.name = ValueText.printable(file);
        current.description = ValueText.printable(description);
        inputs.add(current);
        current = new FileResult();
    }

    /**
     * Ends the run.
     *
     * @param read all files that were read. Those that were checked are matched by their names.
     */
    public void finish(Options options, Collection<FileChecksum> read) {
        Map<String, FileChecksum> byName = new LinkedHashMap<>();
        read.forEach(file -> byName.put(ValueText.printable(file.name()), file));
        inputs.forEach(input -> input.checksum = byName.get(input.name));
        inputs.forEach(input -> byName.remove(input.name));
        facts = RunFacts.of(options, List.copyOf(byName.values()));
        accepted.forEach((row, found) -> {
            if (found.count == 0) {
                note(
                        row.place()
                                + ": this accepted finding matches nothing. Either it has been corrected, or an earlier row accepts it.");
            }
        });
    }

    RunFacts facts() {
        return facts;
    }

    Map<KnownFinding, Group> accepted() {
        return accepted;
    }

    /** Returns the catalogues that were used, each once. */
    List<FileChecksum> catalogues() {
        return inputs.stream()
                .map(input -> input.catalogue)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    @Override
    public Map<String, Boolean> passedByFile() {
        Map<String, Boolean> verdicts = new LinkedHashMap<>();
        inputs.forEach(input -> verdicts.merge(input.name, input.passes(failOn), Boolean::logicalAnd));
        return Collections.unmodifiableMap(verdicts);
    }

    @Override
    public boolean isCut() {
        return groups.values().stream().anyMatch(group -> group.count > group.samples.size());
    }

    /** Writes the JSON report with every finding. */
    public void writeJson(AllFindings all, Writer out) throws IOException {
        MachineReports.json(this, all, out);
    }

    /** Writes the page with every finding. */
    public void writeHtml(AllFindings all, Writer out) throws IOException {
        HtmlReport.write(this, all, out);
    }

    Map<Check, Group> groups() {
        return groups;
    }

    String text(Message message) {
        return wording.apply(message);
    }

    List<FileResult> inputs() {
        return inputs;
    }

    @Override
    public Severity failOn() {
        return failOn;
    }

    long acceptedCount() {
        return accepted.values().stream().mapToLong(group -> group.count).sum();
    }

    String verdict() {
        return (passes(failOn) ? "Passed" : "Failed") + ": " + Counts.number(count(Severity.CRITICAL)) + " critical, "
                + Counts.count(count(Severity.ERROR), "error") + ", "
                + Counts.count(count(Severity.WARNING), "warning")
                + (acceptedCount() > 0 ? ", and " + Counts.number(acceptedCount()) + " accepted" : "");
    }

    @Override
    public boolean passes(Severity mildest) {
        return groups.keySet().stream().allMatch(check -> check.severity().compareTo(mildest) > 0);
    }

    @Override
    public long count(Severity severity) {
        return groups.entrySet().stream()
                .filter(each -> each.getKey().severity() == severity)
                .mapToLong(each -> each.getValue().count)
                .sum();
    }

    @Override
    public Map<String, Long> countsByCheck() {
        Map<String, Long> counts = new LinkedHashMap<>();
        groups.forEach((check, group) -> counts.put(check.id(), group.count));
        return Collections.unmodifiableMap(counts);
    }

    @Override
    public List<Finding> findings() {
        return groups.values().stream().flatMap(group -> group.samples.stream()).toList();
    }

    @Override
    public String toJson() {
        return MachineReports.json(this);
    }

    @Override
    public String toHtml() {
        return HtmlReport.of(this);
    }

    @Override
    public String toJUnitXml() {
        return MachineReports.junit(this);
    }

    @Override
    public String toString() {
        return TextReport.of(this);
    }
}

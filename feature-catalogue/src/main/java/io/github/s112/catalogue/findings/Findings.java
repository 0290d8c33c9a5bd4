package io.github.s112.catalogue.findings;

import io.github.s112.catalogue.Finding;
import io.github.s112.catalogue.Severity;
import io.github.s112.catalogue.ValidationReport;
import io.github.s112.model.messages.Message;
import io.github.s112.model.text.Counts;
import io.github.s112.model.text.ValueText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** Collects findings: the full count of each check, and the first few as samples. */
public final class Findings implements ValidationReport {
    public static final int SAMPLES = 100;
    private final Map<Check, Group> groups =
            new TreeMap<>(Comparator.comparing(Check::severity).thenComparing(Comparator.naturalOrder()));
    private final List<Checked> inputs = new ArrayList<>();
    private final Map<Check, Set<Message>> notRun = new EnumMap<>(Check.class);
    private final Set<String> notes = new LinkedHashSet<>();
    private final Severity failOn;
    private final Function<Message, String> wording;
    private long total;

    /** One check's findings. */
    static final class Group {
        final List<Finding> samples = new ArrayList<>();
        final Map<List<Object>, SimilarFindings> similarFindings = new LinkedHashMap<>();
        long count;
    }

    /** An input, and what it was found to be. */
    record Checked(String file, String description, long findings) {}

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

    public void add(Fault fault, Location location) {
        Group group = groups.computeIfAbsent(fault.check(), unused -> new Group());
        total++;
        if (group.count++ < SAMPLES) {
            group.samples.add(fault.at(location, wording));
        }
        List<Object> groupingKey = fault.groupingKey(location);
        SimilarFindings similar = group.similarFindings.get(groupingKey);
        if (similar == null && group.similarFindings.size() < SAMPLES) {
            similar = new SimilarFindings(fault.at(location, wording), Fault.brief(fault.cause()));
            group.similarFindings.put(groupingKey, similar);
        }
        if (similar != null) {
            similar.add(location, fault.reports());
        }
    }

    /** Records that a check was not run, or not on everything. The reason is a sentence. */
    public void skip(Check check, String reason) {
        skip(check, Message.of(reason));
    }

    public void skip(Check check, Message reason) {
        notRun.computeIfAbsent(check, unused -> new LinkedHashSet<>()).add(reason);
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
        Map<String, String> reasons = new LinkedHashMap<>();
        notRun.forEach((check, why) -> reasons.put(check.id(), wording.apply(Message.join(" ", List.copyOf(why)))));
        return Collections.unmodifiableMap(reasons);
    }

    /** Returns the ids of the checks that were not run, by reason. */
    Map<String, List<String>> notCheckedByReason() {
        Map<String, List<String>> ids = new LinkedHashMap<>();
        notRun.forEach((check, why) ->
                why.forEach(reason -> ids.computeIfAbsent(wording.apply(reason), unused -> new ArrayList<>())
                        .add(check.id())));
        return ids;
    }

    /** Ends an input. All findings since the previous input ended are counted for this input. */
    public void checked(String file, String description) {
        inputs.add(new Checked(ValueText.printable(file), ValueText.printable(description), total));
        total = 0;
    }

    Map<Check, Group> groups() {
        return groups;
    }

    String text(Message message) {
        return wording.apply(message);
    }

    List<Checked> inputs() {
        return inputs;
    }

    @Override
    public Severity failOn() {
        return failOn;
    }

    String verdict() {
        return (passes(failOn) ? "Passed" : "Failed") + ": " + Counts.number(count(Severity.CRITICAL)) + " critical, "
                + Counts.count(count(Severity.ERROR), "error") + ", "
                + Counts.count(count(Severity.WARNING), "warning");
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

package io.github.s112.catalogue.internal.report;

import io.github.s112.catalogue.Finding;
import io.github.s112.catalogue.Severity;
import io.github.s112.catalogue.ValidationReport;
import io.github.s112.model.text.Counts;
import io.github.s112.model.text.ValueText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Collects findings: the full count of each check, and the first few as samples. */
public final class Findings implements ValidationReport {
    public static final int SAMPLES = 100;
    private final Map<Check, Group> groups =
            new TreeMap<>(Comparator.comparing(Check::severity).thenComparing(Comparator.naturalOrder()));
    private final List<Checked> inputs = new ArrayList<>();
    private final Severity failOn;
    private long total;

    /** One check's findings. */
    static final class Group {
        final List<Finding> samples = new ArrayList<>();
        long count;
    }

    /** An input, and what it was found to be. */
    record Checked(String file, String description, long findings) {}

    /** {@code failOn} is the mildest class that the reports call a failure. */
    public Findings(Severity failOn) {
        this.failOn = failOn;
    }

    public void add(Fault fault, String file, long line, int column, String feature, String path) {
        Group group = groups.computeIfAbsent(fault.check(), unused -> new Group());
        total++;
        if (group.count++ < SAMPLES) {
            group.samples.add(fault.at(file, line, column, feature, path));
        }
    }

    /** Ends an input. The findings since the last one are its own. */
    public void checked(String file, String description) {
        inputs.add(new Checked(ValueText.printable(file), ValueText.printable(description), total));
        total = 0;
    }

    Map<Check, Group> groups() {
        return groups;
    }

    List<Checked> inputs() {
        return inputs;
    }

    Severity failOn() {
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

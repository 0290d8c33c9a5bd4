package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.Severity;
import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.findings.Findings;
import io.github.s112.catalogue.findings.Location;
import io.github.s112.catalogue.shapes.ShapeReporter;
import io.github.s112.model.messages.Message;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Records the findings of one dataset, each with its location. Also remembers which elements already have a finding,
 * and which checks are turned off.
 */
final class Reporter implements ShapeReporter {
    private final String file;
    private final Findings findings;
    private final @Nullable ExplainedFaults explained;
    private final Set<Node> faulted = new HashSet<>();
    private final Set<Check> waived = EnumSet.noneOf(Check.class);
    private String object = "";
    private boolean underRoot = true;

    /**
     * Creates a reporter for one file.
     *
     * @param explained records the faulty elements for a later schema validation; null if there will be none
     */
    Reporter(String file, Findings findings, @Nullable ExplainedFaults explained) {
        this.file = file;
        this.findings = findings;
        this.explained = explained;
    }

    void startPart(String id, boolean isUnderRoot) {
        object = id;
        underRoot = isUnderRoot;
        if (!faulted.isEmpty()) {
            faulted.clear();
        }
    }

    String object() {
        return object;
    }

    /** Drops a check's findings from now on, and says why. */
    void waive(Check check, Message reason) {
        waived.add(check);
        skip(check, reason);
    }

    @Override
    public boolean runs(Check check) {
        return !waived.contains(check);
    }

    @Override
    public void skip(Check check, String reason) {
        findings.skip(check, reason);
    }

    void skip(Check check, Message reason) {
        findings.skip(check, reason);
    }

    void waive(Check check, String reason) {
        waive(check, Message.of(reason));
    }

    void note(String text) {
        findings.note(file + ": " + text);
    }

    void add(Node at, Fault fault) {
        if (runs(fault.check())) {
            findings.add(fault, location(at));
            if (fault.check().severity() != Severity.WARNING) {
                faulted.add(at);
            }
            if (explained != null) {
                explained.add(at, fault, underRoot);
            }
        }
    }

    /** Adds a finding by its location, for an element that is no longer in memory. */
    @Override
    public void add(Location location, Fault fault) {
        if (runs(fault.check())) {
            findings.add(fault, location);
        }
    }

    /** Returns the place of the file as a whole. */
    Location file() {
        return Location.of(file);
    }

    Location location(Node at) {
        return new Location(file, at.line, at.column, object, at.path());
    }

    boolean isSound(Node node) {
        return faulted.isEmpty() || !faulted.contains(node);
    }

    /** Returns whether the current part has no critical or error finding so far. */
    boolean isPartSound() {
        return faulted.isEmpty();
    }
}

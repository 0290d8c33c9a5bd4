package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.Severity;
import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.findings.Findings;
import io.github.s112.catalogue.findings.Location;
import io.github.s112.catalogue.shapes.ShapeReporter;
import io.github.s112.model.messages.Message;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
    private boolean isInPart;
    private final Set<Map.Entry<Check, String>> skippedInPart = new HashSet<>();
    private final List<Map.Entry<Check, Message>> skippedEverywhere = new ArrayList<>();
    private final long[] partsWith = new long[Content.values().length];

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
        isInPart = true;
        if (!skippedInPart.isEmpty()) {
            skippedInPart.clear();
        }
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
        skipEverywhere(check, reason);
    }

    @Override
    public boolean runs(Check check) {
        return !waived.contains(check);
    }

    /** Drops the findings of a check that the product does not have. */
    void turnOff(Check check) {
        waived.add(check);
    }

    /** Records that a check could not be run on the present object. An object counts once for each check and reason. */
    @Override
    public void skip(Check check, String reason) {
        if (runs(check) && (!isInPart || skippedInPart.add(Map.entry(check, reason)))) {
            findings.skip(check, Message.of(reason), 1);
        }
    }

    /** Records that the checks of a geometry's positions and shape could not be run on the present object. */
    void skipShapeChecks(Node geometry, String reason) {
        skipShapeChecks(Content.in(geometry), reason);
    }

    void skipShapeChecks(Set<Content> content, String reason) {
        content.stream()
                .filter(kind -> kind != Content.LINK && kind != Content.MASK)
                .flatMap(kind -> kind.checks.stream())
                .forEach(check -> skip(check, reason));
    }

    /**
     * Records that a check is not run on the dataset. It is listed only if the dataset has something that it applies
     * to.
     */
    void skipEverywhere(Check check, Message reason) {
        skippedEverywhere.add(Map.entry(check, reason));
    }

    /** Records that a check was not run on a file whose content is not known. */
    void skipFile(Check check, Message reason) {
        findings.skip(check, reason, 0);
    }

    /** Notes the content of a part of the dataset, and ends the part. */
    void endPart(Node part) {
        Content.in(part).forEach(kind -> partsWith[kind.ordinal()]++);
        isInPart = false;
    }

    /** Lists the checks that were not run on the dataset. */
    void finish() {
        for (Map.Entry<Check, Message> skipped : skippedEverywhere) {
            Content needed = Content.neededBy(skipped.getKey());
            if (needed == null || partsWith[needed.ordinal()] > 0) {
                findings.skip(skipped.getKey(), skipped.getValue(), needed == null ? 0 : partsWith[needed.ordinal()]);
            }
        }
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

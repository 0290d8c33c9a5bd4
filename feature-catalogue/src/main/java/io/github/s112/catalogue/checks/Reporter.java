package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.CheckClass;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.findings.Findings;
import io.github.s112.catalogue.findings.Location;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/** Places the findings of one dataset, and knows which elements already have one. */
final class Reporter {
    private final String file;
    private final Findings findings;
    private final Set<Node> faulted = new HashSet<>();
    /** The lines of the parts that have a finding. What a schema says of them would be the same mistake again. */
    private final BitSet explainedLines = new BitSet();

    private String object = "";

    Reporter(String file, Findings findings) {
        this.file = file;
        this.findings = findings;
    }

    void startPart(String id) {
        object = id;
        if (!faulted.isEmpty()) {
            faulted.clear();
        }
    }

    String object() {
        return object;
    }

    void add(Node at, Fault fault) {
        findings.add(fault, location(at));
        if (fault.check().severity() != CheckClass.WARNING) {
            faulted.add(at);
        }
        if (fault.check().severity() == CheckClass.CRITICAL) {
            explain(at);
        }
    }

    /** A schema reports a missing child at its next sibling or its parent's end, so the parent's lines all count. */
    private void explain(Node at) {
        Node holder = at.parent != null && at.first == null ? at.parent : at;
        Node last = holder;
        while (last.first != null) {
            last = last.children().get(last.children().size() - 1);
        }
        explainedLines.set(holder.line, Math.max(holder.line, last.line + (holder.first == null ? 0 : 1)) + 1);
    }

    /** Adds a finding for an element that is no longer held. */
    void add(Location location, Fault fault) {
        findings.add(fault, location);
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

    boolean isExplained(int line) {
        return line > 0 && explainedLines.get(line);
    }
}

package io.github.s112.io.json;

import io.github.s112.model.reports.ReportSink;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Takes the warnings of a text's decoder. While lines are read ahead of their turn, a new warning waits until the lines before it
 * have had theirs, so that the order does not depend on the number of cores.
 */
public final class TextWarnings implements Consumer<String> {
    private final ReportSink sink;
    private final Set<String> known = new HashSet<>();
    private final List<String> waiting = new ArrayList<>();
    private boolean readingAhead;

    public TextWarnings(ReportSink sink) {
        this.sink = sink;
    }

    @Override
    public void accept(String warning) {
        if (known.add(warning)) {
            waiting.add(warning);
        }
        if (!readingAhead) {
            pass();
        }
    }

    void readAhead() {
        readingAhead = true;
    }

    boolean isWaiting() {
        return !waiting.isEmpty();
    }

    void pass() {
        waiting.forEach(sink::warn);
        waiting.clear();
    }
}

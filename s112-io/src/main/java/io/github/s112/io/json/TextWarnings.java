package io.github.s112.io.json;

import io.github.s112.model.reports.ReportSink;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Collects the warnings of the character decoder for a text. When the scanner reads ahead, a new warning waits until
 * all earlier lines have been processed. The order of the warnings then does not depend on the number of cores.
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

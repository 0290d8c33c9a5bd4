package io.github.s112.io.json;

import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.messages.Warnings;
import io.github.s112.model.reports.ReportSink;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Collects the warnings of the character decoder for a text. When the scanner reads ahead, a new warning waits until
 * all earlier lines have been processed. The order of the warnings then does not depend on the number of cores.
 */
public final class TextWarnings implements Warnings {
    private final ReportSink sink;
    private final Set<Message> known = new HashSet<>();
    private final Map<Message, WarningKind> waiting = new LinkedHashMap<>();
    private boolean readingAhead;

    public TextWarnings(ReportSink sink) {
        this.sink = sink;
    }

    @Override
    public void warn(WarningKind kind, Message warning) {
        if (known.add(warning)) {
            waiting.put(warning, kind);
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
        waiting.forEach((warning, kind) -> sink.warn(kind, warning));
        waiting.clear();
    }
}

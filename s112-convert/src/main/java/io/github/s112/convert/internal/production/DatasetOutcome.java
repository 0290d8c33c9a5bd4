package io.github.s112.convert.internal.production;

import java.util.List;

/**
 * What a run did with one dataset.
 *
 * @param why the reasons for a later issue, or for taking a dataset away
 */
record DatasetOutcome(String name, State state, int issue, long features, List<String> why) {
    enum State {
        NEW("new"),
        ISSUED_AGAIN("issued again"),
        WITHDRAWN("withdrawn");

        final String words;

        State(String words) {
            this.words = words;
        }
    }
}

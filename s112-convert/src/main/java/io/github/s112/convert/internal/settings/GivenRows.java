package io.github.s112.convert.internal.settings;

import io.github.s112.model.Correction;
import io.github.s112.model.DatedStation;
import java.util.List;
import java.util.Optional;

/**
 * The rows that a program gave as objects. Rows from files are used as well.
 *
 * @param corrections empty if none were given. An empty list is different: it undoes the corrections of a dataset.
 */
public record GivenRows(List<DatedStation> stations, Optional<List<Correction>> corrections) {
    static final GivenRows NONE = new GivenRows(List.of(), Optional.empty());
}

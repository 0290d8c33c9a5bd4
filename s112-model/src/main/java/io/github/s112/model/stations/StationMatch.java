package io.github.s112.model.stations;

import io.github.s112.model.VerticalDatum;
import io.github.s112.model.values.Position;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the station list says of one station.
 *
 * @param ranks the rows that speak for it, the most specific first
 * @param name the name that they give it, or null
 * @param place the position that they give it, or null. One that only picked the row is not given.
 * @param misses the rows that came close to speaking for it
 */
public record StationMatch(
        List<Rank> ranks, @Nullable String name, @Nullable Position place, List<Miss> misses) {
    public static final StationMatch NONE = new StationMatch(List.of(), null, null, List.of());

    /**
     * Rows that are equally specific.
     *
     * @param certain false if they are for several stations, and nothing tells which of them this is
     */
    public record Rank(List<ListedRow> rows, boolean certain) {
        /** Returns the datums that the rows name, each once. */
        public List<VerticalDatum> datums() {
            return rows.stream()
                    .map(ListedRow::datum)
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
        }
    }

    /**
     * A row that was not applied.
     *
     * @param why words to follow "as"
     */
    public record Miss(ListedRow row, String why) {}

    /** Returns the rows that certainly speak for the station, the most specific first. */
    public List<ListedRow> rows() {
        return ranks.stream()
                .filter(Rank::certain)
                .flatMap(rank -> rank.rows().stream())
                .toList();
    }

    /** Returns the datum that those rows give, if they give just one. */
    public @Nullable VerticalDatum onlyDatum() {
        if (rows().isEmpty()) {
            return null;
        }
        List<VerticalDatum> datums = new Rank(rows(), true).datums();
        return datums.size() == 1 ? datums.get(0) : null;
    }
}

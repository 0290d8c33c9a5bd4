package io.github.s112.model.stations;

import io.github.s112.model.VerticalDatum;
import io.github.s112.model.values.Position;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the station list says about one station.
 *
 * @param ranks the rows that apply to the station, the most specific first
 * @param name the name that those rows give the station, or null
 * @param place the position that those rows give the station, or null. A position that was used only to select a row is
 *     not given here.
 * @param misses the rows that almost applied to the station
 */
public record StationMatch(
        List<Rank> ranks, @Nullable String name, @Nullable Position place, List<Miss> misses) {
    public static final StationMatch NONE = new StationMatch(List.of(), null, null, List.of());

    /**
     * Rows that are equally specific.
     *
     * @param certain false if the rows describe several stations, and nothing shows which of them is this station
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
     * @param why the reason, worded so that it can follow the word "as" in a message
     */
    public record Miss(ListedRow row, String why) {}

    /** Returns the rows that certainly apply to the station, the most specific first. */
    public List<ListedRow> rows() {
        return ranks.stream()
                .filter(Rank::certain)
                .flatMap(rank -> rank.rows().stream())
                .toList();
    }

    /** Returns the datum that the rows of {@link #rows()} give, or null unless they give exactly one. */
    public @Nullable VerticalDatum onlyDatum() {
        if (rows().isEmpty()) {
            return null;
        }
        List<VerticalDatum> datums = new Rank(rows(), true).datums();
        return datums.size() == 1 ? datums.get(0) : null;
    }
}

package io.github.s112.model.stations;

import io.github.s112.model.StationKind;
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
 * @param outOfForce if the station has dated rows and none covers the time, the rows that are nearest in time. They
 *     give the station's name and position, but they are not among the ranks.
 * @param placeAfterMoves the latest position of a station whose dated rows give several, or null
 */
public record StationMatch(
        List<Rank> ranks,
        @Nullable String name,
        @Nullable Position place,
        List<Miss> misses,
        List<ListedRow> outOfForce,
        @Nullable Position placeAfterMoves) {
    public static final StationMatch NONE = new StationMatch(List.of(), null, null, List.of());

    public StationMatch(List<Rank> ranks, @Nullable String name, @Nullable Position place, List<Miss> misses) {
        this(ranks, name, place, misses, List.of(), null);
    }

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

    /** Returns the kind of water that the most specific row gives, or null if no row gives one. */
    public @Nullable StationKind kind() {
        return rows().stream()
                .map(ListedRow::kind)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** Returns the datum that the station's rows give, or null unless they give exactly one. */
    public @Nullable VerticalDatum onlyDatum() {
        List<VerticalDatum> datums = new Rank(outOfForce.isEmpty() ? rows() : outOfForce, true).datums();
        return datums.size() == 1 ? datums.get(0) : null;
    }
}

package io.github.s112.convert;

import io.github.s112.model.Station;
import io.github.s112.model.VerticalDatum;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Station lists in short, for one MMSI on the meridian 123 W. */
final class MadeUpRows {
    static final int MMSI = 3_669_999;

    private MadeUpRows() {}

    /** Reads rows of {@code site,name,latitude,datum,height}, parted by semicolons. */
    static List<Station> rows(String text) {
        return Arrays.stream(Objects.toString(text, "").split(";", -1))
                .filter(row -> !row.isBlank())
                .map(row -> Arrays.stream(row.strip().split(",", -1))
                        .map(cell -> cell.isEmpty() ? null : cell)
                        .toList())
                .map(cells -> new Station(
                        MMSI,
                        cells.get(0),
                        cells.get(1),
                        number(cells.get(2)),
                        cells.get(2) == null ? null : new BigDecimal(-123),
                        cells.get(3) == null
                                ? null
                                : VerticalDatum.named(cells.get(3)).orElseThrow(),
                        number(cells.get(4))))
                .toList();
    }

    static BigDecimal number(String text) {
        return text == null ? null : new BigDecimal(text);
    }
}

package io.github.s112.gis.internal.geopackage;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Divides a file's levels above chart datum into bands with round limits, and gives each band a colour. */
final class LevelBands {
    private static final String LEVEL = "waterLevelIncTide";

    /** The widest band is wide enough for the whole range of FI 31, which is -10 m to 30 m. */
    private static final int[] WIDTHS_CM = {5, 10, 20, 50, 100, 200, 500};

    /** The colours go from pale at low water to dark at high water. Orange and red are kept for warnings. */
    private static final List<String> COLOURS =
            List.of("#f4fbd0", "#d5efb3", "#a3dbb8", "#69c5be", "#37acc3", "#1e8bbd", "#2163aa", "#243d98", "#0c2060");

    private static final String OUTLINE = "#14283c";

    private LevelBands() {}

    /**
     * Returns a symbol for each band, from low to high. The first and the last band are open at one end, so that a
     * level which the user edits always has a symbol.
     *
     * @param usable selects the rows whose level is on chart datum, and is neither suspect nor bad
     */
    static List<Symbol> symbols(IntSummaryStatistics centimetres, Condition usable) {
        int lowest = centimetres.getCount() == 0 ? 0 : centimetres.getMin();
        int highest = centimetres.getCount() == 0 ? 0 : centimetres.getMax();
        int width = IntStream.of(WIDTHS_CM)
                .filter(each -> Math.floorDiv(highest, each) - Math.floorDiv(lowest, each) < COLOURS.size())
                .findFirst()
                .orElse(WIDTHS_CM[WIDTHS_CM.length - 1]);
        int first = Math.floorDiv(lowest, width);
        int last = Math.floorDiv(highest, width);
        if (first == last) {
            return List.of(symbol(usable, "Level", COLOURS.size() / 2));
        }
        List<Symbol> symbols = new ArrayList<>();
        for (int band = first; band <= last; band++) {
            BigDecimal from = BigDecimal.valueOf((long) band * width, 2);
            BigDecimal to = BigDecimal.valueOf((band + 1L) * width, 2);
            Condition fromOn = usable.and(Condition.atLeast(LEVEL, from));
            int colour = (band - first) * (COLOURS.size() - 1) / (last - first);
            if (band == first) {
                symbols.add(symbol(usable.and(Condition.below(LEVEL, to)), "Less than " + to + " m", colour));
            } else if (band == last) {
                symbols.add(symbol(fromOn, from + " m or more", colour));
            } else {
                symbols.add(symbol(fromOn.and(Condition.below(LEVEL, to)), from + " to " + to + " m", colour));
            }
        }
        return symbols;
    }

    private static Symbol symbol(Condition condition, String range, int colour) {
        return new Symbol(
                condition, range + " above chart datum", Symbol.Shape.CIRCLE, COLOURS.get(colour), OUTLINE, 2.4);
    }
}

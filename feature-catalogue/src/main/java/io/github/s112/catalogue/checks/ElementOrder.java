package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

/** Finds the fewest elements that are out of order, so that one that was moved gives one finding. */
final class ElementOrder {
    private ElementOrder() {}

    /** Reports each element outside the longest run of rising ranks. One with a rank below zero may stand anywhere. */
    static void check(List<Node> elements, ToIntFunction<Node> rank, Check check, Reporter reporter) {
        List<Node> ranked =
                elements.stream().filter(node -> rank.applyAsInt(node) >= 0).toList();
        int[] ranks = ranked.stream().mapToInt(rank).toArray();
        // From the end, the length of the longest run that starts at each element.
        int[] lengths = new int[ranks.length];
        int[] longestFrom = new int[Arrays.stream(ranks).max().orElse(0) + 1];
        for (int i = ranks.length - 1; i >= 0; i--) {
            lengths[i] = 1
                    + Arrays.stream(longestFrom, ranks[i], longestFrom.length)
                            .max()
                            .orElse(0);
            longestFrom[ranks[i]] = lengths[i];
        }
        NavigableMap<Integer, Node> kept = new TreeMap<>();
        List<Node> strays = new ArrayList<>();
        for (int i = 0, wanted = Arrays.stream(lengths).max().orElse(0); i < ranks.length; i++) {
            if (lengths[i] == wanted && (kept.isEmpty() || ranks[i] >= kept.lastKey())) {
                kept.put(ranks[i], ranked.get(i));
                wanted--;
            } else {
                strays.add(ranked.get(i));
            }
        }
        for (Node stray : strays) {
            Map.Entry<Integer, Node> before = kept.floorEntry(rank.applyAsInt(stray));
            String place = before != null
                    ? "after " + before.getValue().name
                    : "before " + kept.firstEntry().getValue().name;
            reporter.add(
                    stray,
                    new Fault(check, stray.name + " is out of order.")
                            .found(stray.name)
                            .allowed(place)
                            .remedy("Move it to just " + place + "."));
        }
    }
}
